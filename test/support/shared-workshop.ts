import { vi } from 'vitest';
import { SHIPPED_DATA } from '../../catalog/data-folder.ts';

// A server's first list takes seconds on a busy machine, so servers of the shipped data share one thread.
vi.mock('../../server/lists/workshop.ts', async (original) => {
  const { openWorkshop } = await original();
  return {
    openWorkshop(folder: string, editionOf, log, limits?: object) {
      if (folder !== SHIPPED_DATA || limits) return openWorkshop(folder, editionOf, log, limits);
      globalThis.sharedWorkshop ??= openWorkshop(folder, () => 'shipped', log);
      return { ...globalThis.sharedWorkshop, close: async () => {} };
    },
  };
});
