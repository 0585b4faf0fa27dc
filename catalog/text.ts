import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { fileError } from './file-error.ts';

export function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw fileError('read', path, error);
  }
}

/** Reads a text file however it was saved, with its line breaks as `\n`. */
export function readText(path: string): string {
  return decodeText(readBytes(path));
}

export function decodeText(bytes: Buffer): string {
  return iconv.decode(bytes, detectEncoding(bytes)).replace(/\r\n?/g, '\n');
}

function detectEncoding(bytes: Buffer): 'utf-16le' | 'utf-16be' | 'utf-8' | 'windows-1252' {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}
