import { FORMATS } from './formats/index.ts';
import { toFile } from './formats/list-file.ts';
import { joined, type ReadOptions } from './found.ts';
import { readPlainText } from './plain-text.ts';
import { NOT_SINGLE, type Reading, toReading } from './reading.ts';

export type { Reading, ReadOptions };

/** A text is no list if it gives fewer words than this for each thing that it skips. */
const LEAST_PURITY = 0.2;

/** Reads a word list from the bytes of a paste, a file or a page. A refusal's message is fit to show a user. */
export async function readList(bytes: Buffer, options: ReadOptions): Promise<Reading> {
  const file = toFile(bytes, options);
  const format = FORMATS.find(({ matches }) => matches(file));
  const found = format ? await format.read(file, options) : readPlainText(file.text(), options);
  const reading = toReading(joined([found, { notes: file.notes }]), options.phrases);

  const { words, skipped } = reading;
  const isPointedAt = options.selector !== undefined || options.column !== undefined;
  const doubts = isPointedAt ? 0 : skipped.filter(({ reason }) => reason !== 'a heading').length;
  if (words.length > LEAST_PURITY * doubts) return reading;
  const hasPhrases = skipped.filter(({ reason }) => reason === NOT_SINGLE).length > skipped.length / 2;
  const advice = hasPhrases ? ' To keep its phrases, pass --phrases.' : '';
  throw new Error(
    `There is no word list in ${options.source}. It needs a word a line, or a column of words.${advice}`,
  );
}
