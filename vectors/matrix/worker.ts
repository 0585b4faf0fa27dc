import { parentPort } from 'node:worker_threads';
import { workStripes } from './stripes.ts';

parentPort?.once('message', (job: Parameters<typeof workStripes>) => {
  Array.from(workStripes(...job));
  parentPort?.postMessage('done');
});
