import type { Card } from '../card.ts';
import type { Deck } from '../deck.ts';
import { cardsAbout, cardsMeaning, cardsNamed, cardsWithin, fitCount, memberCount } from './recognise.ts';

export interface Sources {
  /** The known categories that a row's blanks could be filled from. */
  sources: Card[];
  /** Whether they may hold words that the row's label does not cover. */
  isGuess: boolean;
}

/** Words alone may suggest a category, but never against a label: apple and cherry may be "Red things". */
export function sourcesFor(deck: Deck, label: string, words: string[]): Sources {
  const best = (cards: readonly Card[], least: number): Card[] => {
    const sound = cards.filter((card) => !card.doubtful && fitCount(card, words) >= least);
    const scoreOf = (card: Card): number => fitCount(card, words) + memberCount(card, words);
    const most = Math.max(...sound.map(scoreOf));
    return sound.filter((card) => scoreOf(card) === most);
  };
  if (!label)
    return { sources: best([...new Set(words.flatMap(deck.holding))], words.length), isGuess: false };

  // The words show which sense of a label is meant: a robin is close to "Birds of prey", and a nurse is no "Job".
  const known = words.filter((word) => deck.fitting(word).length > 0);
  const suits = ({ kind, bars, near, ...card }: Card): boolean => {
    const close = kind === 'synonyms' ? [...card.words, ...card.also] : [...bars, ...near];
    return known.filter((word) => close.includes(word)).length >= known.length / 2;
  };
  const named = [
    best(cardsNamed(deck, label).filter(suits), 0),
    best(cardsWithin(deck, label).filter(suits), 0),
    best(cardsMeaning(deck, label), Math.max(1, words.length)),
  ].find((cards) => cards.length > 0);
  if (!named) return { sources: best(cardsAbout(deck, label), Math.max(1, words.length)), isGuess: true };
  return { sources: named, isGuess: fitCount(named[0], words) < words.length / 2 };
}
