import { GROUP_SIZE } from '../../game/board.ts';
import { isWordplay } from '../../game/category.ts';
import { mineAnagrams } from './anagrams.ts';
import { mineClipped } from './clipped.ts';
import { mineClusters } from './clusters.ts';
import { mineCompounds } from './compounds.ts';
import { withSureWords } from './doubt.ts';
import { mineHidden } from './hidden.ts';
import { mineHomophones } from './homophones.ts';
import { mineKinds } from './kinds.ts';
import type { Find, Ground, Miner } from './miner.ts';
import { mineParts } from './parts.ts';
import { mineRhymes } from './rhymes.ts';
import { mineSynonyms } from './synonyms.ts';
import { mineWays } from './ways.ts';

/** Where two miners find much the same words, the earlier one names them. */
const MINERS: Miner[] = [
  doubting(mineParts, 4.8),
  doubting(mineKinds, 5.2),
  doubting(mineWays, 3.5),
  doubting(mineSynonyms, 3.5),
  mineClusters,
  doubting(mineCompounds),
  mineHomophones,
  mineHidden,
  mineClipped,
  mineRhymes,
  mineAnagrams,
];

/** A find with more than this share of its members in an earlier one is the same category again. */
const REPEAT_SHARE = 0.6;

export function mineAll(ground: Ground, onProgress: (fraction: number) => void): Find[] {
  const kept: Find[] = [];
  MINERS.forEach((miner, index) => {
    const finds = miner(ground).filter(({ words }) => words.length >= GROUP_SIZE);
    // Narrow sets go first, since "Citrus fruits" says more of the same words than "Fruits" does.
    for (const find of finds.sort((a, b) => a.also.length - b.also.length)) {
      if (!kept.some((earlier) => repeats(find, earlier))) kept.push(find);
    }
    onProgress((index + 1) / MINERS.length);
  });
  return kept;
}

/** For a miner that can be wrong about a member. Above `nearness`, review removes about one in ten or fewer. */
function doubting(miner: Miner, nearness?: number): Miner {
  return (ground) => miner(ground).map((find) => withSureWords(find, ground.space, nearness));
}

function repeats(find: Find, earlier: Find): boolean {
  if (find.label === earlier.label) return true;
  if (isWordplay(find.kind)) return false;
  return find.words.filter((word) => earlier.words.includes(word)).length > REPEAT_SHARE * find.words.length;
}
