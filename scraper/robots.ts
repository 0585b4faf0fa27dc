import robotsParser from 'robots-parser';
import { type Answer, USER_AGENT } from './download.ts';

/** The package's types describe an ES module, but it is CommonJS, and this is its one export. */
const parseRobots = robotsParser as unknown as typeof robotsParser.default;

/** Refuses an address that its site's robots.txt closes to us. Each site's file is fetched once. */
export function createRobotsGuard(fetchFile: (url: URL) => Promise<Answer>): (url: URL) => Promise<void> {
  const files = new Map<string, Answer>();
  return async (url) => {
    const address = new URL('/robots.txt', url);
    const file = files.get(address.href) ?? (await fetchFile(address));
    files.set(address.href, file);
    // RFC 9309: a missing file allows everything, and a failing one allows nothing.
    if (file.statusCode >= 500) {
      throw new Error(
        `Cannot fetch ${url}: ${address} answered ${file.statusCode}, so its rules are unknown.`,
      );
    }
    const rules = parseRobots(address.href, file.statusCode < 300 ? unescaped(file.body.toString()) : '');
    if (rules.isDisallowed(unescaped(url.href), USER_AGENT)) {
      throw new Error(
        `${address} does not allow fetching ${url}. Save the page in a browser and scrape the file.`,
      );
    }
  };
}

/** RFC 9309: an escape of a character that needs none is that character, so "/%7Ea" is "/~a". */
function unescaped(text: string): string {
  return text.replace(/%[2-7][\da-f]/gi, (code) => {
    const character = decodeURIComponent(code);
    return /[\w.~-]/.test(character) ? character : code;
  });
}
