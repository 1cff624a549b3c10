import { type Endpoint, type Remote, wrap } from 'comlink';
import type { Jobs } from './jobs';

/** As much of a `Worker` as is needed here. */
export type Thread = Endpoint & { terminate(): void };

interface LiveWorker {
  readonly thread: Thread;
  readonly jobs: Remote<Jobs>;
  /** Rejects the job in progress. */
  fail?: (error: Error) => void;
}

/**
 * Errors of the engine, unlike a refusal of the input, can outlast their job: a worker remembers an import that has
 * failed, and a wasm kernel that has trapped or run out of memory stays broken.
 */
const LASTING_ERRORS = ['TypeError', 'RangeError', 'RuntimeError'];

/** One worker, started when first needed and replaced when it dies or is damaged. */
export class Lane {
  readonly #spawn: () => Thread;
  #worker?: LiveWorker;

  constructor(spawn: () => Thread) {
    this.#spawn = spawn;
  }

  /** Runs one job. Comlink would wait for ever on a dead worker, so its death rejects the job. */
  run<Result>(job: (jobs: Remote<Jobs>) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      const worker = this.#start();
      worker.fail = reject;
      job(worker.jobs).then(resolve, (error: unknown) => {
        if (error instanceof Error && LASTING_ERRORS.includes(error.name)) this.#retire(worker);
        reject(error);
      });
    });
  }

  /** Asks the job in progress to stop at its next pause. */
  cancel(): void {
    void this.#worker?.jobs.cancel();
  }

  /** Loads the worker ahead of its first job. */
  warmUp(): void {
    this.#start();
  }

  #start(): LiveWorker {
    if (this.#worker) return this.#worker;
    const thread = this.#spawn();
    const worker: LiveWorker = { thread, jobs: wrap<Jobs>(thread) };
    const die = (): void => {
      this.#retire(worker);
      worker.fail?.(new Error('The solver stopped unexpectedly.'));
    };
    thread.addEventListener('error', die);
    // An answer that cannot be read, as for want of memory, is an answer that never comes.
    thread.addEventListener('messageerror', die);
    this.#worker = worker;
    return worker;
  }

  #retire(worker: LiveWorker): void {
    worker.thread.terminate();
    if (this.#worker === worker) this.#worker = undefined;
  }
}
