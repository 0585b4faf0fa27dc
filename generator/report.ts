import type { Finding } from '../catalog/finding.ts';
import { formatCsv } from '../files/csv.ts';

export function formatReport(findings: Finding[]): string {
  const rows = findings.map(({ problem, label = '', words, file, line = '', advice }) => [
    problem,
    label,
    words.join(', '),
    file,
    line,
    advice,
  ]);
  return formatCsv([['problem', 'label', 'words', 'file', 'line', 'advice'], ...rows]);
}
