import { parquetMetadataAsync, parquetSchema } from 'hyparquet';
import { type ByteSource, readRange } from '../../files/byte-source.ts';
import type { OnProgress } from '../vectors.ts';
import { type Batch, checkDimensions } from './batch.ts';
import { cellReader } from './parquet-cells.ts';
import { type Column, type ColumnOptions, chooseColumns, columnsOf } from './parquet-columns.ts';
import type { ReadBytes } from './parquet-pages.ts';

interface ParquetOptions extends ColumnOptions {
  onNotice?: (notice: string) => void;
  onProgress?: OnProgress;
}

const BATCH_ROWS = 512;
/** Most footers fit, and a longer one takes a second read. */
const FOOTER_BYTES = 2 ** 16;

/** Reads only the columns of words and values, a page at a time. A row with no word is left out. */
export async function* readParquet(source: ByteSource, options: ParquetOptions): AsyncGenerator<Batch> {
  const path = source.name;
  // A failure to get the bytes is no fault of the file.
  let unread: Error | undefined;
  const read: ReadBytes = (start, end) =>
    readRange(source, start, end).catch((error) => {
      unread = error;
      throw error;
    });
  const damaged = (cause: Error): never => {
    throw unread ?? new Error(`${path} is a cut-off or damaged Parquet file (${cause.message}).`, { cause });
  };

  const { groups, schema } = await readFooter(read, source.size).catch(damaged);
  const total = groups.reduce((sum, group) => sum + Number(group.num_rows), 0);
  const typed = columnsOf(schema).map(async (column) =>
    column.holds === 'json' && !column.isList
      ? typeJson(column, await cellReader(read, groups, column)(Math.min(BATCH_ROWS, total)))
      : column,
  );
  const { word, values, doubts } = chooseColumns(await Promise.all(typed).catch(damaged), path, options);
  for (const doubt of doubts) options.onNotice?.(`${path}: ${doubt}`);
  const readers = [word, ...values].map((column) => cellReader(read, groups, column));

  const { isList } = values[0];
  let [dimensions, hasGaps] = [0, false];
  for (let done = 0; done < total; done += BATCH_ROWS) {
    const count = Math.min(BATCH_ROWS, total - done);
    const columns: unknown[][] = [];
    for (const next of readers) columns.push(await next(count).catch(damaged));
    options.onProgress?.((done + count) / total);

    const [words, ...cells] = columns;
    if (!hasGaps && words.includes(null)) {
      hasGaps = true;
      const first = done + words.indexOf(null) + 1;
      options.onNotice?.(`${path}: rows with no "${word.name}" are left out. The first is row ${first}.`);
    }
    const rows = [...words.keys()].filter((row) => words[row] !== null);
    if (rows.length === 0) continue;
    const placeOf = (row: number): string => `${path}, row ${done + rows[row] + 1}`;
    const vectors = rows.map((row) => (isList ? listIn(cells[0][row]) : cells.map((column) => column[row])));
    dimensions ||= vectors[0].length;
    checkDimensions(dimensions, placeOf(0));
    yield {
      words: rows.map((row) => String(words[row])),
      dimensions,
      values: pack(vectors, dimensions, placeOf),
      placeOf,
    };
  }
}

async function readFooter(read: ReadBytes, byteLength: number) {
  const slice = async (start: number, end = byteLength) => new Uint8Array(await read(start, end)).buffer;
  const metadata = await parquetMetadataAsync({ byteLength, slice }, { initialFetchSize: FOOTER_BYTES });
  return { groups: metadata.row_groups, schema: parquetSchema(metadata) };
}

/** The schema does not say what is in a column of JSON, so its first cells must. */
function typeJson(column: Column, cells: unknown[]): Column {
  const items = cells.flatMap(listIn).filter((item) => item !== null);
  if (items.length === 0 || items.some((item) => typeof item !== 'number')) return column;
  return { ...column, isList: true, holds: items.every(Number.isInteger) ? 'integers' : 'floats' };
}

function listIn(cell: unknown): unknown[] {
  return Array.isArray(cell) ? cell : [];
}

function pack(vectors: unknown[][], dimensions: number, placeOf: Batch['placeOf']): Float32Array {
  const values = new Float32Array(vectors.length * dimensions);
  vectors.forEach((vector, row) => {
    if (vector.length !== dimensions)
      throw new Error(`${placeOf(row)}: it has ${vector.length} values, not ${dimensions}.`);
    for (let at = 0; at < dimensions; at++) values[row * dimensions + at] = Number(vector[at] ?? Number.NaN);
  });
  return values;
}
