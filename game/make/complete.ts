import { GROUP_COUNT, GROUP_SIZE, HERRING_COUNT } from '../board.ts';
import type { Card } from '../card.ts';
import type { Category } from '../category.ts';
import { build } from '../deal/build.ts';
import { changed, type Draft, herringsIn } from '../deal/draft.ts';
import { avoiding } from '../deal/history.ts';
import { sketchRecipes } from '../deal/recipes.ts';
import { latecomer } from '../deal/traps/latecomer.ts';
import type { TrapShape } from '../deal/traps/trap-shape.ts';
import type { Deck } from '../deck.ts';
import { type Random, weightedDraw } from '../random.ts';
import { solve } from '../solver.ts';
import { cardsNamed, cardsNear } from './recognise.ts';
import { folded, nameOf, type Sketch, typedIn } from './sketch.ts';
import { type Sources, sourcesFor } from './sources.ts';

/** A sketch with its blanks filled, and a note on each that could not be. */
export interface Completion extends Pick<Sketch, 'categories' | 'herrings'> {
  notes: string[];
}

/** A row that the maker has begun. */
interface Begun extends Sources {
  index: number;
  label: string;
  words: string[];
  /** Whether it has a word that must not be helped with. */
  isHeld: boolean;
}

/** How many readings of the begun rows are tried. Only the last doubts the maker's words, which is slow where they clash. */
const READINGS = 3;

/** Each step harder to spot makes a category this much less likely to be what the maker meant. */
const SPOT_DECAY = 0.1;

const AMBIGUOUS = 'Some of your words fit more than one row, so a player may find a second answer.';

/** Starts a word that holds a place which only the maker can fill. It cannot be typed. */
const GAP = '\0';

/**
 * Deals the rest of a board around a sketch, and changes nothing that was typed. No `held` word is dealt, and a
 * row with one is left as it is. It has one solution, or else a note that says not. Undefined if nothing could be dealt.
 */
export function complete(
  sketch: Sketch,
  whole: Deck,
  random: Random,
  held: ReadonlySet<string> = new Set(),
): Completion | undefined {
  const own = folded(sketch);
  const begun = own.categories.flatMap(({ label, words }, index): Begun | [] => {
    const isHeld = words.some((word) => held.has(word.toLowerCase()));
    const found = isHeld ? { sources: [], isGuess: false } : sourcesFor(whole, label, words);
    return label || words.length > 0 ? { index, label, words, isHeld, ...found } : [];
  });
  let ambiguous: Completion | undefined;
  for (let reading = 1; reading <= READINGS; reading++) {
    const groups = apart(begun.map((row) => groupFor(whole, row, random)));
    const deck = whole.around({ words: typedIn(own), groups, isYoung: false });
    const dealtFrom = reading < READINGS ? trusting(deck, begun, own.herrings) : deck;
    for (const recipe of sketchRecipes(seating(begun, own.herrings, held))) {
      const draft = build(dealtFrom, recipe, avoiding([]), random);
      if (!draft) continue;
      const completion = { ...filledFrom(draft, sketch, begun), notes: begun.flatMap(noteOn) };
      if (solve(draft.words, deck.fitting, GROUP_COUNT).length === 1) return completion;
      ambiguous = { ...completion, notes: [...completion.notes, AMBIGUOUS] };
      break;
    }
  }
  return ambiguous;
}

/** A deck that takes the maker's word for where each typed word belongs, since no deal can mend a clash among them. */
function trusting(deck: Deck, begun: Begun[], herrings: string[]): Deck {
  const cards = deck.list?.cards ?? [];
  const homes = new Map<string, Card[]>(herrings.map((word) => [word, []]));
  for (const [place, { words }] of begun.entries()) for (const word of words) homes.set(word, [cards[place]]);
  return { ...deck, fitting: (word) => homes.get(word) ?? deck.fitting(word) };
}

