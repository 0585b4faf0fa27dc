import { openKernel, type Workspace } from './kernel.ts';

/** Words in a block: two blocks of vectors and their lists stay in the processor's cache. Whole tiles fit in it. */
const BLOCK = 240;

/** A lock has a cache line to itself. */
const LOCK_STRIDE = 16;

/** What the threads share besides the workspace. */
export interface Schedule {
  /** How many stripes have been taken. */
  taken: Int32Array;
  /** One for each block. Its holder alone may change the lists of that block's words. */
  locks: Int32Array;
}

export function createSchedule(count: number): Schedule {
  const shared = (length: number): Int32Array => new Int32Array(new SharedArrayBuffer(4 * length));
  return { taken: shared(1), locks: shared(Math.ceil(count / BLOCK) * LOCK_STRIDE) };
}

/** Takes stripes of the upper triangle until there are none left, and yields the share done after each. */
export function* workStripes(workspace: Workspace, { taken, locks }: Schedule): Generator<number> {
  const { scan } = openKernel(workspace);
  const { count, at } = workspace;
  const blocks = Math.ceil(count / BLOCK);
  const end = (block: number): number => Math.min(count, (block + 1) * BLOCK);
  const tryLock = (block: number): boolean => Atomics.compareExchange(locks, block * LOCK_STRIDE, 0, 1) === 0;
  const unlock = (block: number): number => Atomics.store(locks, block * LOCK_STRIDE, 0);

  for (let down = Atomics.add(taken, 0, 1); down < blocks; down = Atomics.add(taken, 0, 1)) {
    const waiting = Array.from({ length: blocks - down }, (_, offset) => down + offset);
    // A block that another thread holds goes to the back of the queue, so nobody waits while there is work.
    for (let across = waiting.shift(); across !== undefined; across = waiting.shift()) {
      const hasRows = tryLock(down);
      if (hasRows && (across === down || tryLock(across))) {
        scan(down * BLOCK, end(down), across * BLOCK, end(across), at.row + down * BLOCK * 4);
        if (across !== down) unlock(across);
      } else {
        waiting.push(across);
      }
      if (hasRows) unlock(down);
    }
    yield 1 - (1 - (down + 1) / blocks) ** 2;
  }
}
