import type { Group } from '../game/board.ts';

/** The longest example that a report quotes in full. */
const LONGEST_EXAMPLE = 60;

/** Text from a file or a player, without the control characters that could drive a terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, ' ');
}

/** A group's words, each with any note after it: "sore (soar)". */
export function withNotes({ words, notes = {} }: Group, format = (word: string): string => word): string[] {
  return words.map(
    (word) => format(word) + (Object.hasOwn(notes, word) ? ` (${printable(notes[word])})` : ''),
  );
}

export function formatCount(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? noun : plural}`;
}

export function formatExamples(items: string[], most = 10): string {
  const rest = items.length - most;
  const shown = items
    .slice(0, most)
    .map((item) => (item.length > LONGEST_EXAMPLE ? `${item.slice(0, LONGEST_EXAMPLE)}…` : item));
  return shown.join(', ') + (rest > 0 ? ` and ${rest.toLocaleString('en')} more` : '');
}

/** Shows progress on standard error: one line that updates on a terminal, a line a quarter in a log. */
export function progressReporter(): (step: string, fraction?: number) => void {
  const { stderr } = process;
  const stride = stderr.isTTY ? 1 : 25;
  let shown = '';
  return (step, fraction) => {
    const percent = fraction === undefined ? undefined : Math.floor((fraction * 100) / stride) * stride;
    const line = percent === undefined ? `${step}…` : `${step}: ${percent}%`;
    if (line === shown) return;
    shown = line;
    stderr.write(stderr.isTTY && percent !== undefined && percent < 100 ? `${line}\r` : `${line}\n`);
  };
}
