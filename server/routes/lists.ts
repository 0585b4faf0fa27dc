import { okView } from '../contract.ts';
import { samplesOf } from '../lists/boards.ts';
import * as shapes from '../lists/contract.ts';
import { addList, editList } from '../lists/editing.ts';
import { findList, findOwnList } from '../lists/find.ts';
import { MOST_BYTES } from '../lists/limits.ts';
import { readSent } from '../lists/reading.ts';
import { headingOf, ownView, resultsView, sharedView } from '../lists/views.ts';
import { keyOf, type Route, route } from './route.ts';

export const listRoutes: Route[] = [
  route(
    {
      method: 'post',
      path: '/api/lists/read',
      summary: 'Read the words in a text or a file, and save nothing',
      uploadBytes: MOST_BYTES,
      input: shapes.readRequest,
      answer: shapes.readingView,
    },
    async ({ services, input, file }) => {
      const reading = await readSent(services, input, file);
      services.workshop.warm();
      return reading;
    },
  ),
  route(
    {
      method: 'post',
      path: '/api/lists',
      summary: 'Make a list from a text or a file',
      statuses: [201],
      uploadBytes: MOST_BYTES,
      input: shapes.listRequest,
      answer: shapes.ownListView,
    },
    async ({ services, player, input, file, request }) => {
      const id = await addList(services, { maker: player.id, key: keyOf(request) }, input, file);
      return ownView(services, await findList(services, id), request.baseUrl);
    },
  ),
  route(
    { method: 'get', path: '/api/lists', summary: "The player's own lists", answer: shapes.listsView },
    async ({ services, player, request }) => ({
      lists: (await services.store.lists.ofMaker(player.id)).map((record) => ({
        ...headingOf(record, request.baseUrl),
        wordCount: record.wordCount,
        changedAt: new Date(record.changedAt).toISOString(),
      })),
    }),
  ),
  route(
    {
      method: 'get',
      path: '/api/lists/:id',
      summary: 'Read a list; its maker also gets its groups',
      answer: shapes.listView,
    },
    async ({ services, seat: { id, player }, request: { baseUrl } }) => {
      const record = await findList(services, id);
      return record.maker === player
        ? ownView(services, record, baseUrl)
        : sharedView(services, record, player, baseUrl);
    },
  ),
  route(
    {
      method: 'put',
      path: '/api/lists/:id',
      summary: "Change a list's title, words or dropped groups, under the same link",
      uploadBytes: MOST_BYTES,
      input: shapes.editRequest,
      answer: shapes.ownListView,
    },
    async ({ services, seat, input, file, request }) => {
      await editList(services, await findOwnList(services, seat), input, file);
      return ownView(services, await findList(services, seat.id), request.baseUrl);
    },
  ),
  route(
    {
      method: 'get',
      path: '/api/lists/:id/boards',
      summary: "Sample boards with their answers, for a list's maker",
      input: shapes.samplesQuery,
      answer: shapes.samplesView,
    },
    async ({ services, seat, input }) => samplesOf(services, await findOwnList(services, seat), input),
  ),
  route(
    {
      method: 'get',
      path: '/api/lists/:id/results',
      summary: "How often each word was met and missed, and players' flags, for a list's maker",
      answer: shapes.listResultsView,
    },
    async ({ services, seat }) => resultsView(services, await findOwnList(services, seat)),
  ),
  route(
    { method: 'delete', path: '/api/lists/:id', summary: 'Delete a list', answer: okView },
    async ({ services, seat }) => {
      await services.store.lists.remove((await findOwnList(services, seat)).id);
      return { ok: true as const };
    },
  ),
];
