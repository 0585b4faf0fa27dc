import { vi } from 'vitest';
import { SHIPPED_DATA } from '../../catalog/data-folder.ts';

// Most tests start a server of their own, and reading the shipped data would be most of its time.
vi.mock('../../catalog/deck.ts', async (original) => {
  const { loadDeck } = await original();
  globalThis.shippedDeck ??= loadDeck(SHIPPED_DATA);
  return {
    loadDeck: (folder: string) => (folder === SHIPPED_DATA ? globalThis.shippedDeck : loadDeck(folder)),
  };
});
