import { bare, headword, toTerm } from '../entry.ts';

/** So many lines of prose or menu in a row are a page's header or footer, pasted with its list. */
const SHORTEST_MARGIN = 4;

/** Where the list proper starts and ends, between any margins. */
export function withinMargins(lines: string[]): [start: number, end: number] {
  const start = marginLength(lines);
  return [start, lines.length - marginLength(lines.slice(start).reverse())];
}

/** How many lines at the front are margin: the stretch in which headings most outnumber words. */
function marginLength(lines: string[]): number {
  let [length, lead, bestLead] = [0, 0, SHORTEST_MARGIN - 1];
  lines.forEach((line, index) => {
    if (headword(line)) lead--;
    else if (/^[^\p{Ll}].*\s/u.test(bare(line))) lead++;
    if (lead > bestLead) [length, bestLead] = [index + 1, lead];
  });
  // Names such as "New York" may stand in a row too, but with no prose among them.
  const hasProse = lines.slice(0, length).some((line) => line && !toTerm(bare(line)));
  return length < lines.length / 2 && hasProse ? length : 0;
}
