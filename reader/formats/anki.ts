import Papa from 'papaparse';
import { joined } from '../found.ts';
import { readTable, toRows } from '../table/read-table.ts';
import type { Format } from './list-file.ts';

const SETTING = /^#(separator|html|tags|columns|notetype|deck|(?:guid|notetype|deck|tags) column):(.*)\n/gm;
const SEPARATORS = new Map(
  Object.entries({ tab: '\t', comma: ',', semicolon: ';', space: ' ', pipe: '|', colon: ':' }),
);

/** Older exports have no settings, but have markup in cells apart by tabs. */
const MARKED_UP_CARD = /^[^<\n\t]+\t.*(<(b|i|br|div|span|img)\b|\[sound:|&nbsp;)/m;

/** Anki's "Notes in Plain Text". Quizlet's exports are plain text. */
export const anki: Format = {
  matches: (file) =>
    /^#(separator|html):/.test(file.opening()) ||
    (!/^\s*<|<html/i.test(file.opening()) &&
      MARKED_UP_CARD.test(file.opening()) &&
      !/^html?$/.test(file.extension)),
  async read(file, options) {
    const settings = new Map([...file.opening().matchAll(SETTING)].map(([, name, value]) => [name, value]));
    const separator = settings.get('separator') || 'tab';
    const delimiter = SEPARATORS.get(separator.toLowerCase()) ?? separator;
    const { data } = Papa.parse<string[]>(file.text().replace(SETTING, ''), { delimiter, newline: '\n' });

    const { plainText } = await import('../page/document.ts');
    const bookkeeping = [...settings]
      .filter(([name]) => name.endsWith(' column'))
      .map(([, number]) => Number(number) - 1);
    const names = settings.get('columns')?.split(delimiter);
    const toCell = (field: string): string => {
      const text = /\{\{c\d+::([^:{}]+)/.exec(field)?.[1] ?? field.replace(/\[sound:[^[\]]*\]/g, '');
      return /[<&]/.test(text) ? plainText(text, options.source) : text.trim();
    };
    const cards = [...(names ? [names] : []), ...data].map((fields) =>
      fields.map((field, at) => (bookkeeping.includes(at) ? '' : toCell(field))),
    );
    const rows = toRows(cards);
    return rows.length > 0 ? readTable(rows, options, names !== undefined) : joined([]);
  },
};
