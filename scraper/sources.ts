import { fileURLToPath } from 'node:url';
import { readBytes } from '../files/text.ts';
import { type Answer, download, LIMITS, type Limits } from './download.ts';
import { createRobotsGuard } from './robots.ts';

export interface Document {
  bytes: Buffer;
  contentType?: string;
}

const MOST_REDIRECTS = 10;

/** Makes a function that reads a file or a web address. */
export function createReader(limits: Limits = LIMITS): (source: string) => Promise<Document> {
  const follow = async (start: URL, check?: (url: URL) => Promise<void>): Promise<Answer> => {
    let url = start;
    for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
      if (!/^https?:$/.test(url.protocol))
        throw new Error(`Cannot fetch ${url}: only http and https are followed.`);
      await check?.(url);
      const answer = await download(url, limits);
      const { location } = answer.headers;
      if (answer.statusCode < 300 || answer.statusCode >= 400 || !location) return answer;
      url = toUrl(escapeBytes(location), url);
    }
    throw new Error(`Cannot fetch ${start}: it redirects more than ${MOST_REDIRECTS} times.`);
  };
  const guard = createRobotsGuard(follow);

  return async (source) => {
    if (source.startsWith('file://')) return { bytes: readBytes(fileURLToPath(source)) };
    if (!/^[a-z]{2,}:\/\//i.test(source)) return { bytes: readBytes(source) };
    const { statusCode, statusMessage, headers, body } = await follow(toUrl(source), guard);
    if (statusCode >= 300)
      throw new Error(`Cannot fetch ${source}: it answered ${statusCode} ${statusMessage}.`);
    return { bytes: body, contentType: headers['content-type'] };
  };
}

/** Node gives a header's bytes as Latin-1 letters, which a URL would encode a second time. */
function escapeBytes(header: string): string {
  return header.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
}

function toUrl(address: string, base?: URL): URL {
  if (!URL.canParse(address, base?.href)) throw new Error(`"${address}" is not a valid address.`);
  return new URL(address, base);
}
