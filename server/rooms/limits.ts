import { DAY_MS } from '../../game/calendar.ts';

/** A lecture hall. Each update names every player to every player, so traffic grows as the square of this. */
export const MOST_PLAYERS = 250;

/** For one host: a new room for every lesson, for as long as rooms are kept. */
export const MOST_ROOMS = 200;

/** In one room: more than a day of play. */
export const MOST_ROUNDS = 200;

/** Open on one server. A room may have two for each player, and a player one for each tab. */
export const MOST_STREAMS = { server: 2000, room: 2 * MOST_PLAYERS, player: 8 };

/** In characters. */
export const LONGEST_NAME = 30;

/** A room is deleted, with its names, this long after it last changed. */
export const ROOM_KEPT_MS = 30 * DAY_MS;
