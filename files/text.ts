import { isUtf8 } from 'node:buffer';
import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import iconv from 'iconv-lite';
import { fileError } from './file-error.ts';
import { legacyEncoding } from './legacy-encoding.ts';

/** The most that is read as one text: a list of a million words with notes fits. */
export const LARGEST_TEXT_BYTES = 32 * 2 ** 20;

export function readBytes(path: string, most = LARGEST_TEXT_BYTES): Buffer {
  try {
    if (statSync(path).size > most) throw new Error(`it is larger than ${most / 2 ** 20} MB`);
    return readFileSync(path);
  } catch (error) {
    throw fileError('read', path, error);
  }
}

/** The start of a file, one character a byte, to tell its kind by. */
export function readHead(path: string, most: number): string {
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    const head = Buffer.alloc(most);
    return head.toString('latin1', 0, readSync(file, head));
  } catch (error) {
    throw fileError('read', path, error);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/** Reads a text file however it was saved, with its line breaks as `\n`. */
export function readText(path: string): string {
  return decodeText(readBytes(path), path);
}

export function decodeText(bytes: Buffer, source: string, charset?: string): string {
  const encoding = detectEncoding(bytes, charset);
  const text = encoding === 'windows-1252' && !charset ? decodeMixed(bytes) : iconv.decode(bytes, encoding);
  if (text.includes('\0')) {
    throw new Error(`${source} is not a text file. If it is a spreadsheet, save it as CSV.`);
  }
  // DOS programs end a file with Ctrl-Z.
  return text.replace(/\r+\n|\r/g, '\n').replaceAll('\x1a', '');
}

/** Reads each run of high bytes as UTF-8 if it is that, or else as Windows-1252: one pasted "é" spoils no other. */
export function decodeMixed(bytes: Buffer): string {
  return bytes.toString('latin1').replace(/[\x80-\xff]+/g, (run) => {
    const high = Buffer.from(run, 'latin1');
    return iconv.decode(high, isUtf8(high) ? 'utf-8' : 'windows-1252');
  });
}

/** By the byte-order mark, or else the declared charset, or else by what the bytes look like. */
export function detectEncoding(bytes: Buffer, charset?: string): string {
  return markedEncoding(bytes) ?? (charset && iconv.encodingExists(charset) ? charset : guessEncoding(bytes));
}

function markedEncoding(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 'utf-8' : undefined;
}

function guessEncoding(bytes: Buffer): string {
  // In UTF-16, every other byte of a Latin text is zero.
  if (bytes[0] > 0 && bytes[1] === 0 && bytes[3] === 0) return 'utf-16le';
  if (bytes[0] === 0 && bytes[1] > 0 && bytes[2] === 0) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : legacyEncoding(bytes);
}
