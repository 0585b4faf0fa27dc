import { LONGEST_LABEL } from '../contract.ts';
import { Refusal } from '../refusal.ts';
import type { Services } from '../services.ts';
import type { Upload } from '../upload.ts';
import type { ReadingView, ReadRequest } from './contract.ts';
import { MOST_UNPACKED_BYTES, MOST_WORDS } from './limits.ts';

/** Nobody reads through more skipped entries than this, or more of one. */
const MOST_SKIPPED = 300;
const LONGEST_SKIPPED = 100;

const ADDRESS = /^\s*(https?:\/\/|www\.)\S+\s*$/i;

/** Reads a request's text or file. */
export async function readSent(
  { workshop }: Services,
  { text, column }: ReadRequest,
  file: Upload | undefined,
): Promise<ReadingView> {
  if (file && text?.trim()) throw new Refusal(400, 'bad-request', 'Send text or a file, but not both.');
  if (!file && !text?.trim())
    throw new Refusal(400, 'bad-request', 'There are no words. Send text or a file.');
  if (ADDRESS.test(text ?? '')) {
    const remedy = 'Copy the words from the page and paste them, or save the page and send the file.';
    throw new Refusal(400, 'address', `That is an address, and Kipper does not visit other sites. ${remedy}`);
  }
  const name = shortened(file?.name ?? '', LONGEST_SKIPPED);
  const { words, skipped, notes, title } = await workshop.read(file?.bytes ?? Buffer.from(text ?? ''), {
    source: file ? name || 'the file' : 'the text',
    contentType: file ? file.contentType : 'text/plain; charset=utf-8',
    column: column || undefined,
    phrases: true,
    unpackedBytes: MOST_UNPACKED_BYTES,
  });
  if (words.length > MOST_WORDS) {
    const [count, most] = [words.length, MOST_WORDS].map((number) => number.toLocaleString('en'));
    throw new Refusal(
      413,
      'too-many-words',
      `That is ${count} words, and a list has at most ${most}. Split it.`,
    );
  }
  const untold = skipped.length - MOST_SKIPPED;
  return {
    words,
    skipped: skipped
      .slice(0, MOST_SKIPPED)
      .map(({ text, reason }) => ({ text: shortened(text, LONGEST_SKIPPED), reason })),
    notes: untold > 0 ? [...notes, `${untold.toLocaleString('en')} more entries were skipped.`] : notes,
    title: shortened(title ?? name.replace(/\.\w+$/, ''), LONGEST_LABEL),
  };
}

/** As one line that any database can hold. */
function shortened(text: string, longest: number): string {
  const line = text.length > longest ? `${text.slice(0, longest - 1)}…` : text;
  return line.replace(/[\p{Cc}\p{Cs}\s]+/gu, ' ').trim();
}
