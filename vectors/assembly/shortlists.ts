// AssemblyScript: for each word, the neighbours that might still be among its best `k`.
//
// An entry is 64 bits: the estimate above, and the neighbour's index, inverted, below. So a greater entry
// is a better one, and ties go to the earlier word.

import { cosine, SCALE, slack } from './unit-vectors';

/** Each word has room for more than `k` entries, an even number, so that it is seldom weeded. */
let lists: usize;
let room: usize;
let k: usize;
let sizes: usize;
/** For each word, an estimate that a neighbour must beat to have a chance. */
export let floors: usize;

export function setUpLists(
  listsAt: usize,
  sizesAt: usize,
  floorsAt: usize,
  most: usize,
  entries: usize,
): void {
  lists = listsAt;
  sizes = sizesAt;
  floors = floorsAt;
  k = most;
  room = entries;
}

/** Adds a neighbour that beats the word's floor. It writes either way, since a branch would be mispredicted. */
export function offer(word: usize, neighbour: usize, estimate: i32): void {
  let size = load<usize>(sizes + word * 4);
  const entry = lists + (word * room + size) * 8;
  size += (estimate > load<i32>(floors + word * 4)) as usize;
  store<i32>(entry, ~neighbour as i32);
  store<i32>(entry, estimate, 4);
  store<usize>(sizes + word * 4, size);
  if (size === room) makeRoom(word);
}

/** Leaves the word's best `k` at the start of its list, best first: an index and an exact score each. */
export function finish(word: usize): void {
  weed(word, 0);
  rank(word);
  for (let entry = lists + word * room * 8; entry < lists + (word * room + k) * 8; entry += 8) {
    store<i32>(entry, ~load<i32>(entry));
    store<i32>(entry, ordered(load<i32>(entry, 4)), 4);
  }
}

function makeRoom(word: usize): void {
  weed(word, (room - k) >> 2);
  if (load<usize>(sizes + word * 4) <= (k + room) >> 1) return;
  // So many are level that only their exact scores can part them. Those then serve as estimates.
  rank(word);
  for (let entry = lists + word * room * 8; entry < lists + (word * room + k) * 8; entry += 8)
    store<i32>(entry, (reinterpret<f32>(ordered(load<i32>(entry, 4))) * SCALE * SCALE) as i32, 4);
}

/** Raises the floor by bisection until at most `spare` more than `k` beat it, and drops those that have no chance. */
function weed(word: usize, spare: usize): void {
  const first = lists + word * room * 8;
  const end = first + load<usize>(sizes + word * 4) * 8;
  if ((end - first) % 16 !== 0) store<i32>(end, i32.MIN_VALUE, 4);
  let low = load<i32>(floors + word * 4);
  let high = (SCALE * SCALE) as i32;
  while (high > low + slack) {
    const middle = (low >> 1) + (high >> 1);
    const above = countAbove(first, end, middle);
    low = select(middle, low, above >= k);
    high = select(high, middle, above >= k);
    if (above >= k && above <= k + spare) break;
  }
  // The k that beat `low` may each be overestimated by the slack, and another underestimated by as much.
  const floor = max(low - 2 * slack, load<i32>(floors + word * 4));
  let kept = first;
  for (let entry = first; entry < end; entry += 8) {
    const hasChance = load<i32>(entry, 4) > floor;
    store<i64>(kept, load<i64>(entry));
    kept += (hasChance as usize) << 3;
  }
  store<i32>(floors + word * 4, floor);
  store<usize>(sizes + word * 4, (kept - first) >> 3);
}

function countAbove(first: usize, end: usize, estimate: i32): usize {
  const bar = i32x4.splat(estimate);
  let counts = i32x4.splat(0);
  for (let two = first; two < end; two += 16) counts = i32x4.sub(counts, i32x4.gt_s(v128.load(two), bar));
  return i32x4.extract_lane(counts, 1) + i32x4.extract_lane(counts, 3);
}

/** Puts exact scores in place of a list's estimates, sorts it, and keeps the best `k`. */
function rank(word: usize): void {
  const first = lists + word * room * 8;
  const end = first + load<usize>(sizes + word * 4) * 8;
  for (let entry = first; entry < end; entry += 8)
    store<i32>(entry, ordered(reinterpret<i32>(cosine(word, ~load<usize>(entry)))), 4);
  for (let entry = first + 8; entry < end; entry += 8) {
    const moving = load<i64>(entry);
    let slot = entry;
    for (; slot > first && moving > load<i64>(slot - 8); slot -= 8) store<i64>(slot, load<i64>(slot - 8));
    store<i64>(slot, moving);
  }
  store<usize>(sizes + word * 4, k);
}

/** Turns a float's bits into an integer that sorts as the float does, and back again. */
function ordered(bits: i32): i32 {
  return bits ^ ((bits >> 31) >>> 1);
}
