import { isId } from '../ids.ts';
import { openExisting } from './copy.ts';
import { listsIn } from './lists.ts';
import { puzzlesIn } from './puzzles.ts';
import { roomsIn } from './rooms.ts';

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
    if (await roomsIn(db).remove(id)) return `the room ${id}`;
    const dealt = await puzzles.find(id);
    if (dealt?.listId)
      throw new Error(`${id} is one board of a list. To take the list down, remove ${dealt.listId}.`);
    if (dealt)
      throw new Error(`${id} was dealt by Kipper. Only a list, a made puzzle or a room can be removed.`);
    throw new Error(`There is no list, made puzzle or room ${id}.`);
  } finally {
    await db.destroy();
  }
}
