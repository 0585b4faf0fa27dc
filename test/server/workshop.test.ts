import { pino } from 'pino';
import { expect, onTestFinished, test, vi } from 'vitest';
import { SHIPPED_DATA } from '../../catalog/data-folder.ts';
import { MOST_WORDS } from '../../server/lists/limits.ts';
import { createShelf } from '../../server/lists/shelf.ts';
import { openWorkshop } from '../../server/lists/workshop.ts';
import { tempFolder } from '../support/folders.ts';

function open(limits = {}, folder = SHIPPED_DATA, editionOf = () => 1) {
  const workshop = openWorkshop(folder, editionOf, pino({ level: 'silent' }), limits);
  onTestFinished(workshop.close);
  const read = async () => (await workshop.read(Buffer.from('oak\nelm'), { source: 'trees.txt' })).words;
  return { ...workshop, read };
}

test.each([
  ['time', { makeMs: 1 }],
  ['memory', { megabytes: 24 }],
])('a job that runs out of %s is refused, and the next in the queue is done', async (what, limits) => {
  const { make, read } = open(limits);
  const [made, words] = await Promise.all([make(['oak']).catch((refusal) => refusal), read()]);
  expect([made.status, made.message, words]).toEqual([413, expect.stringContaining(what), ['oak', 'elm']]);
});

test('a full queue refuses at once, and takes jobs again when it has room', async () => {
  const { read } = open({ jobs: 2 });
  const taken = [read(), read()];
  await expect(read()).rejects.toMatchObject({ status: 503, code: 'lists-busy' });
  await Promise.all(taken);
  expect(await read()).toEqual(['oak', 'elm']);
});

test('one thread serves until it dies, its data changes or it has been idle', async () => {
  const data = { edition: 1 };
  const { make, read } = open(
    { idleMs: 60_000 },
    tempFolder({ 'vectors.npy': 'broken' }),
    () => data.edition,
  );
  const started = vi.fn();
  process.on('worker', started);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => {
    process.off('worker', started);
    vi.useRealTimers();
  });
  const threadsSoFar = () => read().then(() => started.mock.calls.length);

  expect([await threadsSoFar(), await threadsSoFar()]).toEqual([1, 1]);
  await expect(make(['oak'])).rejects.toMatchObject({ status: 503, code: 'lists-away' });
  expect(await threadsSoFar()).toBe(2);
  data.edition++;
  expect(await threadsSoFar()).toBe(3);
  vi.advanceTimersByTime(60_000);
  expect(await threadsSoFar()).toBe(4);
});

test('the shelf keeps the decks played last, by revision, and forgets a failure', async () => {
  const shelf = createShelf({ around: (list) => list });
  const loads: string[] = [];
  const take = (id: string, revision = 0) =>
    shelf({ id, revision, wordCount: 0.6 * MOST_WORDS }, async () => loads.push(id));
  for (const id of 'abacab') await take(id);
  await take('b', 1);
  await expect(
    shelf({ id: 'd', revision: 0, wordCount: 1 }, () => Promise.reject(new Error('away'))),
  ).rejects.toThrow();
  await take('d');
  expect(loads.join('')).toBe('abcbbd');
});
