import { parquetMetadataAsync, parquetReadObjects } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { type ByteSource, readRange } from '../../files/byte-source.ts';
import { fromRows } from '../vectors.ts';
import { type Batch, checkDimensions } from './batch.ts';

type Row = Record<string, unknown>;

/** Reads a row group at a time. Words are the first text column; values, the first list column or else all numbers. */
export async function* readParquet(source: ByteSource): AsyncGenerator<Batch> {
  const path = source.name;
  const damaged = (cause: Error): never => {
    throw new Error(`${path} is a cut-off or damaged Parquet file (${cause.message}).`, { cause });
  };
  const file = {
    byteLength: source.size,
    slice: async (start: number, end?: number) => new Uint8Array(await readRange(source, start, end)).buffer,
  };
  const metadata = await parquetMetadataAsync(file).catch(damaged);
  let rowEnd = 0;
  for (const group of metadata.row_groups) {
    const rowStart = rowEnd;
    rowEnd += Number(group.num_rows);
    const rows = await parquetReadObjects({ file, metadata, compressors, rowStart, rowEnd }).catch(damaged);
    if (rows.length > 0) yield toBatch(rows, (row) => `${path}, row ${rowStart + row + 1}`);
  }
}

function toBatch(rows: Row[], placeOf: Batch['placeOf']): Batch {
  const columns = (isWanted: (value: unknown) => boolean): string[] =>
    Object.keys(rows[0]).filter((name) => isWanted(rows[0][name]));
  const texts = columns((value) => typeof value === 'string');
  const text = texts.find((name) => /^(word|text|token)s?$/i.test(name)) ?? texts[0];
  const [list] = columns((value) => Array.isArray(value) || ArrayBuffer.isView(value));
  const numbers = columns((value) => typeof value === 'number').filter((name) => !/^(id|index)$/i.test(name));
  if (text === undefined)
    throw new Error(`${placeOf(0)}: there is no column of text to take the words from.`);

  const vectors = rows.map((row) => {
    const values =
      list === undefined ? numbers.map((name) => row[name]) : ((row[list] ?? []) as ArrayLike<unknown>);
    return Array.from(values, (value) => Number(value ?? Number.NaN));
  });
  checkDimensions(vectors[0].length, placeOf(0));
  const ragged = vectors.findIndex(({ length }) => length !== vectors[0].length);
  if (ragged >= 0)
    throw new Error(`${placeOf(ragged)}: it has ${vectors[ragged].length} values, not ${vectors[0].length}.`);
  return {
    ...fromRows(
      rows.map((row) => String(row[text] ?? '')),
      vectors,
    ),
    placeOf,
  };
}
