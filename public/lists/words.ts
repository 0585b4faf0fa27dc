import type { ReadingView } from '../../server/lists/contract.ts';
import { byId, create } from '../client/dom.ts';

export function showWords(id: string, words: string[], herrings: string[] = []): void {
  const stray = new Set(herrings);
  const chip = (word: string): HTMLElement =>
    stray.has(word)
      ? create(
          'li',
          { className: 'herring' },
          word,
          create('span', { className: 'unseen' }, ', only a herring'),
        )
      : create('li', { dir: 'auto' }, word);
  byId(id).replaceChildren(...words.map(chip));
}

/** What was skipped and why, and what the reader had to choose. */
export function showRemarks(id: string, { skipped, notes }: Pick<ReadingView, 'skipped' | 'notes'>): void {
  byId(id).replaceChildren(
    ...notes.map((note) => create('p', {}, note)),
    ...skipped.map(({ text, reason }) =>
      create('p', {}, 'Skipped ', create('b', { dir: 'auto' }, text), `: ${reason}`),
    ),
  );
}

/** The words with commas between, and those of the list marked. */
export function markedWords(words: string[], isListed: (word: string) => boolean): (Node | string)[] {
  return words
    .flatMap((word) => [', ', create('bdi', { className: isListed(word) ? 'yours' : '' }, word)])
    .slice(1);
}
