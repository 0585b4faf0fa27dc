import { lineError } from '../../files/file-error.ts';
import { readPlainText } from '../plain-text.ts';
import { readTree } from '../tree.ts';
import { type Format, formatSize, type ListFile, plainIfLarge, UNPACKED_BYTES } from './list-file.ts';

/** The library looks through all aliases to resolve each. */
const MOST_ALIASES = 5000;

/** A key with a key or a list indented below it, a record in a list, or a list in brackets. */
const SIGNS = /^[\w-]+:\n +(- |[\w -]+:( |$))|^- \w+: .*\n {2}\w+:|^\w+: (&\w+ )?\[/m;

export const yaml: Format = {
  matches: (file) =>
    isNamed(file) || (!/^(md|markdown|csv|tsv)$/.test(file.extension) && SIGNS.test(file.opening())),
  async read(file, options) {
    const { source, unpackedBytes = UNPACKED_BYTES } = options;
    const plain = plainIfLarge(file, 'YAML', options);
    if (plain) return plain;
    const { parseAllDocuments } = await import('yaml');
    const text = file.text();
    const tooLarge = new Error(
      `${source} unpacks to more than ${formatSize(unpackedBytes)}. Write it without aliases.`,
    );
    if ((text.match(/[\s,[{]\*\S/g) ?? []).length > MOST_ALIASES)
      throw new Error(`${source} has too many aliases. Write it without them.`);

    // In the failsafe schema "null" and "true" stay words.
    const documents = parseAllDocuments(text, {
      schema: 'failsafe',
      uniqueKeys: false,
      stringKeys: true,
      prettyErrors: false,
      logLevel: 'silent',
    });
    const [fault] = documents.flatMap(({ errors }) => errors);
    let trees: unknown[];
    try {
      if (fault) throw fault;
      trees = documents.map((document) => document.toJS({ maxAliasCount: -1 }));
    } catch {
      if (!isNamed(file)) return readPlainText(text, options);
      const line = text.slice(0, fault?.pos[0] ?? 0).split('\n').length;
      throw lineError(
        source,
        line,
        'this is not valid YAML. Check its indents and quotation marks, or paste only its words.',
      );
    }
    if (sizeOf(trees, new Map()) > unpackedBytes) throw tooLarge;
    // Lines with no keys or dashes are one long text to YAML.
    if (typeof trees[0] === 'string') return readPlainText(text, options);
    return readTree(trees.length === 1 ? trees[0] : trees, options);
  },
};

function isNamed({ extension, contentType }: ListFile): boolean {
  return /^ya?ml$/.test(extension) || /yaml/.test(contentType);
}

/** About the bytes that a value takes with its aliases written out. One that holds itself has no end. */
function sizeOf(value: unknown, known: Map<object, number>): number {
  if (value === null || typeof value !== 'object') return String(value).length + 8;
  let size = known.get(value);
  if (size !== undefined) return size;
  known.set(value, Number.POSITIVE_INFINITY);
  size = Object.entries(value).reduce((sum, [key, inner]) => sum + key.length + sizeOf(inner, known), 8);
  known.set(value, size);
  return size;
}
