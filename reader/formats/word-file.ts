import type { Format } from './list-file.ts';
import { hasPart, orDamaged, repack, unpack } from './office.ts';

const STYLES = ["p[style-name='Title'] => h1:fresh", "p[style-name='Subtitle'] => h2:fresh"];

/** Word's .docx: its lists, tables and paragraphs. */
export const wordFile: Format = {
  matches: (file) => hasPart(file, 'word/document'),
  async read(file, options) {
    const parts = await unpack(file, options);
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
