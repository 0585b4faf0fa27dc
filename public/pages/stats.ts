import type { CodeView, StatsView } from '../../server/contract.ts';
import { persist } from '../client/api.ts';
import { all, byId, create, onClick, onSubmit, setText } from '../client/dom.ts';
import { formatShare, formatTime, localDate } from '../client/format.ts';
import { setUpMenu } from '../client/menu.ts';

async function showStats(): Promise<void> {
  const { played, winRate, streak, run, levels, bands } = await persist<StatsView>(
    `stats?today=${localDate()}`,
  );
  const figures = {
    played,
    'win-rate': formatShare(winRate),
    streak: streak.current,
    'best-streak': streak.best,
    run: run.current,
    'best-run': run.best,
  };
  for (const [id, figure] of Object.entries(figures)) setText(id, String(figure));
  for (const row of bands) showRow(`band-${row.band}`, `${row.won} of ${row.played}`, row);
  for (const row of levels) showRow(`level-${row.level}`, String(row.won), row);
}

function showRow(
  id: string,
  won: string,
  { bestMs, medianMs }: Pick<StatsView['levels'][number], 'bestMs' | 'medianMs'>,
): void {
  const texts = [won, ...[bestMs, medianMs].map((ms) => (ms === null ? '–' : formatTime(ms)))];
  all('td', byId(id)).forEach((cell, column) => {
    cell.textContent = texts[column];
  });
}

async function showCode(): Promise<void> {
  const { code, expiresInMs } = await persist<CodeView>('transfers', {});
  const note = ` It works once, within ${expiresInMs / 60_000} minutes. Whoever enters it plays as you.`;
  byId('code-note').replaceChildren(create('b', { className: 'code' }, code), note);
}

async function claim(): Promise<void> {
  try {
    await persist('transfers/claim', { code: byId<HTMLInputElement>('code').value });
    await showStats();
    setText('claim-note', 'Done. Both devices now share these stats.');
  } catch (refusal) {
    setText('claim-note', (refusal as Error).message);
  }
}

setUpMenu();
onClick('get-code', showCode);
onSubmit('claim', claim);
void showStats();
