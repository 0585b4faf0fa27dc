import { remembering } from '../../game/collections.ts';
import { IRREGULAR_NOUNS, IRREGULAR_VERBS, rootsOf, spellingKey } from '../../game/word-forms.ts';
import { countOf, type Lexicon } from '../lexicon/lexicon.ts';
import { sensesOf } from '../lexicon/wordnet.ts';
import { pluralForm, pluralOf } from '../miners/wording.ts';
import { ranked } from '../space.ts';

/** The endings, each named as a label may show it, with its letters and the part of speech that takes it. */
export const ENDINGS = {
  plural: { suffix: 's', pos: 'noun' },
  'past tense': { suffix: 'ed', pos: 'verb' },
  '-ing': { suffix: 'ing', pos: 'verb' },
  '-er': { suffix: 'er', pos: 'adj' },
  '-est': { suffix: 'est', pos: 'adj' },
} as const;
export type Ending = '' | keyof typeof ENDINGS;

/** One way to take a listed word: "travelled" is "travel" in the past tense, and "colour" is "color". */
export interface Form {
  base: string;
  ending: Ending;
}

const IRREGULAR: Partial<Record<Ending, Map<string, string>>> = {
  plural: new Map(IRREGULAR_NOUNS.map(([base, plural]) => [base, plural])),
  'past tense': new Map(IRREGULAR_VERBS.map(([base, past]) => [base, past])),
};
const IRREGULAR_BASES = new Map([...IRREGULAR_NOUNS, ...IRREGULAR_VERBS].map(([base, form]) => [form, base]));

const PREFIX = /^(a|be|fore?|mis|out|over|re|under|un|up|with)/;

/** A form that is said less often than this is a slip or a curiosity. */
const FEWEST_USES = 3;

/** Two spellings are one word if they share this many of their meanings. A tyre never tires. */
const SHARED_SENSES = 0.6;

export interface Forms {
  /** The word as it stands comes first. */
  of(word: string): Form[];
  /** A word or phrase with an ending, if English has it so. */
  inflect(base: string, ending: Ending): string | undefined;
  /** The word's other spellings, whatever they mean. */
  otherSpellings(word: string): string[];
}

export function createForms(lexicon: Lexicon): Forms {
  const { wordnet } = lexicon;
  const canBe = (word: string, pos: string): boolean =>
    sensesOf(wordnet, word).some(({ synset }) => synset.pos === pos);
  const otherSpellings = remembering((word: string) => {
    const lemmas = new Set(sensesOf(wordnet, word).flatMap(({ synset }) => synset.lemmas));
    const key = spellingKey(word);
    return [...lemmas].filter(
      (other) => other !== word && other[0] === word[0] && spellingKey(other) === key,
    );
  });
  const withSpellings = (word: string): string[] => [
    word,
    ...otherSpellings(word).filter((other) => {
      const senses = sensesOf(wordnet, other);
      return (
        senses.filter(({ synset }) => synset.lemmas.includes(word)).length >= SHARED_SENSES * senses.length
      );
    }),
  ];

  const formsOf = (base: string, ending: keyof typeof ENDINGS): string[] => {
    const { suffix, pos } = ENDINGS[ending];
    const irregular = irregularForm(base, ending);
    return canBe(base, pos) ? (irregular ? [irregular] : spellingsWith(base, suffix)) : [];
  };
  const inflect = (base: string, ending: Ending): string | undefined => {
    if (ending === '') return base;
    const forms =
      ending === 'plural' && !IRREGULAR.plural?.has(base) && !pluralOf(lexicon, base)
        ? []
        : formsOf(base, ending);
    return ranked(forms, (form) => countOf(lexicon, form)).find(
      (form) => countOf(lexicon, form) >= FEWEST_USES,
    );
  };

  const of = (word: string): Form[] => {
    const roots = new Set([IRREGULAR_BASES.get(word) ?? word, ...rootsOf(word)]);
    const inflected = (Object.keys(ENDINGS) as (keyof typeof ENDINGS)[]).flatMap((ending) =>
      [...roots]
        .filter((root) => root !== word && formsOf(root, ending).includes(word))
        .flatMap(withSpellings)
        .map((base) => ({ base, ending })),
    );
    return [...withSpellings(word).map((base): Form => ({ base, ending: '' })), ...inflected];
  };
  return { of: remembering(of), inflect, otherSpellings };
}

/** A verb keeps its ways behind a prefix: arose, withdrew. */
function irregularForm(base: string, ending: Ending): string | undefined {
  const [prefix = ''] = (ending === 'past tense' && PREFIX.exec(base)) || [];
  const forms = IRREGULAR[ending];
  const rest = forms?.get(base.slice(prefix.length));
  return forms?.get(base) ?? (rest && prefix + rest);
}

/** The ways that the rules allow: hopped, but both traveled and travelled. */
function spellingsWith(base: string, suffix: string): string[] {
  if (suffix === 's') return [pluralForm(base), base.endsWith('o') ? `${base}es` : `${base}s`];
  if (base.endsWith('e'))
    return [(suffix === 'ing' && /[eoy]e$/.test(base) ? base : base.slice(0, -1)) + suffix];
  if (suffix !== 'ing' && /[^aeiou]y$/.test(base)) return [`${base.slice(0, -1)}i${suffix}`];
  const [plain, doubled] = [base + suffix, base + base.at(-1) + suffix];
  if (!/([^aeiou]|qu)[aeiou][^aeiouwxy]$/.test(base)) return [plain];
  return /^(s?qu|[^aeiouy]*)[aeiou].$/.test(base) ? [doubled] : [plain, doubled];
}
