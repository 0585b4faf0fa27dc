import { GROUP_SIZE } from './board.ts';
import { type Category, isWordplay, type Scores, scoresOf } from './category.ts';
import { indexBy, remembering } from './collections.ts';
import { labelWords, stemsOf } from './word-forms.ts';

/** A category, made ready for quick questions. */
export interface Card extends Omit<Category, keyof Scores>, Scores {
  /** Its place among all the categories. */
  id: number;
  /** Every word that must not share its board, except as one of its four. */
  bars: Set<string>;
  /** The roots of the words in its label. */
  labelStems: number[];
  isWordplay: boolean;
  /** How readily it is dealt. */
  weight: number;
}

/** A way from one card to another, through a word that they share. */
export interface Link {
  word: string;
  card: Card;
}

/** The categories that can be dealt from a word list, indexed by word. */
export interface Deck {
  /** How many categories there are, those with too few words to deal included. */
  size: number;
  cards: Card[];
  /** The cards that have a word as a member. */
  holding(word: string): readonly Card[];
  /** The cards that a word fits, or arguably does. */
  fitting(word: string): readonly Card[];
  /** From a card's members, to cards on other subjects that a player would take them for. */
  decoysOf(card: Card): readonly Link[];
  /** From a decoy's bait, to every other card that has it. */
  holdersOf(decoy: Card): readonly Link[];
  /** Those of them that are on another subject. */
  ownersOf(decoy: Card): readonly Link[];
  /** A word's roots, numbered so that they are quick to compare. */
  stemsOf(word: string): number[];
  isEasy(word: string): boolean;
  preferred: ReadonlySet<string>;
  /** The same deck with only the words and senses that a child knows. */
  forChildren(): Deck;
}

export interface DeckWords {
  /** Only these are dealt. */
  listed: string[];
  /** These are dealt more often than the rest. */
  preferred?: string[];
  /** Whether a child knows a word, in some sense. */
  isEasy?: (word: string) => boolean;
}

/** Each point of wit makes a card this many times as likely. */
const WIT_GAIN = 2.5;

/** One shared word is a trap, and two may be chance. */
const MOST_OVERLAP = 2;

export function createDeck(
  categories: Category[],
  { listed, preferred = [], isEasy = () => true }: DeckWords,
): Deck {
  const known = new Set(listed);
  // If every word is preferred, none is.
  const favoured = new Set(preferred.length < known.size ? preferred : []);
  let roots = 0;
  const numberOf = remembering((_stem: string) => roots++);
  const stems = remembering((word: string) => stemsOf(word).map(numberOf));
  const all = categories.map((category, id): Card => {
    const { label, kind, origin, words, also, close, near, beside, notes, doubtful } = category;
    const { spot, wit, child, bait } = scoresOf(category);
    const bars = new Set([...words, ...also, ...close]);
    const labelStems = labelWords(label).flatMap(stems);
    const preferred = words.filter((word) => favoured.has(word)).length;
    // Named one by one, and not spread, so that all cards have one shape and are quick to read.
    return {
      id,
      label,
      kind,
      origin,
      words,
      also,
      close,
      near,
      beside,
      notes,
      doubtful,
      spot,
      wit,
      child,
      bait,
      bars,
      labelStems,
      isWordplay: isWordplay(kind),
      weight: WIT_GAIN ** wit * (1 + 12 * preferred ** 2),
    };
  });
  const shared = {
    size: all.length,
    fitting: byWord(all, ({ words, also }) => new Set([...words, ...also])),
    stemsOf: stems,
    isEasy: remembering(isEasy),
    preferred: favoured,
  };
  let young: Deck | undefined;

  const deckOf = (membersOf: (card: Card) => string[], allows: (word: string) => boolean): Deck => {
    const cards = all
      .map((card): Card => {
        const words = membersOf(card).filter(allows);
        return {
          ...card,
          words,
          bait: card.bait.filter((word) => words.includes(word)),
          near: card.near.filter(allows),
        };
      })
      .filter(({ words }) => words.length >= GROUP_SIZE);
    const [holding, baiting] = [byWord(cards, ({ words }) => words), byWord(cards, ({ bait }) => bait)];
    const holdersOf = remembering((decoy: Card) => linksFrom(decoy, decoy.bait, holding));
    return {
      ...shared,
      cards,
      holding,
      decoysOf: remembering((card) => strangersTo(card, linksFrom(card, card.words, baiting))),
      holdersOf,
      ownersOf: remembering((decoy) => strangersTo(decoy, holdersOf(decoy))),
      forChildren() {
        young ??= deckOf(
          ({ child }) => child,
          (word) => known.has(word) && shared.isEasy(word),
        );
        return young;
      },
    };
  };
  return deckOf(
    ({ words }) => words,
    (word) => known.has(word),
  );
}

/** Whether two categories are about the same thing, so that players could not keep them apart. */
export function areAkin(a: Card, b: Card): boolean {
  return overlap(a, b) > MOST_OVERLAP || overlap(b, a) > MOST_OVERLAP;
}

function overlap({ words }: Card, { bars }: Card): number {
  let count = 0;
  for (const word of words) if (bars.has(word)) count++;
  return count;
}

function linksFrom(from: Card, words: string[], cardsOf: (word: string) => readonly Card[]): Link[] {
  return words.flatMap((word) => cardsOf(word).flatMap((card) => (card === from ? [] : { word, card })));
}

function strangersTo(card: Card, links: readonly Link[]): Link[] {
  return links.filter((link) => !areAkin(card, link.card));
}

function byWord(cards: Card[], wordsOf: (card: Card) => Iterable<string>): (word: string) => readonly Card[] {
  const index = indexBy(cards, wordsOf);
  return (word) => index.get(word) ?? [];
}
