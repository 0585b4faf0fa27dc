import { foldWord } from '../../game/board.ts';
import { isOver, type Level, startGame } from '../../game/play/rules.ts';
import { newId } from '../ids.ts';
import type { Seat } from '../moves.ts';
import { Refusal } from '../refusal.ts';
import type { Services } from '../services.ts';
import type { GameRecord } from '../store/games.ts';
import type { Member } from '../store/members.ts';
import { findRoom } from './find.ts';
import { MOST_PLAYERS } from './limits.ts';
import { tidyName } from './nicknames.ts';
import { asEnded } from './scores.ts';

/** Joining again changes the player's name. */
export async function joinRoom(services: Services, { id, player }: Seat, typed: string): Promise<void> {
  const [room, name] = [await findRoom(services, id), tidyName(typed)];
  if (!services.data.allowsName(name))
    throw new Refusal(
      400,
      'blocked-name',
      'That nickname has a word that is not allowed here. Choose another.',
    );

  const vet = (members: Member[]): Refusal | undefined => {
    const own = members.find((member) => member.player === player);
    const others = members.filter((member) => member !== own && !member.isRemoved);
    if (own?.isRemoved) return removal();
    if (others.length >= MOST_PLAYERS)
      return new Refusal(409, 'room-full', `This room is full: it takes ${MOST_PLAYERS} players.`);
    if (others.some((other) => looksOf(other.name) === looksOf(name)))
      return new Refusal(
        409,
        'name-taken',
        `Someone here is already “${name}”. Add an initial, or choose another.`,
      );
  };
  const refusal = await services.store.members.join(room.id, { player, name }, vet, services.now());
  if (refusal) throw refusal;
}

/** Starts a member's one game of the latest round, or resumes it. */
export async function playRound(
  services: Services,
  player: string,
  { roomId, level }: { roomId: string; level?: Level },
): Promise<{ record: GameRecord; isNew: boolean }> {
  const { games, members, rounds } = services.store;
  const room = await findRoom(services, roomId);
  const [member, round] = await Promise.all([members.find(roomId, player), rounds.find(roomId, room.round)]);
  if (!member) throw new Refusal(403, 'not-joined', 'Join the room first.');
  if (member.isRemoved) throw removal();
  if (!round) throw new Refusal(409, 'no-round', 'The host has not started a round yet.');

  const [now, { id: puzzleId, puzzle, title, maker, listId }] = [services.now(), round.shared];
  const record: GameRecord = {
    ...{ id: newId(now), player, puzzleId, date: null, title, listId, counts: maker !== player },
    mode: 'room',
    round: { id: round.id, roomId, member: member.number, endedAt: null },
    game: startGame(puzzle, level ?? round.level, now),
    revision: 0,
  };
  if (round.endedAt === null && (await games.add(record, now))) return { record, isNew: true };
  const resumed = await games.findInRound(round.id, member.number);
  if (resumed) return { record: await withRound(services, resumed), isNew: false };
  throw new Refusal(409, 'no-round', 'This round is over. Wait for the host to start the next.');
}

/**
 * Makes a game and its round agree: the last game to finish ends the round, and a round that has ended ends the
 * game. This is done on each read as well as each move, so a server that dies in between leaves nobody waiting.
 */
export async function withRound({ store, now }: Services, record: GameRecord): Promise<GameRecord> {
  const { round, game } = record;
  if (!round) return record;
  if (round.endedAt !== null) return { ...record, game: asEnded(game, round.endedAt) };
  if (!isOver(game) || (await store.rounds.awaitsAnyone(round))) return record;
  await store.rounds.end(round, now());
  return { ...record, round: { ...round, endedAt: now() } };
}

function looksOf(name: string): string {
  return foldWord(name.replace(/\p{DI}/gu, ''));
}

function removal(): Refusal {
  return new Refusal(403, 'removed', 'The host has removed you from this room.');
}
