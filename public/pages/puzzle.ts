import { wordsOf } from '../../game/board.ts';
import { faceOf } from '../../game/letter-case.ts';
import type { FiguresView, OwnPuzzleView } from '../../server/maker/contract.ts';
import { pathTo } from '../client/address.ts';
import { persist } from '../client/api.ts';
import { byId, create, onClick, setText } from '../client/dom.ts';
import { keepTilesFitted } from '../client/fit.ts';
import { formatCount, formatShare, formatTime } from '../client/format.ts';
import { setUpLinkCard } from '../client/link.ts';
import { setUpMenu } from '../client/menu.ts';
import { deleteOwn, report } from '../client/own-page.ts';
import { showSolved } from '../client/solved.ts';
import { allDrafts, removeDraft } from '../maker/drafts.ts';

const { puzzleId } = byId('puzzle').dataset;
const path = `puzzles/${puzzleId}`;

async function show(): Promise<void> {
  const [puzzle, figures] = await Promise.all([
    persist<OwnPuzzleView>(path),
    persist<FiguresView>(`${path}/results`),
  ]);
  showSolved(byId('answer'), [puzzle]);
  showFigures(puzzle, figures);
}

function showFigures(puzzle: OwnPuzzleView, figures: FiguresView): void {
  const { players, solveRate, medianMs, found, bitten, mistakes, isRevised } = figures;
  const face = (word: string): string => faceOf(word, wordsOf(puzzle));
  const tally = (id: string, counts: [string, number][]): void => {
    const lines = counts.map(([name, count]) =>
      create('tr', {}, create('th', { scope: 'row' }, name), create('td', {}, `${count} of ${players}`)),
    );
    byId(id).hidden = lines.length === 0;
    byId<HTMLTableElement>(id).tBodies[0].replaceChildren(...lines);
  };
  const counted =
    players > 0 ? `From the first games of ${formatCount(players, 'player')}` : 'Nobody has finished it';
  const since = isRevised ? ' since you changed its words' : players > 0 ? '' : ' yet';
  setText('results-note', `${counted}${since}. Your own games are not counted.`);
  byId('results').hidden = players === 0;
  setText('players', players.toLocaleString('en'));
  setText('solve-rate', formatShare(solveRate));
  setText('median', medianMs === null ? '–' : formatTime(medianMs));
  tally(
    'found',
    puzzle.categories.map(({ label }, index) => [label, found[index]]),
  );
  tally(
    'bitten',
    puzzle.herrings.map((word, index) => [face(word), bitten[index]]),
  );
  tally(
    'mistakes',
    mistakes.map((mistake) => [mistake.words.map(face).join(', '), mistake.players]),
  );
}

async function remove(): Promise<void> {
  if (!(await deleteOwn('puzzle', path))) return;
  for (const draft of allDrafts()) if (draft.puzzleId === puzzleId) removeDraft(draft.id);
  location.replace(pathTo('/puzzles'));
}

setUpMenu();
setUpLinkCard();
keepTilesFitted(byId('answer'));
onClick('delete', () => remove().catch(report));
addEventListener('pageshow', () => show().catch(report));
