/** The shapes of the requests and answers that are about lists. */
import { z } from 'zod';
import { band, group, LONGEST_LABEL, level, line, words } from '../contract.ts';

/** A dozen fill a screen, and more are for printing. */
const MOST_SAMPLES = 12;

export const readRequest = z.object({
  text: z.string().optional().describe('The words as they were pasted, unless a file is sent'),
  column: line(LONGEST_LABEL).optional().describe('The name or number of the column that holds them'),
});
export const listRequest = readRequest.extend({
  title: line(LONGEST_LABEL).optional().describe("A new list's is otherwise its heading, or its file's name"),
});
export const editRequest = listRequest.extend({
  dropped: words.optional().describe('The labels of all the groups that are not to be dealt'),
});
export const samplesQuery = z.object({
  band: band.default('gentle'),
  count: z.coerce.number().int().min(1).max(MOST_SAMPLES).default(2),
});
export const printQuery = z.object({
  band: band.default('gentle'),
  level: level.default('normal'),
  set: z.coerce.number().int().min(1).default(1),
});

const skipped = z.array(z.object({ text: z.string(), reason: z.string() }));
const notes = words.describe('What was chosen where the list was ambiguous');
const heading = z.object({ listId: z.string(), path: z.string(), title: z.string() });

export const readingView = z.object({ words, skipped, notes, title: z.string() });
export const listsView = z.object({
  lists: z.array(heading.extend({ wordCount: z.int(), changedAt: z.iso.datetime() })),
});
export const sharedListView = heading.extend({
  words,
  progress: z.object({ met: z.int(), total: z.int() }).describe("Of the caller's own games"),
});
export const ownListView = sharedListView.extend({
  skipped,
  notes,
  herrings: words.describe('The words that no group holds, which are dealt only as herrings'),
  groups: z.array(z.object({ label: z.string(), words, isDropped: z.boolean() })),
});
export const listView = z.union([ownListView, sharedListView]);
export const samplesView = z.object({
  boards: z.array(z.object({ band, categories: z.array(group), herrings: words, listed: words })),
});
export const listResultsView = z.object({
  players: z.int(),
  games: z.int(),
  words: z
    .array(z.object({ word: z.string(), met: z.int(), missed: z.int() }))
    .describe('Most missed first: in how many finished games each stood, and was missed'),
  flags: z.array(z.object({ label: z.string(), word: z.string(), isMember: z.boolean(), note: z.string() })),
});

export type ReadRequest = z.infer<typeof readRequest>;
export type ListRequest = z.infer<typeof listRequest>;
export type EditRequest = z.infer<typeof editRequest>;
export type ReadingView = z.infer<typeof readingView>;
export type ListsView = z.infer<typeof listsView>;
export type SharedListView = z.infer<typeof sharedListView>;
export type OwnListView = z.infer<typeof ownListView>;
export type SamplesView = z.infer<typeof samplesView>;
export type ListResultsView = z.infer<typeof listResultsView>;
