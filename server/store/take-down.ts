import { isId } from '../ids.ts';
import { openExisting } from './copy.ts';
import { listsIn } from './lists.ts';
import { puzzlesIn } from './puzzles.ts';

/** Removes what a player made, given its id or any link to it, and says what it was. */
export async function takeDown(url: string, idOrLink: string): Promise<string> {
  const id = idOrLink
    .trim()
    .replace(/[?#].*/, '')
    .split('/')
    .findLast(isId);
  if (!id) throw new Error(`"${idOrLink}" is neither an id nor a link that holds one.`);
  const db = await openExisting(url);
  try {
    const [lists, puzzles] = [listsIn(db), puzzlesIn(db)];
    if (await lists.remove(id)) return `the list ${id}`;
    if (await puzzles.remove(id)) return `the puzzle ${id}`;
    const dealt = await puzzles.find(id);
    if (dealt?.listId)
      throw new Error(`${id} is one board of a list. To take the list down, remove ${dealt.listId}.`);
    if (dealt) throw new Error(`${id} was dealt by Kipper. Only a list or a made puzzle can be removed.`);
    throw new Error(`There is no list or made puzzle ${id}.`);
  } finally {
    await db.destroy();
  }
}
