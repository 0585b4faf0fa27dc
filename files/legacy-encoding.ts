import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import iconv from 'iconv-lite';

const WESTERN = 'windows-1252';

/** What chardet misses in a short text, or does not know: Central European, an old Mac's and DOS's. */
const ALSO_TRIED = ['windows-1250', 'macintosh', 'cp850', 'windows-1251', 'gb18030'];

const SAMPLE_BYTES = 2 ** 16;

/** With so many words that are not ASCII, chardet can tell one Latin alphabet from another. */
const ENOUGH_WORDS = 30;

/** What real text does not have, and text in the wrong encoding does. */
const ODDITIES = new RegExp(
  [
    String.raw`[\x80-\x9f\ufffd\p{Co}\u2200-\u259f]`,
    String.raw`\p{L}[¿¡¹³¼½¾±¶§¤¦¨¯¸¬÷×£¥ˆ˜‡‰‹]\p{L}|[¹³¼½¾±¶¤¦¨¯¸¬ˆ˜‡‰]\p{L}|\p{L}[‚„ƒ¿¡±¶¤¦¨¯¸¬ˆ˜‰]`,
    String.raw`\p{Ll}(?![A-Z])\p{Lu}`,
    '[À-ž]{4}|(?<!\\p{L})[À-ž]{3}(?!\\p{L})',
    String.raw`[a-z][^\P{L}\p{sc=Latin}]|[^\P{L}\p{sc=Latin}][a-z]`,
  ].join('|'),
  'gu',
);

/** The encoding of text that is not UTF-8: the likeliest of those that make the least nonsense of it. */
export function legacyEncoding(bytes: Buffer): string {
  // The English in a bilingual list says nothing about its encoding, and would drown what does.
  const words = (bytes.toString('latin1', 0, SAMPLE_BYTES).match(/[@-\xff]+/g) ?? []).filter(
    (word) => !isUtf8(Buffer.from(word, 'latin1')),
  );
  const sample = Buffer.from(words.join(' '), 'latin1');
  const odditiesIn = (encoding: string): number =>
    iconv.decode(sample, encoding).match(ODDITIES)?.length ?? 0;
  if (odditiesIn(WESTERN) === 0 && words.length < ENOUGH_WORDS) return WESTERN;

  const chardet: typeof import('chardet') = createRequire(import.meta.url)('chardet');
  const guesses = chardet
    .analyse(sample)
    .map(({ name }) => name.toLowerCase().replace(/^iso-8859-1$/, WESTERN))
    .filter((name) => !/^(utf|ascii)/.test(name) && iconv.encodingExists(name));
  const ranked = [...guesses, WESTERN, ...ALSO_TRIED].map((name) => ({ name, oddities: odditiesIn(name) }));
  return ranked.reduce((best, next) => (next.oddities < best.oddities ? next : best)).name;
}
