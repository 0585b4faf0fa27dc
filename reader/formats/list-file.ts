import { decodeText, detectEncoding } from '../../files/text.ts';
import type { Found, ReadOptions } from '../found.ts';
import { declaredCharset } from '../page/charset.ts';
import { readPlainText } from '../plain-text.ts';

export interface ListFile {
  bytes: Buffer;
  /** How its name ends, in lower case and with no dot. */
  extension: string;
  contentType: string;
  /** Decodes it, once. It throws if the file is not text. */
  text(): string;
  /** The start of that text, which is enough to know a format by. */
  opening(): string;
  /** What there is to say about its encoding. */
  notes: string[];
}

export interface Format {
  /** Knows the format by the file's content or its name. */
  matches(file: ListFile): boolean;
  /** Imports any heavy library itself, so that only lists that need it pay for it. */
  read(file: ListFile, options: ReadOptions): Found | Promise<Found>;
}

/** In bytes. A list of 100,000 words with their meanings takes less, as a workbook. */
export const UNPACKED_BYTES = 16 * 2 ** 20;

const OPENING = 2048;

export function toFile(bytes: Buffer, { source, contentType = '' }: ReadOptions): ListFile {
  const notes: string[] = [];
  let decoded: string | undefined;
  const decode = (): string => {
    const charset = declaredCharset(bytes, contentType);
    const encoding = detectEncoding(bytes, charset);
    if (!charset && !/^(utf-|windows-1252)/.test(encoding)) {
      notes.push(`Took the encoding to be ${encoding}. If letters are wrong, save the file as UTF-8.`);
    }
    return decodeText(bytes, source, charset);
  };
  const text = (): string => (decoded ??= decode());
  const path = source.includes('://') ? source.replace(/[?#].*/, '') : source;
  const extension = /\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? '';
  return { bytes, extension, contentType, text, opening: () => text().slice(0, OPENING), notes };
}

/** The parsers of Markdown and YAML need hundreds of times the memory of their text. */
const LARGEST_PARSED_BYTES = 2 * 2 ** 20;

/** A file that is too large to parse, read as plain text; otherwise undefined. */
export function plainIfLarge(file: ListFile, kind: string, options: ReadOptions): Found | undefined {
  if (file.bytes.length <= LARGEST_PARSED_BYTES) return undefined;
  file.notes.push(
    `Read it as plain text, since the most for ${kind} is ${formatSize(LARGEST_PARSED_BYTES)}.`,
  );
  return readPlainText(file.text(), options);
}

export function formatSize(bytes: number): string {
  return `${Number((bytes / 2 ** 20).toPrecision(3))} MB`;
}
