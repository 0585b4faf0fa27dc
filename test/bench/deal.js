import { SHIPPED_DATA } from '../../dist/catalog/data-folder.js';
import { loadDeck } from '../../dist/catalog/deck.js';
import { BANDS } from '../../dist/game/band.js';
import { wordsOf } from '../../dist/game/board.js';
import { isWordplay } from '../../dist/game/category.js';
import { groupBy } from '../../dist/game/collections.js';
import { dealMany } from '../../dist/game/deal/dealer.js';
import { seenIn } from '../../dist/game/deal/history.js';
import { seededRandom } from '../../dist/game/random.js';
import { percentile, round } from './measure.js';

const DEALS = 900;

export default function deal() {
  const deck = loadDeck(SHIPPED_DATA);
  const orders = {
    mixed: {},
    ...Object.fromEntries(BANDS.map((band) => [band, { band }])),
    best: { best: true, count: 180 },
  };
  return Object.fromEntries(Object.entries(orders).map(([name, order]) => [name, measure(deck, order)]));
}

function measure(deck, { count = DEALS, ...order }) {
  const [dealer, boards, times] = [dealMany(deck, seededRandom('bench'), order), [], []];
  while (boards.length < count) {
    const started = performance.now();
    boards.push(dealer.next().value);
    times.push(performance.now() - started);
  }
  const seen = boards.map(seenIn);
  const share = (test) => round((100 * boards.filter(test).length) / count);
  const groups = boards.flatMap(({ categories }) => categories);
  return {
    'median ms': round(percentile(times, 0.5)),
    'p99 ms': round(percentile(times, 0.99)),
    labels: new Set(groups.map(({ label }) => label)).size,
    'label gap': leastGap(seen.map(({ labels }) => labels)),
    'decoy gap': leastGap(seen.map(({ decoys }) => decoys)),
    'top shape %': round(
      (100 * Math.max(...[...groupBy(seen, ({ shapes }) => shapes).values()].map(({ length }) => length))) /
        count,
    ),
    'mined %': round((100 * groups.filter(({ origin }) => origin === 'mined').length) / groups.length),
    'wordplay %': share(({ categories }) => categories.some(({ kind }) => isWordplay(kind))),
    'baited pin %': share(({ categories, traps }) =>
      traps.some(
        ({ type, words }) =>
          type === 'false-group' && categories.some((group) => words.includes(group.words[0])),
      ),
    ),
    'easy %': share((board) => wordsOf(board).every(deck.isEasy)),
  };
}

/** The fewest games from one meeting with a name to the next. */
function leastGap(games) {
  const last = new Map();
  let least = Infinity;
  games.forEach((names, game) => {
    for (const name of names) {
      least = Math.min(least, game - (last.get(name) ?? -Infinity));
      last.set(name, game);
    }
  });
  return least;
}
