import type { z } from 'zod';
import { dateAt } from '../../game/calendar.ts';
import { okView } from '../contract.ts';
import * as shapes from '../rooms/contract.ts';
import { findOwnRoom, findRoom } from '../rooms/find.ts';
import { endRound, openRoom, removeMember, startRound } from '../rooms/hosting.ts';
import { joinRoom } from '../rooms/playing.ts';
import { resultsFile } from '../rooms/results-file.ts';
import { headingOf, snapshotOf } from '../rooms/views.ts';
import type { Services } from '../services.ts';
import type { RoomRecord } from '../store/rooms.ts';
import { type Call, type Description, keyOf, type Route, rawRoute, route } from './route.ts';

export const roomRoutes: Route[] = [
  route(
    {
      method: 'post',
      path: '/api/rooms',
      summary: 'Open a room, as its host',
      statuses: [201],
      input: shapes.roomRequest,
      mayOmitBody: true,
      answer: shapes.roomView,
    },
    async (call) =>
      viewFor(call, await openRoom(call.services, call.player.id, call.input, keyOf(call.request))),
  ),
  route(
    {
      method: 'get',
      path: '/api/rooms',
      summary: 'The rooms that the player hosts',
      answer: shapes.roomsView,
    },
    async ({ services, player, request }) => ({
      rooms: (await services.store.rooms.ofHost(player.id)).map((room) => ({
        ...headingOf(room, request.baseUrl),
        changedAt: new Date(room.changedAt).toISOString(),
      })),
    }),
  ),
  route({ method: 'get', path: '/api/rooms/:id', summary: 'Read a room', answer: shapes.roomView }, viewFor),
  rawRoute(
    {
      method: 'get',
      path: '/api/rooms/:id/events',
      summary: 'The room as server-sent events: now, and whenever it changes',
      media: 'text/event-stream',
    },
    async ({ services, seat, request, response }) => {
      await findRoom(services, seat.id);
      await services.streams.open(seat, request, response);
    },
  ),
  route(
    {
      method: 'post',
      path: '/api/rooms/:id/join',
      summary: 'Join a room, or change name',
      input: shapes.joinRequest,
      answer: shapes.roomView,
    },
    async (call) => {
      await joinRoom(call.services, call.seat, call.input.name);
      return viewFor(call);
    },
  ),
  hostsMove('next', { summary: 'Start the first or next round', input: shapes.nextRequest }, startRound),
  hostsMove(
    'end',
    { summary: 'End the round for everyone, and show its answer', input: shapes.endRequest },
    (services, room, { round = room.round }) => endRound(services, room, round),
  ),
  hostsMove('remove', { summary: 'Remove a player', input: shapes.memberRequest }, (services, room, { id }) =>
    removeMember(services, room, id),
  ),
  hostsMove(
    'readmit',
    { summary: 'Let a removed player join afresh', input: shapes.memberRequest },
    ({ store, now }, room, { id }) => store.members.readmit(room.id, id, now()),
  ),
  route(
    {
      method: 'get',
      path: '/api/rooms/:id/board',
      summary: "The latest round's sixteen words, for the host to show",
      answer: shapes.boardView,
    },
    async ({ services, seat }) => {
      const { id, round } = await findOwnRoom(services, seat);
      return { round, words: (await services.store.rounds.find(id, round))?.shared.puzzle.tiles ?? [] };
    },
  ),
  rawRoute(
    {
      method: 'get',
      path: '/api/rooms/:id/results.csv',
      summary: "Every round's results, for the host",
      media: 'text/csv',
    },
    async ({ services, seat, response }) => {
      const file = await resultsFile(services, await findOwnRoom(services, seat));
      response.attachment(`kipper-room-${dateAt(services.now())}.csv`).send(file);
    },
  ),
  route(
    {
      method: 'delete',
      path: '/api/rooms/:id',
      summary: 'Close a room, and forget its names',
      answer: okView,
    },
    async ({ services, seat }) => {
      await services.store.rooms.remove((await findOwnRoom(services, seat)).id);
      return { ok: true as const };
    },
  ),
];

function hostsMove<Input>(
  name: string,
  description: Pick<Description, 'summary'> & { input: z.ZodType<Input> },
  act: (services: Services, room: RoomRecord, input: Input, key?: string) => Promise<void>,
): Route {
  return route(
    {
      ...description,
      method: 'post',
      path: `/api/rooms/:id/${name}`,
      mayOmitBody: true,
      answer: shapes.roomView,
    },
    async (call) => {
      await act(call.services, await findOwnRoom(call.services, call.seat), call.input, keyOf(call.request));
      return viewFor(call);
    },
  );
}

async function viewFor({ services, seat, request }: Call<unknown>, id = seat.id): Promise<shapes.RoomView> {
  const { common, ownTo } = await snapshotOf(services, id, request.baseUrl);
  return { ...common, ...ownTo(seat.player) };
}
