import { type Endpoint, type Remote, wrap } from 'comlink';
import type { Jobs } from './jobs';

/** As much of a `Worker` as is needed here. */
export type Thread = Endpoint & { terminate(): void };

interface LiveWorker {
  readonly jobs: Remote<Jobs>;
  /** Rejects the job in progress. */
  fail?: (error: Error) => void;
}

/** One worker, started when first needed and replaced when it dies. */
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
      job(worker.jobs).then(resolve, reject);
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
    thread.addEventListener('error', () => {
      thread.terminate();
      this.#worker?.fail?.(new Error('The solver stopped unexpectedly.'));
      this.#worker = undefined;
    });
    this.#worker = { jobs: wrap<Jobs>(thread) };
    return this.#worker;
  }
}
