import { type Format, refuseIfLarger } from './list-file.ts';

/** The most that is fetched, too. Any page of this size is read in under 1 GB. */
const LARGEST_BYTES = 16 * 2 ** 20;

const TAG = /<(!doctype|html|head|body|div|p|br|ul|ol|li|table|pre)[\s/>]/i;

export const html: Format = {
  matches: (file) =>
    /^html?$/.test(file.extension) ||
    (TAG.test(file.opening()) && !/^(md|markdown|ya?ml)$/.test(file.extension)) ||
    (/html/.test(file.contentType) && /^\s*</.test(file.opening())),
  async read(file, options) {
    refuseIfLarger(file, LARGEST_BYTES, 'a page', options.source);
    const { readPage } = await import('../page/page.ts');
    return readPage(file.text(), options);
  },
};
