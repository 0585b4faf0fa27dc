import { cuss } from 'cuss';
import { type BlockList, partsOf, stretchesOf } from '../../catalog/blocked.ts';

/** People's real names, which the blocked list or the profanity list also holds. */
const REAL_NAMES = new Set(
  `abid alla amour bong cummings dix dong fu geni gore gunner haji hicks ho hori ike jesus kwa ky lac lat lolita
  lynch mick noonan paddy randy sahib savage shiv stagg tor usama whit willie willy`.split(/\s+/),
);

/** What is typed in place of a letter. */
const STAND_INS: Record<string, string> = {
  0: 'o',
  1: 'i',
  3: 'e',
  4: 'a',
  5: 's',
  7: 't',
  '@': 'a',
  $: 's',
  '!': 'i',
};

/** With single spaces, and without the controls that would reverse the text around it. */
export function tidyName(typed: string): string {
  return typed
    .normalize('NFC')
    .replace(/\p{Bidi_Control}/gu, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Whole words are checked, and never parts of them, so that Cassandra and Ana L can play. */
export function allowsName({ blocked, allowed }: BlockList, name: string): boolean {
  const isListed = (term: string): boolean =>
    !allowed.has(term) && (blocked.has(term) || (Object.hasOwn(cuss, term) && cuss[term] > 0));
  return !readingsOf(name)
    .flatMap((reading) => stretchesOf(partsOf(reading.toLowerCase())))
    .filter((term) => !REAL_NAMES.has(term))
    .some((term) => isListed(term) || isListed(term.replace(/(?<=\w{4})s$/, '')));
}

/** The name as typed, and with each common disguise taken off. */
function readingsOf(name: string): string[] {
  const bare = name.normalize('NFKD').replace(/[\p{M}\p{DI}]/gu, '');
  return [
    name,
    bare.replace(/\d/g, ' '),
    bare.replace(/\d|(?<=\p{Ll})(?=\p{Lu})/gu, ' '),
    bare.replace(/./g, (sign) => STAND_INS[sign] ?? sign),
    bare.replace(/(?<=(?<!\p{L})\p{L})\P{L}+(?=\p{L}(?!\p{L}))/gu, ''),
  ];
}
