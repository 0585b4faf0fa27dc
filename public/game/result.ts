import { faceOf, keepsCase } from '../../game/letter-case.ts';
import type { CrowdView, GameView } from '../../server/contract.ts';
import { request } from '../client/api.ts';
import { all, byId, create, setText } from '../client/dom.ts';
import { fitText } from '../client/fit.ts';
import { formatLives, formatShare, formatTime } from '../client/format.ts';
import { showDefinition } from './definitions.ts';
import { showProgress } from './progress.ts';

type Solution = NonNullable<GameView['solution']>;

/** By lives left. */
const WINS = ['', 'By a whisker!', 'Landed it!', 'A fine catch!', 'A perfect catch!'];

/** Below this, one player moves the solve rate by more than ten points. */
const FEWEST_PLAYERS = 10;

export function showResult(view: GameView, { categories, herrings, traps, bitten }: Solution): void {
  const isWon = view.status === 'won';
  const loss = view.solved.length === categories.length ? 'Got there in the end' : 'The one that got away';
  setText('result-title', isWon ? WINS[view.livesLeft] : loss);
  const outcome = isWon ? 'Won in' : 'Lost after';
  const lives = isWon || view.livesLeft === 0 ? formatLives(view.livesLeft) : 'Gave up';
  setText('result-summary', `${outcome} ${formatTime(view.elapsedMs)} · ${lives} · ${describeLevel(view)}`);

  byId('herrings').replaceChildren(...herrings.map((word) => herringTile(view, word, bitten.includes(word))));
  showDefinition(view);
  all('#herrings .tile > span').forEach(fitText);
  const reasons = traps.map(({ explanation }) => explanation);
  const lines = reasons.length > 0 ? reasons : ['These four were the red herrings.'];
  byId('catch').replaceChildren(...lines.map((line) => create('p', {}, line)));
  byId('flag').hidden = view.title !== null && view.listId === null;
  void showProgress(view);
  void showCrowd(view);
}

export function describeLevel({ level, startLevel }: GameView): string {
  return level === startLevel ? `On ${level}` : `On ${startLevel}, then ${level}`;
}

function herringTile(view: GameView, word: string, isBitten: boolean): HTMLElement {
  const tile = create('span', { className: 'tile' }, create('span', { dir: 'auto' }, word));
  tile.classList.toggle('cased', keepsCase(word, view.words));
  const bite = isBitten ? [create('span', { className: 'bite' }, 'you bit')] : [];
  const isListed = view.solution?.listed.includes(word);
  const mark = isListed ? [create('span', { className: 'unseen' }, ', from the list')] : [];
  const className = isListed ? 'slot filled listed' : 'slot filled';
  const onclick = (): void => showDefinition(view, word);
  return create('li', {}, create('button', { type: 'button', className, onclick }, tile, ...mark, ...bite));
}

/** The result is whole without these figures, so a failure to get them goes unremarked. */
async function showCrowd({ id: gameId, words }: GameView): Promise<void> {
  const line = byId('crowd');
  line.textContent = '';
  line.dataset.game = gameId;
  const crowd = await request<CrowdView>(`games/${gameId}/crowd`).catch(() => undefined);
  if (!crowd || crowd.players < FEWEST_PLAYERS || line.dataset.game !== gameId) return;
  const { players, solveRate, medianMs, mostBitten } = crowd;
  line.textContent = [
    `${formatShare(solveRate)} of ${players.toLocaleString('en')} other players solved it`,
    medianMs === null ? '.' : `, in a median ${formatTime(medianMs)}.`,
    mostBitten === null ? '' : ` Most bitten: ${faceOf(mostBitten, words)}.`,
  ].join('');
}
