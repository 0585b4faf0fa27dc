import iconv from 'iconv-lite';

/** Ways that people and spreadsheets save one comma-separated file that has no quoted cells. */
export const SAVINGS: [name: string, save: (text: string) => string | Buffer][] = [
  ['as it is', (text) => text],
  ['with a BOM', (text) => `\ufeff${text}`],
  ['as UTF-16', (text) => iconv.encode(text, 'utf-16le', { addBOM: true })],
  ['as big-endian UTF-16 with no BOM', (text) => iconv.encode(text, 'utf-16be')],
  ['as Windows-1252', (text) => iconv.encode(text, 'windows-1252')],
  ['with CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['with CR', (text) => text.replaceAll('\n', '\r')],
  ['with semicolons', (text) => text.replaceAll(',', ';')],
  ['with tabs', (text) => text.replaceAll(',', '\t')],
  ['with spaces round its cells', (text) => text.replaceAll(',', ' , ')],
  ['with every cell quoted', (text) => text.replace(/[^,\n]+/g, '"$&"')],
  ['with blank rows', (text) => `\n${text.replaceAll('\n', '\n,,\n\n')}`],
  ['with a title', (text) => `Year 5 autumn term\n\n${text}`],
  ['with a header in capitals', (text) => text.replace(/.*/, (header) => header.toUpperCase())],
  ['with no header', (text) => text.replace(/.*\n/, '')],
];
