// A player of the fault run, who repeats each request until it is answered and remembers the answers.
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';

/** A player takes up to this long to retry, while the others play on. */
const RETRY_MS = 150;

/** A server that fails one request for this long, while faults come and go, will not recover. */
const PATIENCE_MS = 60_000;

/** After this long, a request may need more time than there is between one kill and the next. */
const STARVED_MS = PATIENCE_MS / 4;

export function createPlayer(server, committed, random) {
  const tally = { answered: 0, retried: 0, wrong: [] };
  /** What must be there at the end: by path, a check of what GET gives. */
  const promised = new Map();
  const device = { cookie: '' };
  /** By id, the title of each list that must be there at the end. */
  const lists = new Map();
  /** And the herrings of each made puzzle. */
  const puzzles = new Map();
  const rooms = new Set();
  let finished = 0;
  let askedAt = Date.now();

  const send = async (path, body, from = device, method = undefined) => {
    const headers = { 'Content-Type': 'application/json', 'Idempotency-Key': String(random()) };
    for (askedAt = Date.now(); Date.now() < askedAt + PATIENCE_MS; await sleep(random() * RETRY_MS)) {
      const answer = await server.ask(path, body, { ...headers, Cookie: from.cookie }, method);
      if (answer && answer.status !== 503) {
        from.cookie = answer.cookie ?? from.cookie;
        tally.answered += body || method ? 1 : 0;
        return answer;
      }
      tally.retried++;
    }
    throw new Error(`The server never answered ${path}.`);
  };
  const expectOf = (what, found, wanted) => {
    if (!isDeepStrictEqual(found, wanted)) tally.wrong.push({ what, found, wanted });
  };
  const progressOf = ({ guesses, livesLeft, status, level }) => ({ guesses, livesLeft, status, level });

  const playGame = async () => {
    // A daily that nobody has asked for is dealt in a transaction.
    const date = new Date(Date.UTC(2001, 0, 1 + Math.floor(random() * 7000))).toISOString().slice(0, 10);
    const [listId] = lists.keys();
    const modes = [{ mode: 'daily', date }, { mode: 'random' }, { mode: 'list', listId }];
    const started = await send('/api/games', modes[Math.floor(random() * modes.length)]);
    const game = started.json;
    if (game.solution) return;
    const path = `/api/games/${game.id}`;
    const wanted = progressOf(game);
    promised.set(path, ({ json }) => expectOf(path, progressOf(json), wanted));
    const expectCommitted = async () =>
      expectOf(`${path}, committed`, progressOf((await committed(game.id)) ?? {}), wanted);
    await expectCommitted();

    for (const words of [0, 4, 8].map((from) => game.words.slice(from, from + 4))) {
      const { json } = await send(`${path}/submit`, { groups: [words] });
      const verdict = json.results?.[0];
      wanted.guesses.push({ words, verdict });
      wanted.livesLeft -= verdict === 'correct' ? 0 : 1;
      expectOf(`${path}/submit`, progressOf(json.game ?? {}), wanted);
      await expectCommitted();
    }
    await send(`${path}/level`, { level: 'easy' });
    await send(`${path}/give-up`, {});
    Object.assign(wanted, { level: 'easy', status: 'lost' });
    await expectCommitted();
    finished++;
    return game;
  };
  const makePuzzle = async ({ words }) => {
    const categories = [0, 4, 8].map((from) => ({ label: '春', words: words.slice(from, from + 4) }));
    const herrings = words.slice(12);
    const { puzzleId, path } = (await send('/api/puzzles', { categories, herrings })).json;
    puzzles.set(puzzleId, herrings);
    promised.set(path, ({ status }) => expectOf(path, status, puzzles.has(puzzleId) ? 200 : 404));
  };
  const editPuzzle = async () => {
    const [puzzleId] = puzzles.keys();
    if (!puzzleId) return;
    const herrings = [1, 2, 3, 4].map(() => String(random()));
    const { json } = await send(`/api/puzzles/${puzzleId}`, { herrings }, device, 'PUT');
    expectOf('an edit of a puzzle', json.herrings, herrings);
    puzzles.set(puzzleId, herrings);
  };
  /** Any but the first, which is edited. */
  const deletePuzzle = async () => {
    const [, puzzleId] = puzzles.keys();
    if (puzzles.delete(puzzleId)) await send(`/api/puzzles/${puzzleId}`, undefined, device, 'DELETE');
  };
  const makeList = async () => {
    const { listId } = (await send('/api/lists', { title: '春', text: 'castle, yacht, whisper' })).json;
    lists.set(listId, '春');
  };
  const editList = async () => {
    const [[listId], title] = [lists.keys(), String(random())];
    const { json } = await send(`/api/lists/${listId}`, { title, dropped: [] }, device, 'PUT');
    expectOf('an edit', json.title, title);
    lists.set(listId, title);
  };
  /** Any but the first, which is played. */
  const deleteList = async () => {
    const [, listId] = lists.keys();
    if (lists.delete(listId)) await send(`/api/lists/${listId}`, undefined, device, 'DELETE');
  };
  /** Two rounds of a board that is dealt already, since a deal may outlast a lull. */
  const hostRoom = async ({ puzzleId }) => {
    const { roomId } = (await send('/api/rooms', { puzzleId })).json;
    const [path, guest] = [`/api/rooms/${roomId}`, { cookie: '' }];
    await send('/api/dailies', undefined, guest);
    await send(`${path}/join`, { name: '春' });
    const { id } = (await send(`${path}/join`, { name: 'Guest' }, guest)).json.you;
    await send(`${path}/next`, {});
    const game = (await send('/api/games', { mode: 'room', roomId })).json;
    // As a replay, it adds nothing to the games played.
    await send(`/api/games/${game.id}/give-up`, {});
    expectOf('a removal', (await send(`${path}/remove`, { id })).json.phase, 'over');
    await send(`${path}/readmit`, { id });
    await send(`${path}/next`, { source: { puzzleId } });
    const { json: last } = await send(`${path}/end`, { round: 2 });
    expectOf(path, [last.round, last.phase, last.players.length, last.hosting.removed], [2, 'over', 1, []]);
    if (random() < 0.3) return send(path, undefined, device, 'DELETE');
    rooms.add(roomId);
    promised.set(path, ({ json }) => expectOf(path, json, last));
  };
  const moveDevice = async () => {
    const other = { cookie: '' };
    await send('/api/dailies', undefined, other);
    const { code } = (await send('/api/transfers', {}, other)).json;
    expectOf('a claim', (await send('/api/transfers/claim', { code })).status, 200);
  };

  return {
    tally,
    isStarved: () => Date.now() > askedAt + STARVED_MS,
    /** Making a list takes longer than most lulls between faults, so two are made before they begin. */
    async prepare() {
      await send('/api/dailies');
      await makeList();
      await makeList();
    },
    /** For the same reason, only a player who `makesLists` goes on trying to. */
    async play(isDone, makesLists) {
      while (!isDone()) {
        const game = await playGame();
        if (game && random() < 0.5) await makePuzzle(game);
        if (game && random() < 0.3) await hostRoom(game);
        if (random() < 0.3) await editPuzzle();
        if (random() < 0.3) await deletePuzzle();
        if (random() < 0.1) await moveDevice();
        if (random() < 0.3) await editList();
        if (random() < 0.3) await deleteList();
        if (makesLists) await makeList();
      }
    },
    async check() {
      for (const [path, check] of promised) check(await send(path));
      const kept = (await send('/api/lists')).json.lists.map(({ listId, title }) => [listId, title]);
      expectOf('lists', new Map(kept), lists);
      const made = (await send('/api/puzzles')).json.puzzles;
      expectOf('puzzles', new Map(made.map(({ puzzleId, herrings }) => [puzzleId, herrings])), puzzles);
      expectOf('rooms', new Set((await send('/api/rooms')).json.rooms.map(({ roomId }) => roomId)), rooms);
      expectOf('games played', (await send('/api/stats')).json.played, finished);
    },
  };
}
