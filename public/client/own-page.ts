/** What the pages of a maker's own list and puzzle both do. */
import { persist, Refused } from './api.ts';
import { confirmStep } from './confirm.ts';
import { byId, setText } from './dom.ts';

/** Asks, and then deletes. False if the maker thought better of it. */
export async function deleteOwn(noun: 'list' | 'puzzle', path: string): Promise<boolean> {
  const text = 'Its link and its code will stop working, for good. Games already begun can be finished.';
  if (!(await confirmStep(`Delete this ${noun}?`, text, 'Delete'))) return false;
  await persist(path, undefined, 'DELETE').catch((refusal) => {
    // A retry finds it gone.
    if (!(refusal instanceof Refused && refusal.code === `no-such-${noun}`)) throw refusal;
  });
  return true;
}

export function report({ message }: Error): void {
  setText('trouble', message);
  byId('trouble').scrollIntoView();
}
