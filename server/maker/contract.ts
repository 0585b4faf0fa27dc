/** The shapes of the maker's requests and answers. */
import { z } from 'zod';
import { GROUP_COUNT, GROUP_SIZE, HERRING_COUNT } from '../../game/board.ts';
import { repeatsIn } from '../../game/make/sketch.ts';
import { crowdView, LONGEST_LABEL, LONGEST_WORD, level, line, words } from '../contract.ts';

const filledLine = (longest: number): z.ZodString =>
  line(longest).refine((text) => /[^\s\p{Cf}]/u.test(text), 'it is empty');
const matchCase = z
  .boolean()
  .optional()
  .describe('Lets two words differ in letter case alone, as Polish and polish do');

export const sketchRequest = z.object({
  categories: z
    .array(z.object({ label: line(LONGEST_LABEL), words: z.array(line(LONGEST_WORD)).max(GROUP_SIZE) }))
    .max(GROUP_COUNT),
  herrings: z.array(line(LONGEST_WORD)).max(HERRING_COUNT),
  matchCase,
});

const parts = z.object({
  title: line(LONGEST_LABEL).optional(),
  categories: z
    .array(
      z.object({
        label: filledLine(LONGEST_LABEL),
        words: z.array(filledLine(LONGEST_WORD)).length(GROUP_SIZE),
      }),
    )
    .length(GROUP_COUNT),
  herrings: z.array(filledLine(LONGEST_WORD)).length(HERRING_COUNT),
  matchCase,
});
export const puzzleRequest = parts.superRefine((puzzle, context) => {
  const [repeated] = repeatsIn(puzzle);
  if (repeated === undefined) return;
  const isCaseAlone = repeatsIn({ ...puzzle, matchCase: true }).length === 0;
  context.addIssue(`"${repeated}" is on the board twice${isCaseAlone ? ', unless matchCase is set' : ''}`);
});
export const changeRequest = parts.partial();
export const sheetQuery = z.object({ level: level.default('normal') });

const board = { categories: z.array(z.object({ label: z.string(), words })), herrings: words };

export const adviceView = z.object({
  members: z.array(words),
  herrings: z.array(z.object({ word: z.string(), reason: z.string() })),
  warnings: z.array(z.string()),
});
export const completionView = z.object({
  ...board,
  notes: z.array(z.string()).describe('Why any part is still empty'),
});
export const madeView = z.object({ puzzleId: z.string(), path: z.string() });
export const ownPuzzleView = madeView.extend({ title: z.string(), ...board });
export const puzzlesView = z.object({
  puzzles: z.array(ownPuzzleView.extend({ players: z.int(), changedAt: z.iso.datetime() })),
});
export const figuresView = crowdView.extend({
  found: z.array(z.int()).describe('For each category, how many players found it'),
  bitten: z.array(z.int()).describe('For each herring, how many bit on it'),
  mistakes: z.array(z.object({ words, players: z.int() })).describe('The wrong rows that were tried most'),
  isRevised: z
    .boolean()
    .describe('Whether an edit changed the answer. Games of an earlier one are not counted'),
});

export type SketchRequest = z.infer<typeof sketchRequest>;
export type PuzzleRequest = z.infer<typeof puzzleRequest>;
export type ChangeRequest = z.infer<typeof changeRequest>;
export type AdviceView = z.infer<typeof adviceView>;
export type CompletionView = z.infer<typeof completionView>;
export type MadeView = z.infer<typeof madeView>;
export type OwnPuzzleView = z.infer<typeof ownPuzzleView>;
export type PuzzlesView = z.infer<typeof puzzlesView>;
export type FiguresView = z.infer<typeof figuresView>;
