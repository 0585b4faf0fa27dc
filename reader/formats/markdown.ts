import { joined } from '../found.ts';
import { type Format, plainIfLarge } from './list-file.ts';

/** A table's rule, bold text, a link or a box to tick. Headings and bullets alone read well as plain text. */
const SIGNS =
  /^[ |:]*-{3}[ :-]*\|[ |:-]*$|^\| ?:?-+:? ?\||\*\*\p{L}[^*\n]*\*\*|\p{L}\]\(\S+\)|^[-*] \[[ x]\] /mu;
const FRONT_MATTER = /^---\n(?:\w+:.*\n)+---\n/;

export const markdown: Format = {
  matches: (file) =>
    /^(md|markdown)$/.test(file.extension) || /markdown/.test(file.contentType) || SIGNS.test(file.opening()),
  async read(file, options) {
    const plain = plainIfLarge(file, 'Markdown', options);
    if (plain) return plain;
    const { marked } = await import('marked');
    const { readDocument } = await import('../page/document.ts');
    const [matter = ''] = FRONT_MATTER.exec(file.opening()) ?? [];
    const title = /^title: *["']?(.+?)["']?$/m.exec(matter)?.[1];
    let page: string;
    try {
      page = marked.parse(file.text().slice(matter.length), { breaks: true, async: false });
    } catch (cause) {
      throw new Error(`${options.source} cannot be read as Markdown. Paste only its words.`, { cause });
    }
    return joined([{ title }, readDocument(page, options)]);
  },
};
