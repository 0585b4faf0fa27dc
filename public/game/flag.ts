import { faceOf } from '../../game/letter-case.ts';
import type { FlagRequest, GameView } from '../../server/contract.ts';
import { byId } from '../client/dom.ts';

/** Asks which category was unfair, and why. `send` is called if the player goes through with it. */
export function askForFlag({ solution, words }: GameView, send: (flag: FlagRequest) => void): void {
  const categories = solution?.categories ?? [];
  const dialog = byId<HTMLDialogElement>('flag-dialog');
  const [label, word] = ['flag-label', 'flag-word'].map((id) => byId<HTMLSelectElement>(id));
  const note = byId<HTMLInputElement>('flag-note');

  const listReasons = (): void => {
    const members = categories[label.selectedIndex].words;
    const outsiders = words.filter((other) => !members.includes(other));
    word.replaceChildren(
      new Option('The whole category is poor', ''),
      ...members.map((member) => new Option(`${faceOf(member)} does not fit`, member)),
      ...outsiders.map((outsider) => new Option(`${faceOf(outsider)} fits too`, outsider)),
    );
  };
  label.replaceChildren(...categories.map((category) => new Option(category.label, category.label)));
  label.onchange = listReasons;
  listReasons();
  note.value = '';
  byId('flag-form').onsubmit = (event) => {
    event.preventDefault();
    dialog.close();
    send({ label: label.value, word: word.value, note: note.value });
  };
  dialog.showModal();
}
