import { byId, onClick } from '../client/dom.ts';
import { drawCodes } from '../client/link.ts';
import { setUpMenu } from '../client/menu.ts';

const form = byId<HTMLFormElement>('print-options');
let loading: Promise<void> = Promise.resolve();

/** Swaps the sheets in place, so that the focus stays on the choice that was made. */
async function showChosen(): Promise<void> {
  const query = `?${new URLSearchParams([...new FormData(form)].map(([name, value]) => [name, `${value}`]))}`;
  const response = await fetch(query).catch(() => undefined);
  // The page itself says what is wrong.
  if (!response?.ok) return location.assign(query);
  const page = new DOMParser().parseFromString(await response.text(), 'text/html');
  for (const id of ['coverage', 'sheets'])
    byId(id).replaceChildren(...(page.getElementById(id)?.childNodes ?? []));
  history.replaceState(null, '', query);
  drawCodes();
}

function onChoice(): void {
  loading = loading.then(showChosen).catch(reportError);
}

setUpMenu();
drawCodes();
form.addEventListener('change', onChoice);
// A made puzzle has no others.
document.getElementById('others')?.addEventListener('click', () => {
  const set = byId<HTMLInputElement>('set');
  set.value = String(Number(set.value) + 1);
  onChoice();
});
onClick('print', () => loading.then(() => print()));
