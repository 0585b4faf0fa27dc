import { allDrafts, newDraftId, readDraft, removeDraft, writeDraft } from './drafts.ts';

/** The draft that this tab works on. Its id is in the address, so a reload finds it again. */
export interface OpenDraft {
  texts: string[];
  /** False if the browser would not keep it. */
  save(texts: string[]): boolean;
  discard(): void;
}

/** Opens the draft that the address names, or else the newest of this puzzle. `start` is its text before any edit. */
export function openDraft(puzzleId: string, start: string[]): OpenDraft {
  const [drafts, asked] = [allDrafts(), new URLSearchParams(location.search).get('draft')];
  const found = drafts.find((draft) => (asked ? draft.id === asked : draft.puzzleId === puzzleId));
  let id = '';
  /** What this tab last read or wrote. */
  let own = found?.texts ?? start;

  const moveTo = (next: string): void => {
    id = next;
    history.replaceState(null, '', `?draft=${id}`);
  };
  const isTaken = (): boolean => !areSame(readDraft(id)?.texts ?? own, own);
  const save = (texts: string[]): boolean => {
    // Another tab has changed this draft, so the two part ways and both are kept.
    if (isTaken()) moveTo(newDraftId());
    if (areSame(texts, start)) removeDraft(id);
    else if (!writeDraft({ id, texts, puzzleId, changedAt: Date.now() })) return false;
    own = texts;
    return true;
  };

  moveTo(found?.id ?? newDraftId());
  // At once, and not at the next key, since this tab may be closed or reloaded first.
  for (const event of ['storage', 'pageshow']) addEventListener(event, () => isTaken() && save(own));
  return { texts: own, save, discard: () => void save(start) };
}

function areSame(a: string[], b: string[]): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
