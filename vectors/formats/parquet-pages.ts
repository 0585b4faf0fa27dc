import type { ColumnMetaData, DecodedArray, RowGroup } from 'hyparquet';
import { parquetHeader, readPage } from 'hyparquet/src/column.js';
import { convert, convertWithDictionary, DEFAULT_PARSERS } from 'hyparquet/src/convert.js';
import { decompressPage, readDataPage } from 'hyparquet/src/datapage.js';
import { readRleBitPackedHybrid } from 'hyparquet/src/encoding.js';
import { getMaxDefinitionLevel, getMaxRepetitionLevel } from 'hyparquet/src/schema.js';
import { compressors } from 'hyparquet-compressors';
import type { Column } from './parquet-columns.ts';

export type ReadBytes = (start: number, end: number) => Promise<Buffer>;

/** A page has a slot for each value, each null and each empty list, and two levels for each slot. */
export interface Page {
  values: DecodedArray;
  /** How many of the optional and repeated fields above the slot are there. */
  definition: Uint8Array;
  /** 0 where a row begins. */
  repetition: Uint8Array;
}

type PageHeader = ReturnType<typeof parquetHeader>;
type Decoder = Parameters<typeof convert>[1];

/** Read beyond each page, so that the next header and any small pages come with it. */
const AHEAD_BYTES = 2 ** 14;
const LONGEST_HEADER = 2 ** 22;

/** One column's pages, through all row groups. hyparquet's own readers hold a whole row group. */
export async function* pagesOf(read: ReadBytes, groups: RowGroup[], column: Column): AsyncGenerator<Page> {
  const { schemaPath } = column;
  const { element, path } = schemaPath[schemaPath.length - 1];
  for (const group of groups.filter(({ num_rows }) => num_rows > 0)) {
    const chunk = group.columns
      .map(({ meta_data }) => meta_data)
      .find((one) => one?.path_in_schema.join() === path.join());
    if (!chunk) throw new Error(`a row group lacks column "${column.name}"`);
    const decoder = {
      ...chunk,
      pathInSchema: path,
      element,
      schemaPath,
      parsers: DEFAULT_PARSERS,
      compressors,
    };
    let dictionary: DecodedArray | undefined;
    for await (const { header, view } of rawPages(read, chunk)) {
      const facts = header.data_page_header ?? header.data_page_header_v2;
      if (!facts) {
        const { data = [] } = readPage({ view, offset: 0 }, header, decoder, undefined, undefined, 0);
        dictionary = convert(data, decoder);
      } else if (facts.num_values > chunk.num_values)
        throw new Error('a page has more values than its column');
      else yield decodePage(header, facts, view, decoder, dictionary);
    }
  }
}

/** DuckDB writes pages of ten million slots. hyparquet would take sixteen bytes for the levels of each, and this takes two. */
function decodePage(
  { data_page_header_v2: v2, uncompressed_page_size: size }: PageHeader,
  { num_values: slots, encoding }: NonNullable<PageHeader['data_page_header' | 'data_page_header_v2']>,
  view: DataView,
  decoder: Decoder,
  dictionary?: DecodedArray,
): Page {
  const inflate = (bytes: Uint8Array, length: number): Uint8Array =>
    v2?.is_compressed === false || length === 0
      ? bytes
      : decompressPage(bytes, length, decoder.codec, compressors);
  // Version 2 leaves the levels uncompressed, and has their lengths in its header.
  const raw = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  const bytes = v2 ? raw : inflate(raw, size);
  const reader = { view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length), offset: 0 };
  const readLevels = (most: number, length?: number): Uint8Array => {
    const levels = new Uint8Array(slots);
    if (most > 0) readRleBitPackedHybrid(reader, 32 - Math.clz32(most), levels, length);
    else reader.offset += length ?? 0;
    return levels;
  };
  const present = getMaxDefinitionLevel(decoder.schemaPath);
  const repetition = readLevels(getMaxRepetitionLevel(decoder.schemaPath), v2?.repetition_levels_byte_length);
  const definition = readLevels(present, v2?.definition_levels_byte_length);

  let count = 0;
  for (let slot = 0; slot < slots; slot++) if (definition[slot] === present) count++;
  if (count === 0) return { values: [], definition, repetition };
  const rest = bytes.subarray(reader.offset);
  // What is left is the page of a column that has no levels.
  const { dataPage } = readDataPage(
    v2 ? inflate(rest, size - reader.offset) : rest,
    { num_values: count, encoding, definition_level_encoding: 'RLE', repetition_level_encoding: 'RLE' },
    { ...decoder, schemaPath: [] },
  );
  const values = convertWithDictionary(dataPage, dictionary, encoding, decoder);
  const isLoose = Array.isArray(values) && decoder.type === 'FLOAT';
  return { values: isLoose ? new Float32Array(values) : values, definition, repetition };
}

async function* rawPages(read: ReadBytes, chunk: ColumnMetaData) {
  let at = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
  const end = at + Number(chunk.total_compressed_size);
  let ahead: Buffer = Buffer.alloc(0);
  const peek = async (least: number): Promise<DataView> => {
    if (ahead.length < Math.min(least, end - at))
      ahead = await read(at, Math.min(end, at + least + AHEAD_BYTES));
    return new DataView(ahead.buffer, ahead.byteOffset, Math.min(least, ahead.length));
  };
  const skip = (count: number): void => {
    [at, ahead] = [at + count, ahead.subarray(count)];
  };
  // A header does not say how long it is, and its statistics may hold long texts.
  const readHeader = async (guess: number): Promise<PageHeader> => {
    const reader = { view: await peek(guess), offset: 0 };
    try {
      const header = parquetHeader(reader);
      skip(reader.offset);
      return header;
    } catch (error) {
      if (reader.view.byteLength < guess || guess > LONGEST_HEADER) throw error;
      return readHeader(guess * 16);
    }
  };
  while (at < end) {
    const header = await readHeader(256);
    const size = header.compressed_page_size;
    const view = await peek(Math.max(size || 0, 0));
    if (view.byteLength !== size) throw new Error('a page runs past the end of its column');
    skip(size);
    yield { header, view };
  }
}
