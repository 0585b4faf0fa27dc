import type { Kysely } from 'kysely';
import type { Band } from '../../game/band.ts';
import type { Origin } from '../../game/category.ts';
import type { Level, Status } from '../../game/play/rules.ts';
import type { StartRequest } from '../contract.ts';

/** Times are epoch milliseconds. Columns marked JSON hold it as text, which both databases treat alike. */
export interface Tables {
  games: {
    id: string;
    player: string;
    puzzle_id: string;
    /** JSON: the whole puzzle, so that no later change to the data can alter the game. */
    puzzle: string;
    /** The puzzle's, or empty. */
    edition: string;
    /** JSON: the puzzle's labels, which the player's next deals avoid. */
    labels: string;
    /** JSON: its decoys and trap shapes, which they avoid too. This and the next two are null in older rows. */
    traps: string | null;
    band: Band | null;
    /** How the game was asked for. */
    mode: StartRequest['mode'] | null;
    /** Of a made puzzle, or of a list as it was then. */
    title: string | null;
    /** It outlives the list. */
    list_id: string | null;
    /** JSON, on a board built around any words: those that were in its groups, and among its herrings. */
    listed: string | null;
    /** JSON: those of them that the player missed. */
    missed: string | null;
    /** Set on the one game that is this player's daily for the date. */
    daily_date: string | null;
    /** Set on a game in a room, with its player's number there. They outlive the room. */
    round_id: string | null;
    member: number | null;
    /** 0 for a maker's game of their own puzzle, which stays out of all figures. */
    counts: number;
    /** JSON: all that moves change. The next four columns repeat parts of it for queries. */
    progress: string;
    status: Status;
    level: Level;
    elapsed_ms: number;
    /** JSON. */
    bitten: string;
    /** Goes up with each move, so that of two at once only one is saved and the other starts over. */
    revision: number;
    started_at: number;
    moved_at: number;
    finished_at: number | null;
  };
  /** Dailies and made puzzles. A random puzzle lives only in its games. */
  puzzles: {
    id: string;
    /** JSON. */
    puzzle: string;
    daily_date: string | null;
    title: string | null;
    maker: string | null;
    /** The puzzle's, or empty. */
    edition: string;
    /** The Idempotency-Key that a made puzzle came with. */
    request_key: string | null;
    created_at: number;
    /** Null until it is edited. */
    changed_at: number | null;
  };
  lists: {
    id: string;
    maker: string;
    title: string;
    word_count: number;
    revision: number;
    /** The Idempotency-Key that it came with. */
    request_key: string | null;
    created_at: number;
    changed_at: number;
    /** JSON: its words and groups, and what was skipped. */
    content: string;
  };
  rooms: {
    id: string;
    host: string;
    /** JSON: what the next round is to be. */
    source: string;
    title: string;
    round: number;
    /** Goes up with each change to it, its members or its rounds. */
    revision: number;
    request_key: string | null;
    changed_at: number;
  };
  members: { id: string; room_id: string; number: number; player: string; name: string; is_removed: number };
  rounds: {
    id: string;
    room_id: string;
    number: number;
    level: Level;
    request_key: string | null;
    started_at: number;
    ended_at: number | null;
    /** JSON: the puzzle, and whose it is. */
    shared: string;
    /** JSON: each member's score before it. */
    carried: string;
  };
  flags: {
    id: string;
    player: string;
    puzzle_id: string;
    /** Set if the flag is for a list's maker, and not for the host. */
    list_id: string | null;
    label: string;
    origin: Origin;
    /** Empty if the whole category is flagged. */
    word: string;
    /** 1 if the word is one of the category's four, 0 if it is an outsider that also fits. */
    is_member: number;
    note: string;
    created_at: number;
  };
  transfers: {
    id: string;
    player: string;
    /** Who used the code, as they were known before. */
    claimant: string | null;
    expires_at: number;
  };
  /** Writing a row takes its lock until the transaction ends. */
  locks: { id: string; taken_at: number };
}

export type Database = Kysely<Tables>;
