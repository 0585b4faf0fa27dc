/** One entry of a word list, as someone typed it: "Abandon v. B2", "12. usual(ly)", "ice cream". */

const WORD = String.raw`\p{L}[\p{L}\p{M}]*`;
const WHOLE_WORD = new RegExp(`^${WORD}$`, 'u');

/** Words joined by spaces, hyphens or apostrophes. More than six make a sentence. */
const TOKEN = `${WORD}(?:[-']${WORD})*'?`;
const TERM = `${TOKEN}(?: ${TOKEN}){0,5}?`;
const WHOLE_TERM = new RegExp(`^${TERM}$`, 'u');

/** Longer than any word in a dictionary, and short enough to keep the patterns below quick. */
const LONGEST_WORD = 45;
const LONGEST_ENTRY = 500;

const PARTS_OF_SPEECH =
  'noun|verb|adjective|adverb|preposition|pronoun|conjunction|determiner|exclamation|interjection|' +
  '(?:in)?definite article|(?:modal|auxiliary|phrasal) (?:verb|v\\.)|number(?= [abc][12])|art(?=\\.)';
const ABBREVIATIONS = 'n|v|vt|vi|adj|adv|prep|pron|conj|det|exclam|interj|num|aux|pl|phr';
const GRAMMAR = `(?:${PARTS_OF_SPEECH}|${ABBREVIATIONS}|[abc][12])(?![\\p{L}'-])`;
const GRAMMAR_ALONE = new RegExp(`^${GRAMMAR}\\.?$`, 'iu');

