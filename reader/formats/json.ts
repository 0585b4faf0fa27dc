import { readTree } from '../tree.ts';
import type { Format } from './list-file.ts';

/** JSON, or a JSON value on each line. */
export const json: Format = {
  matches: (file) =>
    /^\s*(\[\s*)*(\[\s*"|\{\s*")/.test(file.opening()) ||
    (/^jsonl?$/.test(file.extension) && /^\s*[[{]/.test(file.opening())),
  async read(file, options) {
    const text = file.text().trim();
    const tree =
      parsed(() => JSON.parse(text)) ?? parsed(() => text.split(/\n+/).map((line) => JSON.parse(line)));
    if (tree !== undefined) return readTree(tree, options);
    throw new Error(
      `${options.source} is not valid JSON. Look for a missing bracket or a stray comma, or paste only its words.`,
    );
  },
};

function parsed(parse: () => unknown): unknown {
  try {
    return parse();
  } catch {
    return undefined;
  }
}
