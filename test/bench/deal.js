import { SHIPPED_DATA } from '../../dist/catalog/data-folder.js';
import { loadDeck } from '../../dist/catalog/deck.js';
import { dealMany } from '../../dist/game/deal/dealer.js';
import { seededRandom } from '../../dist/game/random.js';
import { percentile, round } from './measure.js';

const DEALS = 2000;

export default function deal() {
  const boards = dealMany(loadDeck(SHIPPED_DATA), seededRandom('bench'));
  const [times, uses] = [[], new Map()];
  let mined = 0;
  while (times.length < DEALS) {
    const started = performance.now();
    const { categories } = boards.next().value;
    times.push(performance.now() - started);
    for (const { label } of categories) uses.set(label, (uses.get(label) ?? 0) + 1);
    mined += categories.filter(({ origin }) => origin === 'mined').length;
  }
  return {
    'median ms': round(percentile(times, 0.5)),
    '99th percentile ms': round(percentile(times, 0.99)),
    'distinct labels': uses.size,
    'commonest label, % of boards': round((100 * Math.max(...uses.values())) / DEALS),
    'mined, % of categories': round((100 * mined) / (3 * DEALS)),
  };
}
