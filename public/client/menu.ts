import { all, byId } from './dom.ts';
import { applyPreferences, type Preferences, prefer, preferences, systemIsDark } from './preferences.ts';

/** Wires what every page has: its dialogs, and the radio buttons that hold preferences. */
export function setUpMenu(): void {
  for (const opener of all('[data-opens]')) {
    opener.addEventListener('click', () => byId<HTMLDialogElement>(opener.dataset.opens ?? '').showModal());
  }
  for (const dialog of all<HTMLDialogElement>('dialog')) {
    dialog.querySelector('[data-closes]')?.addEventListener('click', () => dialog.close());
    dialog.addEventListener('pointerdown', ({ target, offsetX, offsetY }) => {
      const isOutside =
        offsetX < 0 || offsetY < 0 || offsetX > dialog.offsetWidth || offsetY > dialog.offsetHeight;
      if (target === dialog && isOutside) dialog.close();
    });
  }
  const radios = all<HTMLInputElement>('.choice input');
  const showChoices = (): void => {
    for (const radio of radios)
      radio.checked = radio.value === preferences()[radio.name as keyof Preferences];
  };
  showChoices();
  for (const radio of radios) {
    radio.addEventListener('change', () => {
      prefer({ [radio.name]: radio.value });
      showChoices();
    });
  }
  systemIsDark.addEventListener('change', applyPreferences);
}
