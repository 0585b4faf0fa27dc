import { GROUP_SIZE } from './board.ts';
import { areAkin, type Card, numberedStems, toCard } from './card.ts';
import type { Category } from './category.ts';
import { indexBy, once, remembering } from './collections.ts';
import type { List } from './list.ts';
import { spellingKey } from './word-forms.ts';

/** A way from one card to another, through a word that they share. */
export interface Link {
  word: string;
  card: Card;
}

type CardsOf = (word: string) => readonly Card[];

/** What a deck knows before it works out any links. */
interface Pile {
  /** How many categories there are, those with too few words to deal included. */
  size: number;
  cards: Card[];
  /** The cards that have a word as a member. */
  holding: CardsOf;
  /** The cards that have it as bait. */
  baiting: CardsOf;
  /** The cards that it fits, or arguably does. */
  fitting: CardsOf;
  isEasy(word: string): boolean;
  /** Set if boards are built around a list. */
  list?: DeckList;
}

export interface DeckList {
  words: ReadonlySet<string>;
  isYoung: boolean;
  cards: Card[];
  /** The list's groups that have a word as a member. */
  holding: CardsOf;
  /** Whether the list has a word in another spelling. */
  respells(word: string): boolean;
}

/** The categories that can be dealt from a word list, indexed by word. */
export interface Deck extends Pile {
  /** From a card's members, to cards on other subjects that a player would take them for. */
  decoysOf(card: Card): readonly Link[];
  /** From a decoy's bait, to every other card that has it. */
  holdersOf(decoy: Card): readonly Link[];
  /** Those of them that are on another subject. */
  ownersOf(decoy: Card): readonly Link[];
  stemsOf(word: string): number[];
  /** The same deck with only the words and senses that a child knows.  */
  forChildren(): Deck;
  /** A deck whose groups are a list's, and whose herrings are this one's. It shares these cards, so it is small. */
  around(list: List): Deck;
}

export interface DeckWords {
  /** Only these are dealt. */
  listed: string[];
  /** Whether a child knows a word, in some sense. */
  isEasy?: (word: string) => boolean;
}

export function createDeck(categories: Category[], { listed, isEasy = () => true }: DeckWords): Deck {
  const known = new Set(listed);
  const all = categories.map((category, id) => toCard(category, id));
  const fitting = byWord(all, fitsOf);

  const pileOf = (membersOf: (card: Card) => string[], allows: (word: string) => boolean): Pile => {
    const cards = all
      .map((card): Card => {
        const words = membersOf(card).filter(allows);
        const bait = card.bait.filter((word) => words.includes(word));
        return { ...card, words, bait, near: card.near.filter(allows) };
      })
      .filter(({ words }) => words.length >= GROUP_SIZE);
    return { size: all.length, ...indexed(cards), fitting, isEasy };
  };
  const whole = pileOf(
    ({ words }) => words,
    (word) => known.has(word),
  );
  const young = once(() =>
    pileOf(
      ({ child }) => child,
      (word) => known.has(word) && isEasy(word),
    ),
  );

  const around = (list: List): Deck => {
    const cards = list.groups.map((group, place) => toCard(group, all.length + place, true));
    const forChildren = (): Pile =>
      withList(
        young(),
        list,
        cards.filter(({ child }) => child.length > 0),
      );
    return linked(withList(whole, list, cards), forChildren, around);
  };
  return linked(whole, young, around);
}

function linked(pile: Pile, youngPile: () => Pile, around: Deck['around']): Deck {
  const holdersOf = remembering((decoy: Card) => linksFrom(decoy, decoy.bait, pile.holding));
  return {
    ...pile,
    isEasy: remembering(pile.isEasy),
    stemsOf: remembering(numberedStems),
    decoysOf: remembering((card) => strangersTo(card, linksFrom(card, card.words, pile.baiting))),
    holdersOf,
    ownersOf: remembering((decoy) => strangersTo(decoy, holdersOf(decoy))),
    forChildren: once(() => linked(youngPile(), youngPile, around)),
    around,
  };
}

function withList(under: Pile, { words, groups, isYoung }: List, cards: Card[]): Pile {
  const own = { ...indexed(cards), fitting: byWord(cards, fitsOf) };
  const both = (index: 'holding' | 'baiting' | 'fitting'): CardsOf =>
    remembering((word) => [...own[index](word), ...under[index](word)]);
  const [listed, spellings] = [new Set(words), new Set(words.map(spellingKey))];
  return {
    size: under.size + groups.length,
    cards: [...under.cards, ...cards],
    holding: both('holding'),
    baiting: both('baiting'),
    fitting: both('fitting'),
    isEasy: under.isEasy,
    list: {
      words: listed,
      isYoung,
      cards,
      holding: own.holding,
      respells: remembering((word) => !listed.has(word) && spellings.has(spellingKey(word))),
    },
  };
}

function indexed(cards: Card[]): Pick<Pile, 'cards' | 'holding' | 'baiting'> {
  return { cards, holding: byWord(cards, ({ words }) => words), baiting: byWord(cards, ({ bait }) => bait) };
}

function fitsOf({ words, also }: Card): Set<string> {
  return new Set([...words, ...also]);
}

function linksFrom(from: Card, words: string[], cardsOf: CardsOf): Link[] {
  return words.flatMap((word) => cardsOf(word).flatMap((card) => (card === from ? [] : { word, card })));
}

function strangersTo(card: Card, links: readonly Link[]): Link[] {
  return links.filter((link) => !areAkin(card, link.card));
}

function byWord(cards: Card[], wordsOf: (card: Card) => Iterable<string>): CardsOf {
  const index = indexBy(cards, wordsOf);
  return (word) => index.get(word) ?? [];
}
