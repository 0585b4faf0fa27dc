import { GROUP_SIZE } from '../board.ts';

/** What a paste holds for one row. It may have more words than a row does. */
export interface PastedRow {
  label?: string;
  words: string[];
}

/** Strongest first: between tabs or semicolons, a comma is part of a phrase. The comma in 1,000 always is. */
const SEPARATORS = [/\t/, /[;；؛]/, /(?<!\d),|,(?!\d{3}(?!\d))|[，、،]/];

const BULLET = /^(?:[•‣◦·]\s*|(?:[-–*]|\d{1,2}[.)])\s+)/;
const LABELLED = /^([^\t;,]+?)(?::\s+|：)(.+)$/;
const QUOTED = /^["“](.*)["”]$/;

/** The rows in a pasted text, or none if it is just what one box takes. */
export function rowsIn(text: string, box: 'label' | 'word'): PastedRow[] {
  const lines = text
    .split(/[\n\r\v\f\u2028\u2029]/)
    .map((line) => line.trim().replace(BULLET, ''))
    .filter(Boolean)
    .map(rowOf);
  if (lines.length === 1 && lines[0].words.length === 0) return [];
  if (lines.some(({ label }) => label)) return underLabels(lines);
  if (lines.length > 1 && lines.every(({ words }) => words.length >= GROUP_SIZE)) return lines.map(withLabel);

  const words = lines.flatMap((line) => line.words);
  // "Red, white and blue" is a label.
  const least = box === 'label' && lines.length === 1 && !text.trim().includes('\t') ? GROUP_SIZE : 2;
  if (words.length < least) return [];
  if (box === 'label' && words.length === GROUP_SIZE + 1) return [withLabel({ words })];
  if (words.length % GROUP_SIZE > 0) return [{ words }];
  return Array.from({ length: words.length / GROUP_SIZE }, (_, row) => ({
    words: words.slice(row * GROUP_SIZE, (row + 1) * GROUP_SIZE),
  }));
}

/** "a, b, c", "Label: a, b, c", or a heading such as "Label:". */
function rowOf(line: string): PastedRow {
  if (/.[:：]$/.test(line)) return { label: line.slice(0, -1).trim(), words: [] };
  const [, label, rest] = LABELLED.exec(line) ?? [];
  const words = cellsOf(rest ?? '');
  return words.length > 1 ? { label, words } : { words: cellsOf(line) };
}

/** A line with no label goes on with the row above it, unless it is a whole row itself. */
function underLabels(lines: PastedRow[]): PastedRow[] {
  const rows: PastedRow[] = [];
  for (const line of lines) {
    const above = rows.at(-1);
    if (!above || line.label || (above.words.length > 0 && line.words.length >= GROUP_SIZE)) rows.push(line);
    else above.words.push(...line.words);
  }
  return rows;
}

/** In a table, a fifth cell means that the first is the label. */
function withLabel(row: PastedRow): PastedRow {
  const [label, ...words] = row.words;
  return words.length === GROUP_SIZE ? { label, words } : row;
}

function cellsOf(line: string): string[] {
  // Blanked to the same length, so that nothing between quotes is taken for a separator.
  const bare = line.replace(/"[^"\t]*"|“[^”\t]*”/g, (quoted) => '_'.repeat(quoted.length));
  const separator = SEPARATORS.find((mark) => mark.test(bare)) ?? SEPARATORS[0];
  let end = -1;
  return bare
    .split(separator)
    .map(({ length }) => {
      const start = end + 1;
      end = start + length;
      return line
        .slice(start, end)
        .trim()
        .replace(QUOTED, '$1')
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .trim();
    })
    .filter(Boolean);
}
