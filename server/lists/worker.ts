/** The thread that reads lists and finds their groups, a job at a time. */
import { parentPort, workerData } from 'node:worker_threads';
import type { List } from '../../game/list.ts';
import type { Reading, ReadOptions } from '../../reader/read-list.ts';

export interface Made {
  list: List;
  skipped: Reading['skipped'];
}

export type Job =
  | { kind: 'read'; bytes: Uint8Array; options: ReadOptions }
  | { kind: 'make'; words: string[] }
  | { kind: 'warm' };

export type Reply = { result: unknown } | { refusal: string };

/** The dictionaries load as they are needed, so getting ready means making a small list. */
const REHEARSAL = ['castle', 'whispered', 'brave', 'colour'];

let make: ((words: string[]) => Made) | undefined;

/** Only the reader's errors are meant for users. Any other ends the thread, and is logged. */
async function answer(job: Job): Promise<Reply> {
  const { readList } = await import('../../reader/read-list.ts');
  if (job.kind === 'read') {
    return readList(Buffer.from(job.bytes), job.options).then(
      (reading) => ({ result: { ...reading, notes: reading.notes.map(withoutFlags) } }),
      ({ message }: Error) => ({ refusal: withoutFlags(message) }),
    );
  }
  if (job.kind === 'warm' && make) return { result: undefined };
  make ??= await (await import('../../generator/around/open.ts')).openListMaker(workerData);
  return { result: make(job.kind === 'make' ? job.words : REHEARSAL) };
}

/** The reader advises the command's flags. A page has a field for the column, and none for a selector. */
function withoutFlags(advice: string): string {
  return advice
    .replace(/, or point to it with --selector( or --column)?/, '')
    .replace('pass --column', 'name the column');
}

parentPort?.on('message', async (job: Job) => parentPort?.postMessage(await answer(job)));
