import { fileURLToPath } from 'node:url';
import { decodeText, readBytes } from '../files/text.ts';
import { type Answer, download, LIMITS, type Limits } from './download.ts';
import { createRobotsGuard } from './robots.ts';

export interface Document {
  text: string;
  isPage: boolean;
}

const MOST_REDIRECTS = 10;

/** How far into a document its charset is declared, or its first tag shows. */
const PREAMBLE_BYTES = 2048;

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
    if (source.startsWith('file://')) return toDocument(readBytes(fileURLToPath(source)), source);
    if (!/^[a-z]{2,}:\/\//i.test(source)) return toDocument(readBytes(source), source);
    const { statusCode, statusMessage, headers, body } = await follow(toUrl(source), guard);
    if (statusCode >= 300)
      throw new Error(`Cannot fetch ${source}: it answered ${statusCode} ${statusMessage}.`);
    return toDocument(body, source, headers['content-type']);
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

function toDocument(bytes: Buffer, source: string, contentType = ''): Document {
  const meta = /<meta[^>]*charset[^>]*/i.exec(bytes.toString('latin1', 0, PREAMBLE_BYTES))?.[0] ?? '';
  const charset = /charset\s*=\s*["']?([\w-]+)/i.exec(`${contentType} ${meta}`)?.[1];
  // As in browsers, a page that says Latin-1 or ASCII means Windows-1252.
  const text = decodeText(
    bytes,
    source,
    charset?.replace(/^(iso-8859-1|latin-?1|us-ascii)$/i, 'windows-1252'),
  );
  const hasTags = /<(!doctype|html|head|body|div|p|br|ul|ol|li|table|pre)[\s/>]/i.test(
    text.slice(0, PREAMBLE_BYTES),
  );
  return {
    text,
    isPage: hasTags || (/html/.test(contentType) && /^\s*</.test(text)) || /\.html?$/i.test(source),
  };
}
