import type { ArchiveView, GameView } from '../../server/contract.ts';
import { pathTo } from '../client/address.ts';
import { persist } from '../client/api.ts';
import { byId, create, onClick, setText } from '../client/dom.ts';
import { formatDate, localDate } from '../client/format.ts';
import { setUpMenu } from '../client/menu.ts';

type Status = GameView['status'];

const MARKS: Record<Status, [sign: string, word: string]> = {
  won: ['✓', 'won'],
  lost: ['✕', 'lost'],
  playing: ['…', 'begun'],
  paused: ['…', 'begun'],
};

const days = byId('days');
const statuses = new Map<string, Status>();
/** The first of the month on show. Dates here are in UTC, where no day is longer than another. */
const month = new Date(`${localDate().slice(0, 7)}-01`);

function paint(): void {
  const dayOf = (day: number): Date => new Date(Date.UTC(month.getUTCFullYear(), month.getUTCMonth(), day));
  const dates = Array.from({ length: 31 }, (_, index) => dayOf(index + 1))
    .filter((day) => day.getUTCMonth() === month.getUTCMonth())
    .map((day) => day.toISOString().slice(0, 10));
  const cells = dates.map(dayCell);
  cells[0].style.gridColumnStart = String(month.getUTCDay() || 7);
  days.replaceChildren(...cells);
  setText('month', formatDate(dates[0], { month: 'long', year: 'numeric' }));
  byId<HTMLButtonElement>('earlier').disabled = dates[0] <= (days.dataset.first ?? '');
  byId<HTMLButtonElement>('later').disabled = dates[dates.length - 1] >= localDate();
}

function dayCell(date: string): HTMLElement {
  const day = String(Number(date.slice(8)));
  if (date > localDate()) return create('span', {}, day);
  const status = statuses.get(date);
  const [sign, word] = status ? MARKS[status] : ['', 'not played'];
  const link = create(
    'a',
    { href: pathTo(`/daily/${date}`), className: status ?? '' },
    day,
    create('small', {}, sign),
  );
  link.setAttribute('aria-label', `${formatDate(date, { dateStyle: 'long' })}, ${word}`);
  if (date === localDate()) link.setAttribute('aria-current', 'date');
  return link;
}

function turn(months: number): void {
  month.setUTCMonth(month.getUTCMonth() + months);
  paint();
}

async function load(): Promise<void> {
  for (const { date, status } of (await persist<ArchiveView>('dailies')).dailies) statuses.set(date, status);
  paint();
}

setUpMenu();
onClick('earlier', () => turn(-1));
onClick('later', () => turn(1));
document.addEventListener('visibilitychange', () => document.hidden || load());
paint();
void load();
