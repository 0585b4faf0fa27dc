import { formatCsv, wordsInCells } from '../files/csv.ts';
import { lineError } from '../files/file-error.ts';
import { ORIGINS, type Origin } from '../game/category.ts';
import { type Finding, findingOn, type Place } from './finding.ts';
import { readScore } from './scores.ts';
import { type Entry, readSheet } from './sheet.ts';

const ACTIONS = ['keep', 'drop', 'relabel', 'remove', 'also', 'near', 'child', 'score', 'was'] as const;

/** One judgement of one category, which is named by its label, before or after any relabelling. */
export interface Verdict {
  label: string;
  action: (typeof ACTIONS)[number];
  /** Limits it to the mined category or to the theme of that label. */
  origin?: Origin;
  /** The other label, for `relabel` and `was`. */
  value: string;
  /** The words, for the verdicts that take some. */
  words: string[];
  scores?: { spot: number; wit: number };
  place: Place;
}

const NEEDS: Partial<Record<Verdict['action'], string>> = {
  relabel: 'a new label',
  was: 'the former label',
  score: 'a spot and a wit',
};

const COLUMNS = {
  label: /^(label|category)$/i,
  action: /^(verdict|action)$/i,
  value: /^(value|words?)$/i,
  origin: /^origin$/i,
};

export function readReview(path: string): Verdict[] {
  return readReviewFile(path).verdicts;
}

export function readReviewFile(path: string): { verdicts: Verdict[]; findings: Finding[] } {
  const { entries, findings } = readSheet(path, COLUMNS, () => [
    'label',
    'action',
    'value',
    'origin',
    undefined,
  ]);
  // With no header, a title is a row with a label alone, above the first verdict.
  const first = entries.findIndex(({ fields }) => fields.action.length > 0);
  const verdicts = entries.slice(Math.max(0, first)).map((entry) => {
    const verdict = toVerdict(path, entry);
    const unread = entry.surplus.filter((cell) => !entry.fields.value.includes(cell));
    const advice = "These were not read. Put a verdict's words in one cell, apart by spaces.";
    if (verdict.value) findings.push(...findingOn(verdict, 'more cells than the header has', unread, advice));
    return verdict;
  });
  return { verdicts, findings };
}

function toVerdict(path: string, { line, fields }: Entry<keyof typeof COLUMNS>): Verdict {
  const [label = '', typed = '', value = ''] = [fields.label[0], fields.action[0], fields.value.join(', ')];
  const action = ACTIONS.find((known) => known === typed.normalize('NFKC').toLowerCase().replace(/\.$/, ''));
  if (!label) throw lineError(path, line, 'the label is missing.');
  if (!action) throw lineError(path, line, `"${typed}" is not a verdict. Use one of: ${ACTIONS.join(', ')}.`);
  if (!value && action !== 'keep' && action !== 'drop') {
    throw lineError(path, line, `"${action}" needs ${NEEDS[action] ?? 'words'} in the next cell.`);
  }
  const origin = ORIGINS.find((known) => known === fields.origin[0]?.toLowerCase());
  if (!origin && fields.origin.length > 0) {
    throw lineError(
      path,
      line,
      `"${fields.origin[0]}" is not an origin. Use mined or theme, or leave it empty. A verdict's words go in one cell.`,
    );
  }
  const verdict = { label, action, origin, value, words: wordsInCells([value]), place: { file: path, line } };
  if (action !== 'score') return verdict;
  const [spot, ...wit] = value.split(/[\s,;/]+/);
  return {
    ...verdict,
    scores: { spot: readScore(spot, 'spot', path, line), wit: readScore(wit.join(' '), 'wit', path, line) },
  };
}

export function formatReview(verdicts: (Omit<Verdict, 'words' | 'place'> & { note: string })[]): string {
  const rows = verdicts.map(({ label, action, value, origin = '', note }) => [
    label,
    action,
    value,
    origin,
    note,
  ]);
  return formatCsv([['label', 'verdict', 'value', 'origin', 'note'], ...rows]);
}
