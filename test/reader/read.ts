import { buffer } from 'node:stream/consumers';
import yazl from 'yazl';
import { type ReadOptions, readList } from '../../reader/read-list.ts';

export const read = (content: string | Buffer, options: Partial<ReadOptions> = {}) =>
  readList(Buffer.from(content), { source: 'the list', ...options });

/** The words that were read, apart by commas. */
export const wordsIn = async (content: string | Buffer, options: Partial<ReadOptions> = {}) =>
  (await read(content, options)).words.join(', ');

export function zip(parts: Record<string, string | Buffer>): Promise<Buffer> {
  const archive = new yazl.ZipFile();
  for (const [name, content] of Object.entries(parts)) archive.addBuffer(Buffer.from(content), name);
  archive.end();
  return buffer(archive.outputStream);
}

const SCHEMAS = 'http://schemas.openxmlformats.org';

/** A workbook. A sheet is rows of cells, or its own XML. */
export function xlsx(sheets: Record<string, (string | number)[][] | string>): Promise<Buffer> {
  const cell = (value: string | number, at: string) =>
    typeof value === 'number'
      ? `<c r="${at}"><v>${value}</v></c>`
      : value && `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const row = (cells: (string | number)[], index: number) =>
    `<row r="${index + 1}">${cells.map((value, column) => cell(value, `${'ABCDEFGH'[column]}${index + 1}`)).join('')}</row>`;
  const each = (format: (name: string, id: number) => string) => Object.keys(sheets).map(format).join('');
  return zip({
    'xl/workbook.xml': `<workbook xmlns:r="${SCHEMAS}/officeDocument/2006/relationships"><sheets>${each((name, id) => `<sheet name="${name}" sheetId="${id + 1}" r:id="r${id}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, id) => `<Relationship Id="r${id}" Type="${SCHEMAS}/officeDocument/2006/relationships/worksheet" Target="worksheets/sheet${id}.xml"/>`)}</Relationships>`,
    ...Object.fromEntries(
      Object.values(sheets).map((rows, id) => [
        `xl/worksheets/sheet${id}.xml`,
        `<worksheet><sheetData>${typeof rows === 'string' ? rows : rows.map(row).join('')}</sheetData></worksheet>`,
      ]),
    ),
  });
}

const WORD_NAMESPACE = `xmlns:w="${SCHEMAS}/wordprocessingml/2006/main"`;

export const docx = (...blocks: string[]) =>
  zip({
    'word/document.xml': `<w:document ${WORD_NAMESPACE}><w:body>${blocks.join('')}</w:body></w:document>`,
    'word/numbering.xml': `<w:numbering ${WORD_NAMESPACE}><w:abstractNum w:abstractNumId="0"><w:lvl w:ilvl="0"><w:numFmt w:val="decimal"/></w:lvl></w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num></w:numbering>`,
  });

export const paragraph = (text: string, properties = '', look = '') =>
  `<w:p><w:pPr>${properties}</w:pPr><w:r><w:rPr>${look}</w:rPr><w:t xml:space="preserve">${text.replaceAll('\t', '</w:t><w:tab/><w:t>')}</w:t></w:r></w:p>`;
export const heading = (text: string) => paragraph(text, '<w:pStyle w:val="Heading1"/>');
export const item = (text: string) =>
  paragraph(text, '<w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr>');

/** A Word table. A cell of "^" is merged with the one above, and a row of one cell spans the table. */
export function table(rows: string[][]): string {
  const cell = (text: string, _: number, { length }: string[]) =>
    `<w:tc><w:tcPr><w:gridSpan w:val="${length === 1 ? rows[0].length : 1}"/>${text === '^' ? '<w:vMerge/>' : ''}</w:tcPr>${paragraph(text.replace('^', ''))}</w:tc>`;
  return `<w:tbl>${rows.map((cells) => `<w:tr>${cells.map(cell).join('')}</w:tr>`).join('')}</w:tbl>`;
}
