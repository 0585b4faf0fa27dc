import { faceOf } from '../../game/letter-case.ts';
import type { ListResultsView, OwnListView } from '../../server/lists/contract.ts';
import { all, byId, create, onClick, setText } from '../client/dom.ts';
import { formatCount } from '../client/format.ts';
import { markedWords } from './words.ts';

type Group = OwnListView['groups'][number];
type Flag = ListResultsView['flags'][number];

/** A long list has thousands, which would be slow to show and to pass by keyboard. */
const GROUPS_AT_A_TIME = 40;

/** `toggle` drops or restores a group, and throws if it cannot. Returns what shows a list's groups. */
export function setUpGroups(
  toggle: (label: string) => Promise<void>,
): (list: OwnListView, flags: Flag[]) => void {
  const search = byId<HTMLInputElement>('group-search');
  let [groups, flags, listed]: [Group[], Flag[], Set<string>] = [[], [], new Set()];
  let most = GROUPS_AT_A_TIME;

  const entryOf = ({ label, words, isDropped }: Group): HTMLElement => {
    const action = isDropped ? 'Restore' : 'Drop';
    const refusal = create('p', { className: 'red', role: 'alert' });
    const button = create('button', { type: 'button', className: 'button', value: label }, action);
    button.ariaLabel = `${action} ${label}`;
    button.onclick = () => toggle(label).catch(({ message }: Error) => refusal.replaceChildren(message));
    const text = create(
      'div',
      {},
      create('b', { dir: 'auto' }, label),
      create('p', {}, ...markedWords(words, (word) => listed.has(word))),
      ...flags.filter((flag) => flag.label === label).map(describeFlag),
      refusal,
    );
    return create('li', { className: isDropped ? 'dropped' : '' }, text, button);
  };
  const paint = (): void => {
    const wanted = search.value.trim().toLowerCase();
    const found = groups.filter(({ label, words }) =>
      [label, ...words].join().toLowerCase().includes(wanted),
    );
    const buttons = (): HTMLButtonElement[] => all('button', byId('groups'));
    const focused = buttons().find((button) => button === document.activeElement)?.value;
    byId('groups').replaceChildren(...found.slice(0, most).map(entryOf));
    byId('more-groups').hidden = found.length <= most;
    buttons()
      .find(({ value }) => value === focused)
      ?.focus();
  };
  search.addEventListener('input', paint);
  onClick('more-groups', () => {
    most += GROUPS_AT_A_TIME;
    paint();
    all('button', byId('groups'))[most - GROUPS_AT_A_TIME].focus();
  });

  return (list, latestFlags) => {
    const flagged = new Set(latestFlags.map(({ label }) => label));
    const isFlagged = ({ label }: Group): number => Number(flagged.has(label));
    [groups, flags, listed] = [
      list.groups.toSorted((a, b) => isFlagged(b) - isFlagged(a)),
      latestFlags,
      new Set(list.words),
    ];
    const counts = Object.entries({
      dropped: groups.filter(({ isDropped }) => isDropped).length,
      flagged: groups.filter(isFlagged).length,
    }).flatMap(([name, count]) => (count > 0 ? `${count} ${name}` : []));
    setText('groups-count', [formatCount(groups.length, 'group'), ...counts].join(', '));
    paint();
  };
}

function describeFlag({ word, isMember, note }: Flag): HTMLElement {
  const fault = word
    ? `${faceOf(word)} ${isMember ? 'does not fit' : 'fits too'}`
    : 'the whole group is poor';
  return create(
    'p',
    { className: 'red' },
    `A player says ${fault}. `,
    create('bdi', {}, note && `“${note}”`),
  );
}
