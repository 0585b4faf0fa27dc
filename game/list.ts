import type { Category } from './category.ts';

/** Someone's own words, with the groups that boards around them are made of. It is plain JSON. */
export interface List {
  /** Those that can stand on a tile, in the maker's order and spelling. */
  words: string[];
  /** Every real group comes from these. A few may hold no listed word, and only fill a short list's boards. */
  groups: Category[];
  /** Whether the words are a child's, so that the herrings must be too. */
  isYoung: boolean;
}

/** The words that no group holds, which are dealt as herrings. */
export function ungrouped({ words, groups }: List): string[] {
  const grouped = new Set(groups.flatMap((group) => group.words));
  return words.filter((word) => !grouped.has(word));
}

/** The list without the groups of these labels. */
export function withoutGroups(list: List, labels: readonly string[]): List {
  return { ...list, groups: list.groups.filter(({ label }) => !labels.includes(label)) };
}
