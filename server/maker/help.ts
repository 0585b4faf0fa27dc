import { randomUUID } from 'node:crypto';
import { foldWord, GROUP_SIZE } from '../../game/board.ts';
import { type Advice, advise } from '../../game/make/advice.ts';
import { type Completion, complete } from '../../game/make/complete.ts';
import { repeatsIn, type Sketch, typedIn } from '../../game/make/sketch.ts';
import { seededRandom } from '../../game/random.ts';
import { Refusal } from '../refusal.ts';
import type { Services } from '../services.ts';

/** How many of a player's unfinished games the maker will not help with. */
const GUARDED_GAMES = 20;

export async function adviceOn(services: Services, player: string, sketch: Sketch): Promise<Advice> {
  const inPlay = await refusePeeking(services, player, sketch);
  const { members, herrings, warnings } = advise(sketch, services.data.deck(), services.data.neighboursOf);
  return {
    members: members.map((words) => words.filter((word) => !inPlay.has(word))),
    herrings: herrings.filter(({ word }) => !inPlay.has(word)),
    warnings,
  };
}

/** One word is enough to complete a row from, so a row with any word that is in play is left alone. */
export async function completionOf(services: Services, player: string, sketch: Sketch): Promise<Completion> {
  const inPlay = await refusePeeking(services, player, sketch);
  const { deck, neighboursOf } = services.data;
  const completion =
    repeatsIn(sketch).length === 0 && complete(sketch, deck(), seededRandom(randomUUID()), inPlay);
  if (completion) return completion;
  const { warnings } = advise(sketch, deck(), neighboursOf);
  const cause = warnings.join(' ') || 'Change a word or a label, and try again.';
  throw new Refusal(400, 'cannot-finish', `Kipper found no board around these words. ${cause}`);
}

/**
 * The maker's help knows nothing of any puzzle, but it does know the categories that puzzles are dealt from.
 * Gives all the words of the player's unfinished games.
 */
async function refusePeeking({ store }: Services, player: string, sketch: Sketch): Promise<Set<string>> {
  const typed = new Set(typedIn(sketch).map(foldWord));
  const puzzles = await store.games.unfinishedPuzzles(player, GUARDED_GAMES);
  const boards = puzzles.map(({ tiles }) => tiles.map(foldWord));
  if (boards.some((tiles) => tiles.filter((tile) => typed.has(tile)).length >= GROUP_SIZE))
    throw new Refusal(
      409,
      'game-in-play',
      'These words are from a game that you have not finished. No peeking!',
    );
  return new Set(boards.flat());
}