/** A row as a category to deal from. It also keeps off the board whatever might fit it. */
function groupFor(deck: Deck, { index, label, words, sources, isGuess }: Begun, random: Random): Category {
  const source = weightedDraw(sources, ({ spot }) => SPOT_DECAY ** spot)(random);
  const isExact = source && !isGuess && (!label || cardsNamed(deck, label).includes(source));
  const seeming = [...(source ? [source] : []), ...(isExact ? [] : cardsNear(deck, label, words))];
  const gaps = Array.from({ length: GROUP_SIZE - words.length }, (_, place) => `${GAP}${index}${place}`);
  return {
    label: label || (source?.label ?? ''),
    kind: source?.kind ?? 'theme',
    origin: 'theme',
    words: [...new Set([...words, ...(source?.words ?? gaps)])],
    also: source?.also ?? [],
    close: seeming.flatMap(({ bars }) => [...bars]),
    near: isExact ? source.near : [],
    beside: source?.beside,
    bait: [],
  };
}

/** The maker set these rows side by side, so mere closeness to one does not keep a word out of another. */
function apart(groups: Category[]): Category[] {
  const members = new Set(groups.flatMap(({ words }) => words));
  return groups.map((group) => ({ ...group, close: group.close.filter((word) => !members.has(word)) }));
}

/** Opens a draft with all that was typed, which is the maker's choice and so is not asked to be fair. */
function seating(begun: Begun[], herrings: string[], held: ReadonlySet<string>): TrapShape {
  const words = [...begun.flatMap((row) => row.words), ...herrings];
  return {
    name: 'typed',
    herrings: herrings.length,
    set(empty, choose) {
      const { deck, roles } = empty;
      const seated = changed(empty, {
        roles: roles.slice(begun.length),
        rows: (deck.list?.cards ?? []).map((card, place) => ({ card, words: begun[place].words })),
        traps: [{ type: 'stray', label: '', herrings, words: [] }],
        words,
        // No word is dealt that shares a root with one of these.
        stems: [...words, ...held].flatMap(deck.stemsOf),
      });
      return herrings.reduce(
        (draft) => latecomer(0, 3).set(draft, choose) ?? latecomer(0, 2).set(draft, choose) ?? draft,
        seated,
      );
    },
  };
}

function filledFrom(draft: Draft, sketch: Sketch, begun: Begun[]): Omit<Completion, 'notes'> {
  const dealt = draft.rows.slice(begun.length);
  const categories = Array.from({ length: GROUP_COUNT }, (_, index) => {
    const place = begun.findIndex((row) => row.index === index);
    const [{ card, words }] = place < 0 ? dealt.splice(0, 1) : [draft.rows[place]];
    const typed = sketch.categories[index] ?? { label: '', words: [] };
    return {
      label: place >= 0 && begun[place].label ? typed.label : card.label,
      words: filled(typed.words, words, GROUP_SIZE),
    };
  });
  return { categories, herrings: filled(sketch.herrings, herringsIn(draft), HERRING_COUNT) };
}

/** The typed words in their own places and spelling. `dealt` starts with them, and goes on with the rest. */
function filled(typed: string[], dealt: string[], length: number): string[] {
  const rest = dealt
    .slice(typed.filter((word) => word.trim()).length)
    .filter((word) => !word.startsWith(GAP));
  return Array.from({ length }, (_, place) => (typed[place]?.trim() ? typed[place] : (rest.shift() ?? '')));
}

function noteOn({ index, label, words, isHeld, sources, isGuess }: Begun): string | [] {
  const isFull = words.length === GROUP_SIZE;
  const name = nameOf(label, index);
  if (isFull && label) return [];
  if (sources.length > 0)
    return isGuess ? `Kipper had to guess at ${name}, so check that its words belong.` : [];
  if (isHeld) return `Kipper left ${name} alone, since it has a word from a game that you have not finished.`;
  if (isFull) return `Kipper cannot tell what links ${name}, so its label is up to you.`;
  return label
    ? `Kipper does not know ${name}, so its empty boxes are up to you.`
    : `Kipper knows no group with the words of ${name}, so the rest of it is up to you.`;
}
