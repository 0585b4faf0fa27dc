import { GROUP_SIZE } from '../../game/board.ts';
import { nearnessToOthers, type Space } from '../space.ts';
import type { Find } from './miner.ts';

/** Review removes words from the last third of a list far more often than from the rest. */
const SURE_SHARE = 2 / 3;

/**
 * Narrows the members that can be dealt with no review to those near the front of the list and at least
 * `nearness` from the others. A find with no word to spare has scraped together all four, so it has none.
 */
export function withSureWords(find: Find, space: Space, nearness = -Infinity): Find {
  const { words, sure = words } = find;
  const front = words.length > GROUP_SIZE ? Math.max(GROUP_SIZE, Math.ceil(SURE_SHARE * words.length)) : 0;
  return {
    ...find,
    sure: words
      .slice(0, front)
      .filter((word) => sure.includes(word) && nearnessToOthers(space, words, word) >= nearness),
  };
}
