import iconv from 'iconv-lite';
import Papa from 'papaparse';
import { fileChunks } from '../../files/byte-source.ts';
import { byteStream, CHUNK_BYTES, gunzipped } from '../../files/byte-stream.ts';
import { detectEncoding } from '../../files/text.ts';
import { tokenise } from '../workbench/phrases.ts';

/** Sentences, or lists of items, as numbers. */
export interface Corpus {
  /** Commonest first. A token is an index into these. */
  words: string[];
  counts: number[];
  tokens: Int32Array;
  /** Where each sentence ends in `tokens`. */
  ends: number[];
}

/** The lines of a text file, gzipped or not, however it was saved, without holding it all. */
export async function* readLines(path: string): AsyncGenerator<string> {
  let stream = byteStream(fileChunks(path));
  if ((await stream.peek(2)).toString('hex', 0, 2) === '1f8b')
    stream = byteStream(gunzipped(stream.rest(), path));
  const head = await stream.peek(CHUNK_BYTES);
  // The head may end inside a character, which is no sign that it is not UTF-8.
  const whole = head.length < CHUNK_BYTES ? head : head.subarray(0, head.lastIndexOf(' ') + 1);
  const decoder = iconv.getDecoder(detectEncoding(whole));
  let open = '';
  for await (const chunk of stream.rest()) {
    const lines = decoder.write(chunk).split(/[\r\n]/);
    if (lines.some((line) => line.includes('\0'))) throw new Error(`${path} is not a text file.`);
    lines[0] = open + lines[0];
    open = lines.pop() ?? '';
    yield* lines;
  }
  yield open + (decoder.end() ?? '');
}

/** A line of running text as lower-case words. */
export function wordsOfLine(line: string): string[] {
  return tokenise(line.toLowerCase());
}

/** How often a file of running text uses each word. */
export async function countWords(path: string): Promise<Map<string, number>> {
  const counts = new Map<string, number>();
  for await (const line of readLines(path))
    for (const word of wordsOfLine(line)) counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}

/** A line of a list file as its items, which may be phrases: apart by tabs, commas or semicolons, or else by spaces. */
export function itemsOfLine(line: string): string[] {
  const delimiter = ['\t', ',', ';'].find((candidate) => line.replace(/"[^"]*"/g, '').includes(candidate));
  const items = Papa.parse<string[]>(line, { delimiter: delimiter ?? ' ' }).data[0] ?? [];
  return items.map((item) => item.trim()).filter(Boolean);
}

/** Numbers the words of some sentences, leaving out those met fewer than `minCount` times. */
export async function buildCorpus(
  sentences: AsyncIterable<string[]> | Iterable<string[]>,
  minCount: number,
): Promise<Corpus> {
  const entries = new Map<string, { word: string; id: number; count: number }>();
  let [ids, length] = [new Int32Array(1024), 0];
  const rawEnds: number[] = [];
  for await (const sentence of sentences) {
    if (length + sentence.length > ids.length) ids = grown(ids, 2 * (length + sentence.length));
    for (const word of sentence) {
      const entry = entries.get(word) ?? { word, id: entries.size, count: 0 };
      if (entry.count++ === 0) entries.set(word, entry);
      ids[length++] = entry.id;
    }
    rawEnds.push(length);
  }
  if (length === 0) throw new Error('The corpus is empty: it holds no words.');

  const kept = [...entries.values()]
    .filter(({ count }) => count >= minCount)
    .sort((a, b) => b.count - a.count);
  if (kept.length < 2)
    throw new Error(`Fewer than two words of the corpus occur ${minCount} times. Lower --min-count.`);
  const rankOf = new Int32Array(entries.size).fill(-1);
  for (const [rank, { id }] of kept.entries()) rankOf[id] = rank;

  let [read, written] = [0, 0];
  const ends = rawEnds.map((end) => {
    for (; read < end; read++) if (rankOf[ids[read]] >= 0) ids[written++] = rankOf[ids[read]];
    return written;
  });
  return {
    words: kept.map(({ word }) => word),
    counts: kept.map(({ count }) => count),
    tokens: ids.slice(0, written),
    ends,
  };
}

export function* sentencesOf({ tokens, ends }: Corpus): Generator<Int32Array> {
  for (let index = 0; index < ends.length; index++) yield tokens.subarray(ends[index - 1] ?? 0, ends[index]);
}

function grown(ids: Int32Array, length: number): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(length);
  larger.set(ids);
  return larger;
}
