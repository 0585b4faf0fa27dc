import { shown } from '../../files/address.ts';
import { openBytes } from '../../files/byte-source.ts';
import { fromRows, meanOf, rowOf, rowsOf, selectWords, sliceRows, type Vectors } from '../vectors.ts';
import { spellingsOf } from '../workbench/phrases.ts';
import type { Batch } from './batch.ts';
import { type Format, type Listeners, readAnyFormat } from './detect.ts';
import { fromNgrams, type Interest } from './fasttext.ts';
import type { ColumnOptions } from './parquet-columns.ts';
import { trackRepeats } from './repeats.ts';
import { shardsOf } from './shards.ts';

export interface ReadOptions extends Listeners, ColumnOptions {
  /** Keeps only these words, in this order, however the file capitalises them or joins a phrase. */
  words?: readonly string[];
  /** Finds a phrase only as it is joined in `words`, for a caller that lists its spellings itself. */
  isLiteral?: boolean;
  /** Where a wanted word is there in several cases: its `exact` form (or else the first), or their `average`. */
  cased?: 'exact' | 'average';
  /** Stops after this many vectors. */
  limit?: number;
  /** Leaves out a vector of zeros, which has no direction and is otherwise an error. */
  skipZero?: boolean;
  /** Those of `words` that a fastText model which lacks them may make from n-grams. By default, all. A phrase is never made. */
  makeable?: readonly string[];
  /** Told the words whose vectors were made so. */
  onMade?: (words: string[]) => void;
}

export interface Description {
  count: number;
  dimensions: number;
  format: Format;
}

/** Reads a vector file, or a folder of shards, into memory. Of a word that is there twice, the first counts. */
export async function loadVectors(path: string, options: ReadOptions = {}): Promise<Vectors> {
  const batches: Vectors[] = [];
  for await (const batch of streamVectors(path, options))
    batches.push({ ...batch, values: batch.values.slice() });
  const words = batches.flatMap((batch) => batch.words);
  const { dimensions } = batches[0];
  const values = new Float32Array(words.length * dimensions);
  let filled = 0;
  for (const batch of batches) {
    values.set(batch.values, filled);
    filled += batch.values.length;
  }
  return { words, dimensions, values };
}

/** As `loadVectors`, but a batch at a time. There is always at least one. */
export async function* streamVectors(path: string, options: ReadOptions = {}): AsyncGenerator<Vectors> {
  if (options.words) return yield await gatherWanted(path, options.words, options);
  yield* scanVectors(path, options);
}

/** Checks a whole file and counts its vectors, without holding them. */
export async function describeVectors(path: string, options: ReadOptions = {}): Promise<Description> {
  const description: Description = { count: 0, dimensions: 0, format: 'glove' };
  const onFormat = (format: Format): void => {
    description.format = format;
  };
  for await (const { words, dimensions } of scanVectors(path, { ...options, onFormat })) {
    description.count += words.length;
    description.dimensions = dimensions;
  }
  return description;
}

/** The checked rows of a file that `isWanted`. Repeats are left out, and told of. */
export async function* scanVectors(
  path: string,
  { limit = Infinity, skipZero = false, onProgress, ...options }: ReadOptions & Interest = {},
  isWanted: (word: string) => boolean = () => true,
): AsyncGenerator<Vectors> {
  const shards = shardsOf(path);
  const repeats = trackRepeats();
  let [left, dimensions] = [limit, 0];
  for (const [index, shard] of shards.entries()) {
    if (left === 0) break;
    const listeners = {
      ...options,
      onProgress: (done: number) => onProgress?.((index + done) / shards.length),
    };
    for await (const batch of readAnyFormat(shard, { ...listeners, limit: left })) {
      if (batch.words.length === 0) continue;
      dimensions ||= batch.dimensions;
      if (batch.dimensions !== dimensions) {
        throw new Error(
          `${batch.placeOf(0)}: it has ${batch.dimensions} dimensions, but earlier vectors have ${dimensions}.`,
        );
      }
      const kept: number[] = [];
      for (let row = 0; row < batch.words.length && kept.length < left; row++) {
        const hasDirection = checkRow(batch, row);
        const word = batch.words[row];
        if (
          (hasDirection || !skipZero) &&
          isWanted(word) &&
          !repeats.isRepeat(word, () => batch.placeOf(row))
        )
          kept.push(hasDirection ? row : refuseZero(batch, row));
      }
      yield keepRows(batch, kept);
      left -= kept.length;
      if (left === 0) break;
    }
  }
  if (left === 0) onProgress?.(1);
  const repeated = repeats.describe();
  if (repeated) options.onNotice?.(`Repeated, so only the first counts: ${repeated}.`);
  if (dimensions === 0) throw new Error(`${shown(path)} holds no vectors.`);
}

