import { Worker } from 'node:worker_threads';
import type { Logger } from 'pino';
import type { Reading, ReadOptions } from '../../reader/read-list.ts';
import { builtPath } from '../../vectors/built.ts';
import { Refusal } from '../refusal.ts';
import { MOST_WORDS } from './limits.ts';
import type { Job, Made, Reply } from './worker.ts';

/** Reads lists and finds their groups in a thread of its own, so that no player waits for either. */
export interface Workshop {
  read(bytes: Uint8Array, options: ReadOptions): Promise<Reading>;
  make(words: string[]): Promise<Made>;
  /** Gets ready for a list that may be on its way. */
  warm(): void;
  close(): Promise<void>;
}

const LIMITS = {
  /** A class that sends its lists together is served. */
  jobs: 32,
  /** Several times what the largest file takes, and the longest list. Proxies give up at 60 s. */
  readMs: 10_000,
  makeMs: 45_000,
  /** The thread's heap: what the longest list needs, and a little more. */
  megabytes: 288,
  /** The maker remembers what it has looked up, so a thread is replaced after this many words. */
  words: MOST_WORDS,
  /** The thread holds as much memory as the rest of the server, so it is let go between makers. */
  idleMs: 5 * 60_000,
};

/** A small nursery costs a little time, and saves tens of megabytes. */
const NURSERY_MB = 8;

const SHORTEN = 'Paste just the words, or split the list.';

/** `editionOf` gives a different value once the folder's data has changed. */
export function openWorkshop(
  folder: string,
  editionOf: () => unknown,
  log: Logger,
  overrides: Partial<typeof LIMITS> = {},
): Workshop {
  const limits = { ...LIMITS, ...overrides };
  let thread: { worker: Worker; edition: unknown; words: number } | undefined;
  let queue: Promise<unknown> = Promise.resolve();
  let idle: NodeJS.Timeout | undefined;
  let [jobs, isClosed] = [0, false];

  const letGo = async (): Promise<void> => {
    const worker = thread?.worker;
    thread = undefined;
    await worker?.terminate();
  };
  const start = (): Worker => {
    const worker = new Worker(builtPath('server/lists/worker.js'), {
      workerData: folder,
      resourceLimits: { maxOldGenerationSizeMb: limits.megabytes, maxYoungGenerationSizeMb: NURSERY_MB },
    });
    thread = { worker, edition: editionOf(), words: 0 };
    return worker.on('error', ({ message }) => {
      log.warn({ reason: message }, 'The thread that makes lists ended');
      if (thread?.worker === worker) thread = undefined;
    });
  };
  const perform = async (job: Job): Promise<unknown> => {
    if (thread?.edition !== editionOf()) await letGo();
    if (isClosed) throw unavailable();
    const ms = job.kind === 'read' ? limits.readMs : limits.makeMs;
    const isFresh = !thread;
    const reply = await ask(thread?.worker ?? start(), job, ms);
    if (typeof reply === 'string') {
      await letGo();
      // What earlier jobs left in the heap is not this one's fault.
      if (reply === 'memory' && !isFresh) return perform(job);
      if (reply === 'fault') throw unavailable();
      throw new Refusal(413, 'too-large', `This list takes too much ${reply} to ${job.kind}. ${SHORTEN}`);
    }
    if (thread && job.kind === 'make') thread.words += job.words.length;
    if (thread && thread.words >= limits.words) await letGo();
    if ('refusal' in reply) throw new Refusal(400, 'unreadable-list', reply.refusal);
    return reply.result;
  };
  const enqueue = async <Result>(job: Job): Promise<Result> => {
    if (jobs >= limits.jobs)
      throw new Refusal(503, 'lists-busy', 'Many lists are being made just now. Try again in a moment.');
    jobs++;
    clearTimeout(idle);
    const done = queue
      .then(() => perform(job))
      .finally(() => {
        if (--jobs === 0) idle = setTimeout(letGo, limits.idleMs).unref();
      });
    queue = done.catch(() => {});
    return done as Promise<Result>;
  };

  return {
    read: (bytes, options) => enqueue({ kind: 'read', bytes, options }),
    make: (words) => enqueue({ kind: 'make', words }),
    warm() {
      // A failure is logged, and is met again by the list itself.
      if (jobs === 0) enqueue({ kind: 'warm' }).catch(() => {});
    },
    close() {
      isClosed = true;
      return letGo();
    },
  };
}

/** Why a thread gave no reply. It must not be asked again. */
type Failure = 'time' | 'memory' | 'fault';

function ask(worker: Worker, job: Job, ms: number): Promise<Reply | Failure> {
  return new Promise((resolve) => {
    const settle = (outcome: Reply | Failure): void => {
      clearTimeout(timer);
      worker.off('message', settle).off('error', onEnd).off('exit', onEnd);
      resolve(outcome);
    };
    const onEnd = ({ code }: NodeJS.ErrnoException): void =>
      settle(code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'memory' : 'fault');
    const timer = setTimeout(settle, ms, 'time');
    worker.on('message', settle).on('error', onEnd).on('exit', onEnd).postMessage(job);
  });
}

function unavailable(): Refusal {
  return new Refusal(503, 'lists-away', 'The server could not make the list. Try again shortly.');
}
