import { formatCsv } from '../files/csv.ts';

export type Problem =
  | 'not a single word'
  | 'too short or too long for a tile'
  | 'blocked as offensive or grim'
  | 'no vector'
  | 'theme with too few listed words'
  | 'theme member not in the word list'
  | 'doubtful theme member'
  | 'likely missing also word'
  | 'wordplay with no note'
  | 'note that does not match its word'
  | 'mined category not reviewed';

/** Something that `generate` could not use or doubts: about a category, or the list if there is no label. */
export interface Finding {
  problem: Problem;
  label?: string;
  words: string[];
}

export function formatReport(findings: Finding[]): string {
  const rows = findings.map(({ problem, label = '', words }) => [problem, label, words.join(', ')]);
  return formatCsv([['problem', 'label', 'words'], ...rows]);
}
