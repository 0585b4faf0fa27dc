/** Drafts live in the browser, each under a key of its own, so that saving one never rewrites another. */
export interface Draft {
  id: string;
  /** The text of each box: the title, then each category's label and words, then the herrings. */
  texts: string[];
  /** The published puzzle that it is an edit of, if any. */
  puzzleId: string;
  /** 0 if it is not known. */
  changedAt: number;
}

const PREFIX = 'kipper.draft.';

/** The first release kept one draft, as its texts alone. It is read where it lies. */
const [LONE_KEY, LONE_ID] = ['kipper.draft', 'first'];

export function newDraftId(): string {
  return crypto.getRandomValues(new Uint32Array(1))[0].toString(36);
}

/** Newest first. */
export function allDrafts(): Draft[] {
  const keys = (attempt(() => Object.keys(localStorage)) ?? []).filter((key) => key.startsWith(PREFIX));
  return [...new Set([LONE_ID, ...keys.map((key) => key.slice(PREFIX.length))])]
    .flatMap((id) => readDraft(id) ?? [])
    .sort((a, b) => b.changedAt - a.changedAt);
}

export function readDraft(id: string): Draft | undefined {
  const stored = parsed(PREFIX + id) ?? (id === LONE_ID ? { texts: parsed(LONE_KEY) } : {});
  const { texts, puzzleId = '', changedAt = 0 } = stored as Partial<Draft>;
  return areTexts(texts) && (puzzleId || nameOf(texts)) ? { id, texts, puzzleId, changedAt } : undefined;
}

/** False where storage is forbidden or full. */
export function writeDraft({ id, ...draft }: Draft): boolean {
  const write = (): true => {
    localStorage.setItem(PREFIX + id, JSON.stringify(draft));
    return true;
  };
  return attempt(write) ?? false;
}

export function removeDraft(id: string): void {
  attempt(() => localStorage.removeItem(PREFIX + id));
  if (id === LONE_ID) attempt(() => localStorage.removeItem(LONE_KEY));
}

/** Its title, or else its first few labels and words. */
export function nameOf([title, ...rest]: string[]): string {
  const written = rest.filter((text) => text.trim());
  return title.trim() || written.slice(0, 3).join(', ');
}

function areTexts(value: unknown): value is string[] {
  return Array.isArray(value) && value.length > 0 && value.every((text) => typeof text === 'string');
}

function parsed(key: string): unknown {
  return attempt(() => JSON.parse(localStorage.getItem(key) ?? 'null'));
}

function attempt<Value>(use: () => Value): Value | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}
