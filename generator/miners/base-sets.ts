import { countOf } from '../lexicon/lexicon.ts';
import { reach, sensesOf } from '../lexicon/wordnet.ts';
import { ranked } from '../space.ts';
import { membersOf, wordsIn } from './members.ts';
import type { Find, Ground } from './miner.ts';

/** A set so well known that a player can spot its members in disguise. */
export interface BaseSet {
  /** "an animal" */
  one: string;
  /** "animals" */
  many: string;
  /** Members that nobody would dispute, best known first. */
  clear: string[];
  /** Every listed word that has such a meaning. */
  all: string[];
}

/** Each set's names, the WordNet nouns that it lies below, and three members that fix its middle. */
const BASES = [
  ['an animal', 'animals', 'placental, marsupial, reptile, amphibian', 'goat wolf rabbit'],
  ['a bird', 'birds', 'bird', 'sparrow owl goose'],
  ['a fish', 'fish', 'fish, saltwater fish, freshwater fish', 'trout cod eel'],
  ['an insect', 'insects', 'insect', 'moth wasp beetle'],
  ['a body part', 'body parts', 'body part', 'knee chin ear'],
  ['a tree', 'trees', 'tree', 'oak birch pine'],
  ['a fruit', 'fruits', 'edible fruit', 'pear plum lime'],
  ['a vegetable', 'vegetables', 'vegetable', 'carrot pea leek'],
  ['a drink', 'drinks', 'beverage', 'tea beer cider'],
  ['a color', 'colors', 'chromatic color, achromatic color', 'red pink gray'],
  ['a number', 'numbers', 'digit, large integer', 'two eight ten'],
  ['a metal', 'metals', 'metallic element, alloy', 'tin iron gold'],
  ['something to wear', 'things to wear', 'clothing, footwear', 'hat coat sock'],
  ['a vehicle', 'vehicles', 'wheeled vehicle, public transport', 'car van tram'],
  ['a relative', 'relatives', 'relative', 'aunt son dad'],
  ['an instrument', 'instruments', 'musical instrument', 'harp drum horn'],
  ['a tool', 'tools', 'tool', 'hammer drill rake'],
  ['a container', 'containers', 'container', 'jar box bag'],
  ['a piece of furniture', 'pieces of furniture', 'furniture', 'bed desk sofa'],
  ['a boat', 'boats', 'boat, ship', 'canoe ferry yacht'],
  ['a dessert', 'desserts', 'dessert, pastry, cake', 'pie tart pudding'],
  ['a meat', 'meats', 'meat', 'ham beef lamb'],
  ['a grain', 'grains', 'cereal', 'rye oat rice'],
  ['a plant', 'plants', 'vascular plant', 'rose fern ivy'],
  ['a body of water', 'bodies of water', 'body of water', 'sea lake pond'],
  ['a kind of weather', 'kinds of weather', 'atmospheric phenomenon', 'rain hail fog'],
  ['a dwelling', 'dwellings', 'housing', 'hut cabin villa'],
  ['a weapon', 'weapons', 'weapon', 'sword spear bow'],
  ['a fabric', 'fabrics', 'fabric', 'silk wool lace'],
  [
    'a unit of measure',
    'units of measure',
    'linear unit, mass unit, weight unit, volume unit',
    'inch mile gram',
  ],
  ['a unit of time', 'units of time', 'time unit', 'hour day minute'],
];

/** Least nearness to the set's middle, for a noun's first meaning and for its second. */
const CLEAR_NEARNESS = [3, 4];

/** WordNet files these under one of the sets, but few players would. */
const FAR_FETCHED = new Set(
  'nanny hind pout fries sour potion racer sire heir infant mink tails nappy napkin hock mil gig hoy madder pair'.split(
    ' ',
  ),
);

/** Four miners ask for the same sets. */
const BY_GROUND = new WeakMap<Ground, BaseSet[]>();

export function baseSets(ground: Ground): BaseSet[] {
  const sets = BY_GROUND.get(ground) ?? findBaseSets(ground);
  BY_GROUND.set(ground, sets);
  return sets;
}

function findBaseSets(ground: Ground): BaseSet[] {
  const { lexicon, space } = ground;
  return BASES.map(([one, many, roots, examples]) => {
    const below = roots.split(', ').flatMap((root) => {
      const top = sensesOf(lexicon.wordnet, root).find(({ synset }) => synset.pos === 'noun');
      return top ? [...reach(lexicon.wordnet, top.synset, 'hyponym').keys()] : [];
    });
    const members = membersOf(ground, below);
    const nearness = space.nearnessTo(examples.split(' '));
    const clear = members.filter(
      ({ word, sense }) => nearness(word) >= (CLEAR_NEARNESS[sense.rank - 1] ?? Infinity),
    );
    return {
      one,
      many,
      clear: ranked(
        wordsIn(clear).filter((word) => !FAR_FETCHED.has(word)),
        (word) => countOf(lexicon, word),
      ),
      all: wordsIn(members),
    };
  });
}

/**
 * Dresses a base set in disguises: one for each clear member that has any, so that no member is
 * hidden twice. The disguises of all other members still fit.
 */
export function disguise(
  base: BaseSet,
  disguisesOf: (member: string) => string[],
  isGood: (word: string, member: string) => boolean = () => true,
): Pick<Find, 'words' | 'also' | 'notes'> {
  const best = base.clear.flatMap((member) => {
    const word = disguisesOf(member).find((other) => !base.all.includes(other) && isGood(other, member));
    return word ? [[word, member] as const] : [];
  });
  return {
    words: [...new Set(best.map(([word]) => word))],
    also: base.all.flatMap(disguisesOf),
    // Where one word hides two members, the better known is shown.
    notes: Object.fromEntries(best.toReversed()),
  };
}