async function gatherWanted(path: string, wanted: readonly string[], options: ReadOptions): Promise<Vectors> {
  const spell = (word: string): string[] => (options.isLiteral ? [word] : spellingsOf(word));
  const forms = new Map(
    wanted.flatMap(spell).map((word) => [word.toLowerCase(), new Map<string, Float32Array>()]),
  );
  let dimensions = 0;
  let hasNgrams = false;
  const onFormat = (format: Format): void => {
    hasNgrams = format === 'fasttext';
    options.onFormat?.(format);
  };
  const mayWant = (word: string): boolean => forms.has(word.toLowerCase());
  for await (const batch of scanVectors(path, { ...options, limit: undefined, onFormat, mayWant }, mayWant)) {
    dimensions = batch.dimensions;
    for (const [row, word] of batch.words.entries())
      forms.get(word.toLowerCase())?.set(word, rowOf(batch, row).slice());
  }
  const spellingOf = (word: string): string | undefined =>
    spell(word).find((form) => forms.get(form.toLowerCase())?.size);
  const words = [...new Set(wanted)].filter((word) => spellingOf(word) !== undefined).slice(0, options.limit);
  const rows = words.map((asked) => {
    const word = spellingOf(asked) ?? asked;
    const found = forms.get(word.toLowerCase()) ?? new Map();
    if (options.cased === 'average') return meanOf([...found.values()], dimensions);
    return found.get(word) ?? found.get(word.toLowerCase()) ?? found.values().next().value;
  });
  const vectors = fromRows(words, rows, dimensions);
  return hasNgrams ? withUnseen(path, vectors, { ...options, words: wanted }) : vectors;
}

/** Adds to what was found of `words` the vectors that a fastText model makes for the rest. Other files make none. */
export async function withUnseen(
  path: string,
  found: Vectors,
  { words = [], makeable = words, limit, onMade }: ReadOptions,
): Promise<Vectors> {
  const [seen, allowed] = [new Set(found.words), new Set(makeable.filter((word) => /^\S+$/.test(word)))];
  const wanted = [...new Set(words)];
  const unseen = wanted.filter((word) => !seen.has(word) && allowed.has(word)).slice(0, limit);
  const made = unseen.length > 0 ? await fromNgrams(await openBytes(shardsOf(path)[0]), unseen) : undefined;
  if (!made?.words.length) return found;
  const all = fromRows([...found.words, ...made.words], [...rowsOf(found), ...rowsOf(made)]);
  const kept = sliceRows(selectWords(all, wanted), 0, limit ?? wanted.length);
  const madeAndKept = kept.words.filter((word) => !seen.has(word));
  if (madeAndKept.length > 0) onMade?.(madeAndKept);
  return kept;
}

/** Throws if a row holds what is not a finite number. Otherwise says whether it is anything but zeros. */
function checkRow({ values, dimensions, words, placeOf }: Batch, row: number): boolean {
  let size = 0;
  for (let at = row * dimensions; at < (row + 1) * dimensions; at++) size += Math.abs(values[at]);
  if (Number.isFinite(size)) return size > 0;
  const column = values.subarray(row * dimensions).findIndex((value) => !Number.isFinite(value)) + 1;
  throw new Error(
    `${placeOf(row)}: value ${column} of "${words[row].slice(0, 40)}" is NaN, infinite or not a number.`,
  );
}

function refuseZero({ words, placeOf }: Batch, row: number): never {
  throw new Error(
    `${placeOf(row)}: "${words[row].slice(0, 40)}" is a zero vector, which has no direction. --skip-zero leaves it out.`,
  );
}

function keepRows(batch: Batch, rows: number[]): Vectors {
  const { words, dimensions, values } = batch;
  if (rows.length === words.length) return { words, dimensions, values };
  return fromRows(
    rows.map((row) => words[row]),
    rows.map((row) => rowOf(batch, row)),
    dimensions,
  );
}
