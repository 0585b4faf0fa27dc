import { inBatches } from './batches.ts';
import { openDatabase, takeLock } from './database.ts';
import { type Flags, flagsIn } from './flags.ts';
import { type Games, gamesIn } from './games.ts';
import { type History, historyIn } from './history.ts';
import { type Lists, listsIn } from './lists.ts';
import { type Members, membersIn } from './members.ts';
import { type Puzzles, puzzlesIn } from './puzzles.ts';
import { type Results, resultsIn } from './results.ts';
import { type Rooms, roomsIn } from './rooms.ts';
import { type Rounds, roundsIn } from './rounds.ts';
import { type Transfers, transfersIn } from './transfers.ts';

/** Everything that outlives a request. It behaves the same on SQLite and on PostgreSQL. */
export interface Store {
  games: Games;
  history: History;
  results: Results;
  puzzles: Puzzles;
  lists: Lists;
  rooms: Rooms;
  members: Members;
  rounds: Rounds;
  flags: Flags;
  transfers: Transfers;
  /** Commits a write, to show that one would last. */
  ping(now: number): Promise<void>;
  close(): Promise<void>;
}

/** The database did not do what was asked. It may well do so later. */
export class StoreError extends Error {}

export async function openStore(url: string, timeoutMs?: number): Promise<Store> {
  const db = await openDatabase(url, { timeoutMs });
  // Health checks have no rate limit, so those that come together share one write.
  const ping = inBatches(async (times: number[]) => {
    await takeLock(db, 'health', times[0]);
    return times.map(() => undefined);
  });
  return {
    games: guarded(gamesIn(db)),
    history: guarded(historyIn(db)),
    results: guarded(resultsIn(db)),
    puzzles: guarded(puzzlesIn(db)),
    lists: guarded(listsIn(db)),
    rooms: guarded(roomsIn(db)),
    members: guarded(membersIn(db)),
    rounds: guarded(roundsIn(db)),
    flags: guarded(flagsIn(db)),
    transfers: guarded(transfersIn(db)),
    ...guarded({ ping }),
    close: () => db.destroy(),
  };
}

type Operation = (...args: never[]) => Promise<unknown>;

/** Makes each operation fail with a StoreError, whatever the driver throws. */
function guarded<Operations extends Record<keyof Operations, Operation>>(operations: Operations): Operations {
  const guard =
    (operation: Operation): Operation =>
    (...args) =>
      operation(...args).catch((cause: Error) => {
        throw new StoreError(cause.message, { cause });
      });
  const entries = Object.entries<Operation>(operations).map(([name, operation]) => [name, guard(operation)]);
  return Object.fromEntries(entries);
}
