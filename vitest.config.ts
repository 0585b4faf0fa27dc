import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: [
      'test/support/no-proxy.ts',
      'test/support/seed.ts',
      'test/support/shipped-deck.ts',
      'test/support/shared-workshop.ts',
    ],
    globalSetup: ['test/support/notices.ts'],
    // Tests spend much of their time waiting for other processes, so there are more workers than cores.
    maxWorkers: availableParallelism() + 1,
    // No test changes a module, so each is loaded once a worker and not once a file.
    isolate: false,
    // Generous, because browser and command tests start real processes on what may be a busy machine.
    testTimeout: 90_000,
    hookTimeout: 90_000,
    expect: { poll: { timeout: 10_000 } },
  },
});
