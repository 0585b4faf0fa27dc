import { byWord, dot, meanOf, normalise, type OnProgress, type Vectors } from '../vectors.ts';

export interface GameScore {
  /** The members of all groups, and those of them that could be judged. */
  members: number;
  covered: number;
  /** From 0.5 (chance) to 1. */
  score: number;
}

/** Each member is compared with this many outsiders, spread evenly through the list. */
const OUTSIDERS = 1000;

/**
 * How well vectors tell the members of a group from other words: the chance that a member is nearer
 * than an outsider to the rest of its group. A member with no vector scores as chance does.
 */
export function gameScore(
  vectors: Vectors,
  groups: string[][],
  others: string[],
  onProgress?: OnProgress,
): GameScore {
  const rows = byWord(normalise(vectors));
  const known = others.filter((word) => rows.has(word));
  const sample = known.filter((_, index) => index % Math.ceil(known.length / OUTSIDERS) === 0);
  const rowsFor = (words: string[]): Float32Array[] => words.flatMap((word) => rows.get(word) ?? []);

  const wins = groups.flatMap((group, index) => {
    onProgress?.((index + 1) / groups.length);
    const [members, outsiders] = [rowsFor(group), rowsFor(sample.filter((word) => !group.includes(word)))];
    if (members.length < 2 || outsiders.length === 0) return [];
    return members.map((member) => {
      const rest = meanOf(
        members.filter((other) => other !== member),
        vectors.dimensions,
      );
      const own = dot(rest, member);
      return (
        outsiders.reduce((sum, outsider) => sum + (1 + Math.sign(own - dot(rest, outsider))) / 2, 0) /
        outsiders.length
      );
    });
  });
  const members = groups.flat().length;
  const total = wins.reduce((sum, share) => sum + share, 0) + (members - wins.length) / 2;
  return { members, covered: wins.length, score: total / (members || 1) };
}
