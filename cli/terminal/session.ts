import { randomUUID } from 'node:crypto';
import { createInterface } from 'node:readline';
import type { Band } from '../../game/band.ts';
import { layOut } from '../../game/board.ts';
import { dealMany } from '../../game/deal/dealer.ts';
import type { Deck } from '../../game/deck.ts';
import { nextBand, type Rung } from '../../game/play/ladder.ts';
import { type Game, isOver, type Level, startGame } from '../../game/play/rules.ts';
import { seededRandom } from '../../game/random.ts';
import { drawGame, drawResult, shout } from './screen.ts';
import { HELP, type Turn, takeTurn } from './turn.ts';

export interface PlaySettings {
  mode: 'herring' | 'connections';
  level: Level;
  band?: Band;
  seed?: string;
}

/** Gives the player's next line, or undefined when they have left. */
type Ask = (prompt: string) => Promise<string | undefined>;

const GOALS = {
  herring: 'Find three groups of four. The other four words are red herrings.',
  connections: 'Find four groups of four.',
};

export async function playInTerminal(deck: Deck, { mode, level, band, seed }: PlaySettings): Promise<void> {
  const played: Rung[] = [];
  const secret = seed ?? randomUUID();
  // A seed deals the same boards however they are played.
  const follow = seed === undefined ? () => nextBand(played) : undefined;
  const boards = dealMany(deck, seededRandom(secret), {
    band: band ?? follow,
    connections: mode === 'connections',
  });
  const shuffle = seededRandom(`${secret} tiles`);
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  const lines = terminal[Symbol.asyncIterator]();
  const ask: Ask = async (prompt) => {
    terminal.setPrompt(prompt);
    // Piped input may be closed while lines still wait, and is not echoed.
    if (process.stdin.isTTY) terminal.prompt();
    else console.log(prompt);
    const { done, value } = await lines.next();
    return done || /^\s*\/(quit|exit)\s*$/i.test(value) ? undefined : value;
  };

  try {
    console.log(`Kipper  ><(((º>\n${GOALS[mode]}\n${HELP}`);
    for (const board of boards) {
      console.log(`\nA ${board.band} board.`);
      const game = await playGame(startGame(layOut(board, shuffle), level, Date.now()), ask);
      if (!game) break;
      played.unshift({ ...game, band: board.band ?? null });
      if (!/^\s*y/i.test((await ask('Play again? (y/n) ')) ?? '')) break;
    }
    console.log('\nThanks for playing.');
  } finally {
    terminal.close();
  }
}

/** Returns the finished game, or undefined if the player left. */
async function playGame(game: Game, ask: Ask): Promise<Game | undefined> {
  let turn: Turn = { game, pending: [] };
  console.log(drawGame(game));
  while (!isOver(turn.game)) {
    const line = await ask(`${shout(turn.pending)} > `.trimStart());
    if (line === undefined) return undefined;
    const before = turn.game;
    turn = takeTurn(turn, line, Date.now());
    if (turn.message) console.log(turn.message);
    if (turn.game !== before) console.log(isOver(turn.game) ? drawResult(turn.game) : drawGame(turn.game));
  }
  return turn.game;
}
