import type { Format } from './list-file.ts';
import { hasPart, orDamaged, repack, unpack } from './office.ts';

const STYLES = ["p[style-name='Title'] => h1:fresh", "p[style-name='Subtitle'] => h2:fresh"];

/** The library needs over a kilobyte for each. A table of 3,000 words with their meanings has fewer. */
const MOST_TAGS = 150_000;

/** Word's .docx: its lists, tables and paragraphs. */
export const wordFile: Format = {
  matches: (file) => hasPart(file, 'word/document'),
  async read(file, options) {
    const parts = await unpack(file, options);
    const tagsIn = (part: Buffer): number => part.toString('latin1').match(/<[^/]/g)?.length ?? 0;
    if ([...parts.values()].reduce((sum, part) => sum + tagsIn(part), 0) > MOST_TAGS) {
      throw new Error(
        `${options.source} is too long a document. Paste its words, or save them as plain text.`,
      );
    }
    const { default: mammoth } = await import('mammoth');
    const { readDocument } = await import('../page/document.ts');
    const settings = {
      styleMap: STYLES,
      includeEmbeddedStyleMap: false,
      ignoreEmptyParagraphs: false,
      convertImage: mammoth.images.imgElement(async () => ({ src: '' })),
    };
    const { value } = await orDamaged(options.source, async () =>
      mammoth.convertToHtml({ buffer: await repack(parts) }, settings),
    );
    return readDocument(value, options);
  },
};