/** A bullet, a box to tick, a rank or a letter before the word. Word's bullets are private-use characters. */
const MARKER =
  /^(?:[-*+•·–—\p{So}\p{Co}]\ufe0f?\s*|\(?#?\d+(?:[.):]\s*|\s+(?:[-–]\s)?)|\(?[a-z]\)\s*|[a-z]\.\s+|o\t)/u;

/** A note starts with a bracket, a dash, a colon, a pronunciation, a part of speech, a level or a blank to fill. */
const NOTE = String.raw`\s*(?:[(\[=:,;*†–—→…\p{So}]|_{2}|\.{3})|\s+[-/|]|\s+(?:\d\s+)?${GRAMMAR}|\t`;

/** A dictionary's "bank1" or "bank²". Shorter, as "co2" is, it needs a part of speech after it. */
const HOMOGRAPH = String.raw`(?<=\p{L}{3})[1-9]|[1-9](?=\s+${GRAMMAR})|[¹²³⁴⁵]`;
const HEAD = new RegExp(`^(${TERM})(?:${HOMOGRAPH})?(?=$|${NOTE})`, 'iu');

/** A word, and then a sentence that uses it. */
const EXAMPLE = /^((\p{L}{3,}?)\p{L}?)\.?\s+(?=\S).*(?<!\p{L})\2.*[.!?]["”]?$/iu;

/** What may follow a word in brackets or after a slash, and make a second word of it. */
const ENDING =
  '(?:e?s|(?:al)?ly|a?t?ion|ment|ness|ful|less|al|[b-t]?(?:ed|ing|er)|e?st|ity|ous|ive|ue|me|[dey])';
const ENDINGS = new RegExp(
  String.raw`^(${WORD})(?:\((${ENDING})\)|/-?(${ENDING})$| ?\(([-–]\p{L}+(?:, ?[-–]\p{L}+)*)\))`,
  'iu',
);
const OPTIONAL_LETTERS = /^(\p{L}*)\((\p{L}{1,3})\)(\p{L}+)$/u;
const ALTERNATIVES = new RegExp(`^${WORD}(?:(?:/${WORD})+|(?: / ${WORD})+)(?=$|${NOTE})`, 'iu');

const AMERICAN: [RegExp, string][] = [
  [/(?<=...)our/, 'or'],
  [/(?<=..[tb])re$/, 'er'],
  [/(?<=...[iy])se$/, 'ze'],
  [/^grey/, 'gray'],
  [/^plough/, 'plow'],
];

/** The text as the list keeps it, or undefined if it is not a single word of letters. */
export function toWord(text: string): string | undefined {
  const word = text.normalize('NFC').trim().toLowerCase();
  return word.length <= LONGEST_WORD && WHOLE_WORD.test(word) ? word : undefined;
}

/** The same for a word or a phrase. */
export function toTerm(text: string): string | undefined {
  const term = tidy(text).toLowerCase();
  return term.length <= LONGEST_WORD && WHOLE_TERM.test(term) ? term : undefined;
}

/** An entry without its marker, its quotation marks and what cannot be seen. */
export function bare(entry: string): string {
  return tidy(entry)
    .replace(MARKER, '')
    .replace(/^["“‘'](.*)["”']$/, '$1');
}

export function isMarked(entry: string): boolean {
  return MARKER.test(tidy(entry));
}

/** The words or phrases that an entry is about, without its notes: "usual(ly) adj." gives two. */
export function termsOf(entry: string): string[] {
  if (entry.length <= LONGEST_WORD && /^[a-z]+$/.test(entry)) return [entry];
  const text = bare(entry);
  const heads = variantsOf(text) ?? [exemplified(text) ?? HEAD.exec(text)?.[1] ?? ''];
  return heads.flatMap((head) => toTerm(head) ?? []);
}

/** The single word that an entry is about. A phrase has none. */
export function headword(entry: string): string | undefined {
  const [term] = termsOf(entry);
  return term !== undefined && WHOLE_WORD.test(term) ? term : undefined;
}

/** Whether a cell only tells a part of speech or a level: "noun", "adj.", "B2". */
export function isGrammarNote(text: string): boolean {
  return GRAMMAR_ALONE.test(text.trim());
}

export function isCapitalised(entry: string): boolean {
  return /^\P{L}*\p{Lu}/u.test(entry);
}

function variantsOf(text: string): string[] | undefined {
  const [, before, optional, after] = OPTIONAL_LETTERS.exec(text) ?? [];
  if (optional) return [before + after, before + optional + after];
  const [, stem, ...endings] = ENDINGS.exec(text) ?? [];
  if (stem)
    return [stem, ...(endings.join(' ').match(/\p{L}+/gu) ?? []).map((ending) => inflect(stem, ending))];
  const alternatives = ALTERNATIVES.exec(text)?.[0].split(/ ?\/ ?/);
  // "grey/gray" is one word, and the list's own spelling is the first.
  return alternatives?.filter((word, at) => at === 0 || american(word) !== american(alternatives[0]));
}

function american(word: string): string {
  return AMERICAN.reduce((text, [british, letters]) => text.replace(british, letters), word);
}

/** "create(ion)" and "happy(ly)" are spelt as the rules have it. */
function inflect(stem: string, ending: string): string {
  if (/^[aei]/i.test(ending) && /[^e]e$/i.test(stem)) return stem.slice(0, -1) + ending;
  return (/^(ly|ness|e)/i.test(ending) ? stem.replace(/(?<=..[^aeiou])y$/i, 'i') : stem) + ending;
}

function exemplified(text: string): string | undefined {
  return /^\p{L}+\.?\s+["“]?\p{Lu}/u.test(text) ? EXAMPLE.exec(text)?.[1] : undefined;
}

function tidy(text: string): string {
  return text
    .slice(0, LONGEST_ENTRY)
    .replace(/[\u00ad\u200b-\u200f\ufeff]/g, '')
    .replace(/[^\S\t]+/g, ' ')
    .replace(/[’ʼ]/g, "'")
    .replace(/[‐‑]/g, '-')
    .replace(/[ﬀ-ﬆ]/g, (ligature) => ligature.normalize('NFKC'))
    .normalize('NFC')
    .trim();
}
