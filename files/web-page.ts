/** A vector file's first word may be a tag too, but a number follows it. */
const WEB_PAGE =
  /^\s*(<\?xml[^>]*>\s*|<!--((?!-->).)*-->\s*)*<(!doctype html|(html|head|body)(>(?![ \t]+-?\d)|\s+[a-z]))/is;
const SNIFFED_BYTES = 1024;

/** Servers send a page in place of a file to report a fault, to ask for a login, or to show a preview. */
export function isWebPage(head: Buffer): boolean {
  return WEB_PAGE.test(new TextDecoder().decode(head.subarray(0, SNIFFED_BYTES)));
}
