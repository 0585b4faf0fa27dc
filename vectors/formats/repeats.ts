/** How many repeats a notice names. */
const MOST_NAMED = 3;

/** Notes the words that come more than once. */
export interface Repeats {
  /** Whether the word was met before. `place` is asked for only if it was. */
  isRepeat(word: string, place: () => string): boolean;
  /** Undefined if there were none. */
  describe(): string | undefined;
}

/** It keeps a 64-bit hash of each word, in a tenth of the memory of a Set, which also stops at 16 million. */
export function trackRepeats(): Repeats {
  let [slots, size, repeats] = [new Int32Array(2 ** 12), 0, 0];
  const named: string[] = [];

  /** A hash takes two slots, of which the second is never 0. */
  function add(high: number, low: number): boolean {
    const mask = slots.length - 2;
    let at = (high ^ (high >>> 15)) & mask;
    for (; slots[at + 1] !== 0; at = (at + 2) & mask)
      if (slots[at] === high && slots[at + 1] === low) return false;
    slots[at] = high;
    slots[at + 1] = low;
    return true;
  }

  function grow(): void {
    const old = slots;
    slots = new Int32Array(2 * old.length);
    for (let at = 0; at < old.length; at += 2) if (old[at + 1] !== 0) add(old[at], old[at + 1]);
  }

  return {
    isRepeat(word, place) {
      if (add(hash(word, 0x9e3779b1), hash(word, 0x85ebca6b) || 1)) {
        if (++size > 0.375 * slots.length) grow();
        return false;
      }
      if (++repeats <= MOST_NAMED) named.push(`"${word.slice(0, 40)}" (${place()})`);
      return true;
    },
    describe: () =>
      repeats === 0
        ? undefined
        : named.join(', ') + (repeats > MOST_NAMED ? ` and ${repeats - MOST_NAMED} more` : ''),
  };
}

function hash(word: string, factor: number): number {
  let state = factor;
  for (let at = 0; at < word.length; at++) {
    state = Math.imul(state ^ word.charCodeAt(at), factor);
    state ^= state >>> 15;
  }
  return state;
}
