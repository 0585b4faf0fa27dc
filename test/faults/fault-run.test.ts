import { expect, test } from 'vitest';
import { DATABASES } from '../support/databases.ts';
import { faultRun } from './fault-run.js';

for (const { name, create, isMissing } of DATABASES) {
  test.skipIf(isMissing)(
    `on ${name}, whatever strikes, every answered move is kept and none counts twice`,
    async () => {
      const { answered, retried, wrong } = await faultRun(await create(), { faults: 18, seed: 'test' });
      expect(wrong).toEqual([]);
      expect(Math.min(answered, retried)).toBeGreaterThan(16);
    },
  );
}
