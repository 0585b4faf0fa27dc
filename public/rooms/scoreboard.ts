import type { PlayerView, RoomView } from '../../server/rooms/contract.ts';
import { byId, create } from '../client/dom.ts';
import { formatCount, formatLives } from '../client/format.ts';

interface Options {
  /** The places to show, if not all. */
  from?: number;
  to?: number;
  /** If set, each player has a button that calls it. */
  remove?: (id: number) => void;
}

const GROUPS = [1, 2, 3];
const STATES = {
  waiting: 'Not started',
  playing: 'Playing',
  paused: 'Paused',
  won: 'Solved it',
  lost: 'Out',
};

/** By player, with what each shows. A row that is left alone keeps the focus, and a press that is under way. */
const rows = new Map<number, { row: HTMLElement; shows: string }>();

export function showScores({ players, phase, you }: RoomView, { from = 0, to, remove }: Options = {}): void {
  const [list, focused] = [byId('scores'), document.activeElement];
  const wanted = players.slice(from, to).map((player, index) => {
    const entry = rows.get(player.id) ?? { row: newRow(player, remove), shows: '' };
    const [place, isYou] = [from + index + 1, player.id === you?.id];
    const shows = JSON.stringify([player, phase, place, isYou]);
    if (shows !== entry.shows) fillRow(entry.row, player, phase === 'lobby' ? undefined : place, isYou);
    rows.set(player.id, { ...entry, shows });
    return entry.row;
  });
  for (const row of [...list.children]) if (!wanted.includes(row as HTMLElement)) row.remove();
  wanted.forEach((row, index) => {
    if (list.children[index] !== row) list.insertBefore(row, list.children[index] ?? null);
  });
  if (focused instanceof HTMLElement && list.contains(focused)) focused.focus({ preventScroll: true });
}

function newRow({ id }: PlayerView, remove: Options['remove']): HTMLElement {
  const row = create('li', {}, create('span', { className: 'score' }));
  if (remove)
    row.append(
      create(
        'button',
        { type: 'button', className: 'icon-button', onclick: () => remove(id) },
        icon('close'),
      ),
    );
  return row;
}

function fillRow(row: HTMLElement, player: PlayerView, place: number | undefined, isYou: boolean): void {
  const name = create('span', { className: 'name', translate: false }, create('bdi', {}, player.name));
  const cells = place
    ? [create('span', { className: 'place' }, `${place}`), name, progressOf(player), totalOf(player)]
    : [name];
  row.className = place ? player.status : '';
  row.ariaCurrent = isYou ? 'true' : null;
  row.firstElementChild?.replaceChildren(...cells);
  row.querySelector('button')?.setAttribute('aria-label', `Remove ${player.name}`);
}

function progressOf({ status, solved, livesLeft }: PlayerView): HTMLElement {
  const pips = GROUPS.map((group) => create('i', { className: group <= solved ? `found row-${group}` : '' }));
  const ariaLabel = `${STATES[status]}: ${formatCount(solved, 'group')}. ${formatLives(livesLeft)}.`;
  const lives = [icon(status === 'lost' ? 'bones' : 'herring'), `${livesLeft}`];
  return create('span', { className: 'pips', role: 'img', ariaLabel }, ...pips, ...lives);
}

function totalOf({ total }: PlayerView): HTMLElement {
  return create('b', { className: 'total' }, `${total}`, create('span', { className: 'unseen' }, ' points'));
}

/** As `partials/icon`. */
function icon(name: string): Element {
  const [svg, use] = ['svg', 'use'].map((tag) => document.createElementNS('http://www.w3.org/2000/svg', tag));
  svg.setAttribute('class', `icon icon-${name}`);
  svg.setAttribute('aria-hidden', 'true');
  use.setAttribute('href', `#icon-${name}`);
  svg.append(use);
  return svg;
}
