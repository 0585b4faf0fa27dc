import { formatCsv, wordsInCells } from '../files/csv.ts';
import { lineError } from '../files/file-error.ts';
import { ORIGINS, type Origin } from '../game/category.ts';
import { readScore } from './scores.ts';
import { readSheet } from './sheet.ts';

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
  const entries = readSheet(path, COLUMNS, () => ['label', 'action', 'value', 'origin']);
  // With no header, a title is a row with a label alone, above the first verdict.
  const first = entries.findIndex(({ fields }) => fields.action.length > 0);
  return entries.slice(Math.max(0, first)).map(({ line, fields }) => {
    const [label = '', typed = '', value = ''] = [fields.label[0], fields.action[0], fields.value.join(', ')];
    const action = ACTIONS.find((known) => known === typed.toLowerCase());
    if (!label) throw lineError(path, line, 'the label is missing.');
    if (!action)
      throw lineError(path, line, `"${typed}" is not a verdict. Use one of: ${ACTIONS.join(', ')}.`);
    if (!value && action !== 'keep' && action !== 'drop') {
      throw lineError(path, line, `"${action}" needs ${NEEDS[action] ?? 'words'} in the next cell.`);
    }
    const origin = ORIGINS.find((known) => known === fields.origin[0]?.toLowerCase());
    if (!origin && fields.origin.length > 0) {
      throw lineError(
        path,
        line,
        `"${fields.origin[0]}" is not an origin. Use mined or theme, or leave it empty.`,
      );
    }
    const verdict = { label, action, origin, value, words: wordsInCells([value]) };
    if (action !== 'score') return verdict;
    const [spot, ...wit] = value.split(/[\s,;/]+/);
    return {
      ...verdict,
      scores: { spot: readScore(spot, 'spot', path, line), wit: readScore(wit.join(' '), 'wit', path, line) },
    };
  });
}

export function formatReview(verdicts: (Omit<Verdict, 'words'> & { note: string })[]): string {
  const rows = verdicts.map(({ label, action, value, origin = '', note }) => [
    label,
    action,
    value,
    origin,
    note,
  ]);
  return formatCsv([['label', 'verdict', 'value', 'origin', 'note'], ...rows]);
}
