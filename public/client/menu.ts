import { all, byId } from './dom.ts';
import { applyPreferences, prefer, preferences, systemIsDark } from './preferences.ts';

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
  for (const name of ['theme', 'timer', 'level'] as const) {
    for (const radio of all<HTMLInputElement>(`input[name=${name}]`)) {
      radio.checked = radio.value === preferences()[name];
      radio.addEventListener('change', () => prefer({ [name]: radio.value }));
    }
  }
  systemIsDark.addEventListener('change', applyPreferences);
}
