import type { Format, ListFile } from './list-file.ts';

const PASTE = 'Open it, copy the words, and paste them or save them as plain text.';
const AS_WORKBOOK = 'Save it as .xlsx or CSV.';
const AS_DOCUMENT = 'Save it as .docx or plain text.';

/** By how its bytes start, read as Latin-1, and where that is shared also by its extension. */
const KINDS: { kind: string; advice: string; start: RegExp; extension?: RegExp }[] = [
  { kind: 'a PDF', advice: PASTE, start: /^%PDF-/ },
  { kind: 'a rich text file', advice: AS_DOCUMENT, start: /^\{\\rtf/ },
  { kind: 'an old Excel workbook', advice: AS_WORKBOOK, start: /^ÐÏ.à/s, extension: /^xls$/ },
  { kind: 'an old Word file', advice: AS_DOCUMENT, start: /^ÐÏ.à/s, extension: /^doc$/ },
  {
    kind: 'an Office file that is old or has a password',
    advice: 'Save it as .xlsx or .docx, with no password.',
    start: /^ÐÏ.à/s,
  },
  { kind: 'an OpenDocument spreadsheet', advice: AS_WORKBOOK, start: /^PK.*opendocument\.spreadsheet/s },
  { kind: 'an OpenDocument text', advice: AS_DOCUMENT, start: /^PK.*opendocument\.text/s },
  { kind: 'a Numbers or binary workbook', advice: AS_WORKBOOK, start: /^PK/, extension: /^(numbers|xlsb)$/ },
  { kind: 'a Pages document', advice: AS_DOCUMENT, start: /^PK/, extension: /^pages$/ },
  { kind: 'a slide show', advice: PASTE, start: /^PK/, extension: /^(pptx|odp|key)$/ },
  {
    kind: 'an Anki package',
    advice: 'In Anki, export it as "Notes in Plain Text".',
    start: /^PK/,
    extension: /^(apkg|colpkg)$/,
  },
  {
    kind: 'a damaged Office file',
    advice: 'Save it again.',
    start: /^PK\p{Cc}/u,
    extension: /^(xlsx|docx)$/,
  },
  {
    kind: 'an archive',
    advice: 'Unpack it, and give the list that is in it.',
    start: /^(PK\p{Cc}{2}|\p{Cc}\x8b|7z¼¯|Rar!\p{Cc})/u,
  },
  {
    kind: 'a picture',
    advice: 'Type or paste its words.',
    start: /^(\x89PNG|ÿØÿ|GIF8[79]a|RIFF.{4}WEBP|.{4}ftyp(hei|avif|mif)|II\*\0|MM\0\*)/s,
  },
];

/** Files that people bring and Kipper does not read. Each is refused by name, with what to do. */
export const unreadable: Format = {
  matches: (file) => kindOf(file) !== undefined,
  read(file, { source }) {
    const { kind, advice } = kindOf(file) ?? {};
    throw new Error(`${source} is ${kind}, which Kipper cannot read. ${advice}`);
  },
};

function kindOf(file: ListFile): (typeof KINDS)[number] | undefined {
  const opening = file.bytes.toString('latin1', 0, 100);
  return KINDS.find(
    ({ start, extension }) => start.test(opening) && (extension?.test(file.extension) ?? true),
  );
}
