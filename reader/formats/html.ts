import { type Format, formatSize } from './list-file.ts';

/** The most that is fetched, too. Any page of this size is read in under 1 GB. */
const LARGEST_BYTES = 16 * 2 ** 20;

/** A page saved as one file holds its pictures and fonts, which are most of its size. */
const EMBEDDED = /;base64,[\w+/=]+/g;

const TAG = /<(!doctype|html|head|body|div|p|br|ul|ol|li|table|pre)[\s/>]/i;

export const html: Format = {
  matches: (file) =>
    /^html?$/.test(file.extension) ||
    (TAG.test(file.opening()) && !/^(md|markdown|ya?ml)$/.test(file.extension)) ||
    (/html/.test(file.contentType) && /^\s*</.test(file.opening())),
  async read(file, options) {
    const text = file.text();
    const page = text.replace(EMBEDDED, ',');
    if (file.bytes.length - (text.length - page.length) > LARGEST_BYTES) {
      throw new Error(
        `${options.source} is larger than ${formatSize(LARGEST_BYTES)}, the most for a page. Save its words as plain text.`,
      );
    }
    const { readPage } = await import('../page/page.ts');
    return readPage(page, options);
  },
};
