import { expect, onTestFinished } from 'vitest';
import { rowsOf } from './puzzle.ts';
import { answerIn, newPlayer } from './server.ts';

export const refusalOf = ({ status, body }) => `${status} ${body.error?.code}`;

/** A room on a server, with a host who does not play. */
export async function openRoom(server, source = {}, host = newPlayer(server.url)) {
  const { roomId } = (await host.post('/api/rooms', source)).body;
  const api = `/api/rooms/${roomId}`;
  const look = async (player = host) => (await player.get(api)).body;
  return {
    host,
    roomId,
    api,
    look,
    next: async (source?) =>
      (await host.post(`${api}/next`, { round: (await look()).round + 1, source })).body,
    async join(name: string, url = server.url) {
      const player = newPlayer(url);
      const { id } = (await player.post(`${api}/join`, { name })).body.you;
      const play = () => player.start({ mode: 'room', roomId });
      const win = async () => {
        const game = await play();
        return (await player.submit(game, rowsOf(await answerIn(server.database, game)))).body.game;
      };
      return { ...player, id, play, win };
    },
  };
}

/** Listens to a room's events until the test ends. */
export async function watch(url: string, { jar }, headers = {}) {
  const stop = new AbortController();
  onTestFinished(() => stop.abort());
  const response = await fetch(url, { headers: { Cookie: jar.cookie, ...headers }, signal: stop.signal });
  const stream = { response, text: '', isEnded: false, close: () => stop.abort() };
  const read = async () => {
    for await (const text of response.body.pipeThrough(new TextDecoderStream())) stream.text += text;
  };
  void read()
    .catch(() => {})
    .then(() => Object.assign(stream, { isEnded: true }));
  const latest = () => JSON.parse([...stream.text.matchAll(/^data:(.*)\n/gm)].at(-1)?.[1] ?? '{}');
  return Object.assign(stream, { sees: (room) => expect.poll(latest).toMatchObject(room) });
}
