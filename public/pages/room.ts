import { POINTS } from '../../game/play/points.ts';
import type { RoomView } from '../../server/rooms/contract.ts';
import { byId, onClick, onSubmit, setText } from '../client/dom.ts';
import { letDoubleTapPass } from '../client/double-tap.ts';
import { keepTilesFitted } from '../client/fit.ts';
import { saved } from '../client/storage.ts';
import { setUpPlay } from '../game/play.ts';
import { connect, roomId } from '../rooms/connection.ts';
import { setUpHost } from '../rooms/host.ts';
import { newsOf } from '../rooms/news.ts';
import { showReveal } from '../rooms/reveal.ts';
import { hasFinished, isNewStage, tallyOf } from '../rooms/rounds.ts';
import { showScores } from '../rooms/scoreboard.ts';

const nickname = saved<string>('nickname', 'sessionStorage');
const [game, name] = [byId('game'), byId<HTMLInputElement>('name')];
const session = setUpPlay({
  onView: showBoard,
  warnings: {
    hint: `It costs ${POINTS.hint} points.`,
    giveUp: { text: 'You keep your points, and see the answer when the round ends.', yes: 'Give up' },
  },
});
const connection = connect(showRoom);
const host = document.getElementById('next') ? setUpHost(connection) : undefined;

/** The round and the player's number that a game was last asked for. */
let askedFor = '';
/** The round that the session's game is of. */
let gameRound = 0;
let isReviewing = false;

function showRoom(room: RoomView, before?: RoomView): void {
  const { phase, players, you } = room;
  const own = players.find(({ id }) => id === you?.id);
  const [headline, line] = newsOf(room);
  byId('room').hidden = false;
  setText('headline', headline);
  setText('news-line', line);
  setText('scores-title', phase === 'lobby' ? 'Players' : 'Scores');
  setText('tally', tallyOf(room));
  if (!before || before.you?.id !== you?.id || you?.isRemoved) byId('join').hidden = you !== null;
  byId('rename').hidden = !own;
  byId('to-board').hidden = phase !== 'over' || !own || own.status === 'waiting';
  if (!host) byId('rules').hidden = own ? phase !== 'lobby' : you !== null;
  showScores(room, { remove: host?.remove });
  showReveal(room, before);
  host?.show(room, before);

  if (isNewStage(room, before)) {
    isReviewing = false;
    // A question about one round must not be answered in the next.
    byId<HTMLDialogElement>('confirm-dialog').close();
    if (before) turnTo(byId('headline'));
  }
  if (phase === 'playing' && own && askedFor !== `${room.round} ${own.id}`) {
    askedFor = `${room.round} ${own.id}`;
    void openGame(room.round);
  }
  showBoard();
}

async function openGame(round: number): Promise<void> {
  const before = session.view();
  await session.start({ mode: 'room', roomId });
  if (session.view() === before) return;
  gameRound = round;
  // Leaving the page paused it.
  if (session.view()?.status === 'paused' && !document.hidden) await session.move('resume');
  showBoard();
}

/** The board shows while there are moves to make, and afterwards on request. */
function showBoard(): void {
  const [room, view] = [connection.room(), session.view()];
  if (!room) return;
  const own = room.players.find(({ id }) => id === room.you?.id);
  const isCurrent = own !== undefined && view !== undefined && gameRound === room.round;
  const isPlaying = isCurrent && room.phase === 'playing' && !hasFinished(view) && !hasFinished(own);
  const isShown = isPlaying || (isCurrent && isReviewing);
  setText('edition', isPlaying ? tallyOf(room) : room.title);
  if (isShown !== Boolean(game.hidden)) return;
  game.hidden = !isShown;
  turnTo(isShown ? game.querySelector(isPlaying ? '.pond .movable' : '#result-title') : byId('headline'));
}

/** The page has changed under its reader, so it starts again from the top. */
function turnTo(lead: HTMLElement | null): void {
  letDoubleTapPass(byId('room'));
  // Someone who is typing their name is left to it.
  if (document.activeElement === name && !byId('join').hidden) return;
  scrollTo(0, 0);
  lead?.focus({ preventScroll: true });
}

async function join(): Promise<void> {
  if (!(await connection.send('join', { name: name.value }, 'name-trouble'))) return name.focus();
  nickname.write(name.value);
  byId('join').hidden = true;
  if (game.hidden) byId('headline').focus();
}

async function review(): Promise<void> {
  isReviewing = true;
  await openGame(connection.room()?.round ?? 0);
}

keepTilesFitted(byId('reveal'));
name.value = nickname.read() ?? '';
onSubmit('join', join);
onClick('rename', () => {
  byId('join').hidden = false;
  name.focus();
});
onClick('to-board', review);
onClick('to-scores', () => {
  isReviewing = false;
  showBoard();
});
