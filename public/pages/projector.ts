import type { BoardView, RoomView } from '../../server/rooms/contract.ts';
import { persist } from '../client/api.ts';
import { byId, onClick, setText } from '../client/dom.ts';
import { letDoubleTapPass } from '../client/double-tap.ts';
import { keepTilesFitted } from '../client/fit.ts';
import { drawCodes } from '../client/link.ts';
import { setUpMenu } from '../client/menu.ts';
import { stillTile } from '../client/solved.ts';
import { connect, ROOM_PATH } from '../rooms/connection.ts';
import { showReveal } from '../rooms/reveal.ts';
import { isNewStage, setUpRoundButtons, showRoundButtons, tallyOf } from '../rooms/rounds.ts';
import { showScores } from '../rooms/scoreboard.ts';

/** Any more lines, and the back of a room could not read them. A larger crowd is shown a page at a time. */
const MOST_LINES = 18;
const PAGE = 2 * MOST_LINES;

/** Up to this many stand in one column. */
const FEW = 10;

const PAGE_MS = 6000;

const STAGE_SIZES = ['', '90%', '80%', '70%', '60%'];

const [projector, stage, hold] = ['room', 'stage', 'hold'].map((id) => byId(id));
const connection = connect(showRoom);
let page = 0;

function showRoom(room: RoomView, before?: RoomView): void {
  if (isNewStage(room, before)) {
    const { phase, round, title } = room;
    const headlines = {
      lobby: 'Scan to play',
      playing: `Round ${round}`,
      over: `Round ${round}: the answer`,
    };
    projector.dataset.stage = phase;
    page = 0;
    setText('headline', headlines[phase]);
    setText('edition', title);
    showRoundButtons(room);
    void showWords(room);
    if (before) {
      letDoubleTapPass(projector);
      byId('headline').focus();
    }
  }
  setText('tally', tallyOf(room));
  showPage(room);
  showReveal(room, before);
  fitStage();
}

function showPage(room: RoomView): void {
  const count = room.players.length;
  if (page * PAGE >= count) page = 0;
  const columns = count > FEW ? 2 : 1;
  const lines = Math.max(FEW, Math.ceil(Math.min(count, PAGE) / columns));
  projector.style.setProperty('--columns', `${columns}`);
  projector.style.setProperty('--lines', `${lines}`);
  hold.hidden = count <= PAGE;
  setText('hold', `Hold page ${page + 1} of ${Math.ceil(count / PAGE)}`);
  showScores(room, { from: page * PAGE, to: (page + 1) * PAGE });
}

/** Nobody scrolls a wall, so a long answer shrinks. */
function fitStage(): void {
  for (const size of STAGE_SIZES) {
    stage.style.fontSize = size;
    if (stage.scrollHeight <= stage.clientHeight) return;
  }
}

async function showWords({ phase, round }: RoomView): Promise<void> {
  const board = byId('words');
  board.hidden = true;
  if (phase !== 'playing') return;
  const { words } = await persist<BoardView>(`${ROOM_PATH}/board`);
  const now = connection.room();
  if (now?.round !== round || now.phase !== phase) return;
  board.replaceChildren(...words.map((word) => stillTile(word, words)));
  board.hidden = false;
}

setUpMenu();
setUpRoundButtons(connection);
new ResizeObserver(fitStage).observe(stage);
keepTilesFitted(byId('words'));
keepTilesFitted(byId('answer'));
drawCodes();
setText('address', location.host + location.pathname.replace(/\/projector\/?$/, ''));
onClick('hold', () =>
  hold.setAttribute('aria-pressed', String(hold.getAttribute('aria-pressed') !== 'true')),
);
setInterval(() => {
  const room = connection.room();
  if (!room || hold.getAttribute('aria-pressed') === 'true') return;
  page++;
  showPage(room);
}, PAGE_MS);
