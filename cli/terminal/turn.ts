import { foldWord, GROUP_SIZE } from '../../game/board.ts';
import { type Game, giveUp, LEVELS, lockedWords, stepDown, submit } from '../../game/play/rules.ts';
import { shout } from './screen.ts';

/** A game, the words typed so far toward a row, and what to say of the last line. */
export interface Turn {
  game: Game;
  pending: string[];
  message?: string;
}

export const HELP =
  'Type four words, on one line or one at a time. An empty line clears them.\n' +
  'Commands: /hint (step down a level), /give-up, /quit.';

const VERDICTS = { correct: 'Right!', 'one-away': 'One away.', wrong: 'Not a group.' };

/** What one typed line does. Only a full row of words that are in play can cost a life. */
export function takeTurn({ game, pending }: Turn, line: string, now: number): Turn {
  const typed = line
    .split(/[\s,;]+/)
    .filter(Boolean)
    .map(foldWord);
  if (typed.length === 0) return { game, pending: [] };
  if (/^[/?]/.test(typed[0])) return command({ game, pending }, typed.join('-'), now);

  const locked = lockedWords(game);
  const strangers = typed.filter((word) => !game.puzzle.tiles.includes(word) || locked.includes(word));
  // A whole row on one line starts afresh. After a typo, the words that were right are kept.
  const before = typed.length >= GROUP_SIZE ? [] : pending;
  const row = [...new Set([...before, ...typed.filter((word) => !strangers.includes(word))])];
  if (row.length > GROUP_SIZE)
    return { game, pending, message: `That makes ${row.length} words, and a group has ${GROUP_SIZE}.` };
  if (strangers.length > 0) {
    return {
      game,
      pending: row.length < GROUP_SIZE ? row : before,
      message: `Not in play: ${shout(strangers)}. No life lost.`,
    };
  }
  if (row.length < GROUP_SIZE) return { game, pending: row };

  const {
    game: next,
    verdicts: [verdict],
  } = submit(game, [row], now);
  const isRepeat = verdict !== 'correct' && next.livesLeft === game.livesLeft;
  return {
    game: next,
    pending: [],
    message: VERDICTS[verdict] + (isRepeat ? ' You tried it before, so no life lost.' : ''),
  };
}

function command(turn: Turn, name: string, now: number): Turn {
  const { game } = turn;
  if (name === '/give-up' || name === '/giveup') return { game: giveUp(game, now), pending: [] };
  if (name !== '/hint') return { ...turn, message: HELP };
  const easier = LEVELS[LEVELS.indexOf(game.level) - 1];
  return easier
    ? { ...turn, game: stepDown(game, easier) }
    : { ...turn, message: 'There are no more hints.' };
}
