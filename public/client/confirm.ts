import { byId, setText } from './dom.ts';

/** Asks before a step that cannot be undone. */
export function confirmStep(title: string, text: string, yes: string): Promise<boolean> {
  const dialog = byId<HTMLDialogElement>('confirm-dialog');
  setText('confirm-title', title);
  setText('confirm-text', text);
  setText('confirm-yes', yes);
  dialog.returnValue = '';
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener('close', () => resolve(dialog.returnValue === 'yes'), { once: true });
  });
}
