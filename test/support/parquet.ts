import { parquetWriteBuffer } from 'hyparquet-writer';

/**
 * A Parquet file of these columns. A name may end in its type, as in "count:INT32". Otherwise
 * numbers are doubles, and arrays are lists.
 */
export function parquetOf(columns: Record<string, unknown[]>, options = {}) {
  const columnData = Object.entries(columns).map(([heading, data]) => ({
    name: heading.split(':')[0],
    data,
  }));
  const fields = Object.entries(columns).flatMap(([heading, data]) => {
    const [name, type = data.flat().some((value) => typeof value === 'string') ? 'UTF8' : 'DOUBLE'] =
      heading.split(':');
    const leaf = /UTF8|JSON/.test(type) ? { type: 'BYTE_ARRAY', converted_type: type } : { type };
    if (type === 'JSON' || !data.some(Array.isArray)) return [{ name, repetition_type: 'OPTIONAL', ...leaf }];
    return [
      { name, repetition_type: 'OPTIONAL', converted_type: 'LIST', num_children: 1 },
      { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
      { name: 'element', repetition_type: 'OPTIONAL', ...leaf },
    ];
  });
  const schema = [{ name: 'root', num_children: columnData.length }, ...fields];
  return Buffer.from(parquetWriteBuffer({ columnData, schema, ...options }));
}
