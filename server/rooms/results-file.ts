import Papa from 'papaparse';
import type { Cell } from '../../files/csv.ts';
import { bittenIn } from '../../game/play/reveal.ts';
import { type Game, isOver } from '../../game/play/rules.ts';
import type { Services } from '../services.ts';
import type { RoomRecord } from '../store/rooms.ts';
import type { Round } from '../store/rounds.ts';
import { gamesOf, scoreOf } from './scores.ts';

const HEADER = [
  'Name',
  'Round',
  'Points',
  'Total',
  'Result',
  'Groups',
  'Lives left',
  'Level',
  'Seconds',
  'Bit on',
];

/** What a spreadsheet would run as a formula, or turn into a number or a date. It gets an apostrophe in front. */
const NOT_TEXT = /^[=+\-@＝＋－＠]|^[\d\s.,:/%e-]*\d[\d\s.,:/%e-]*$/i;

/** Tells Excel that the file is UTF-8. */
const BYTE_ORDER_MARK = '\ufeff';

/** A row for each player in each round. */
export async function resultsFile(services: Services, room: RoomRecord): Promise<string> {
  const members = (await services.store.members.ofRoom(room.id)).filter(({ isRemoved }) => !isRemoved);
  const rows: Cell[][] = room.round === 0 ? members.map(({ name }) => [name]) : [];
  for (let number = 1; number <= room.round; number++) {
    const round = await services.store.rounds.find(room.id, number);
    if (!round) break;
    const games = await gamesOf(services, round);
    for (const member of members) {
      const game = games.get(member.number);
      const { points, total } = scoreOf(round, member.number, game);
      rows.push([member.name, number, points, total.points, ...(game ? describe(game, round) : ['absent'])]);
    }
  }
  // All text is quoted, since some spreadsheets would split a name at a semicolon.
  const quotes = (cell: Cell): boolean => typeof cell === 'string';
  return `${BYTE_ORDER_MARK}${Papa.unparse({ fields: HEADER, data: rows }, { quotes, escapeFormulae: NOT_TEXT })}\r\n`;
}

function describe(game: Game, round: Round): Cell[] {
  const seconds = isOver(game) ? Math.round(game.bankedMs / 1000) : '';
  // The host may be playing too.
  const bitten = round.endedAt === null ? [] : bittenIn(game);
  return [game.status, game.solved.length, game.livesLeft, game.level, seconds, bitten.join(', ')];
}
