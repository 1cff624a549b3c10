/* Schedules the store's requests: one worker answers drags, and a small pool takes long jobs. */
import type { AlgebraicTask, AnalysisOf } from '../src/design/analyse';
import { takesBodies } from '../src/design/bodies/needs';
import type { Design } from '../src/design/design';
import type { Solution, Solved } from '../src/design/solution';
import type { Machine } from '../src/formats/machine';
import type { ProductName, Products } from '../src/formats/workshop/products';
import { sameAxes } from '../src/store/result';
import { proxy, type Remote } from 'comlink';
import type { Solver } from '../src/store/solving/solver';
import type { Jobs } from './jobs';
import { Lane, type Thread } from './lane';

/** For a scissor's bodies, for its alternatives, and so that an export or a job being cancelled holds neither up. */
const POOL_SIZE = 3;

type Job<Result> = (jobs: Remote<Jobs>) => Promise<Result>;
type Report = (soFar: Solved) => void;

export function spawnWorker(): Thread {
  return new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' });
}

export function workerSolver(spawn: () => Thread): Solver {
  const dragLane = new Lane(spawn);
  dragLane.warmUp();
  const newestOnly = newestFirst(dragLane);
  const inPool = pool(Array.from({ length: POOL_SIZE }, () => new Lane(spawn)));

  // A typed robot's solutions can take seconds, which no linkage's drag should wait for.
  const newestRobot = newestFirst(new Lane(spawn));

  // A scissor takes seconds to find, and another bar radius or obstacle does not change it.
  let last: { readonly design: Design; readonly axes: Solution } | undefined;
  async function axesOf(
    jobs: Remote<Jobs>,
    design: Design,
    onInterim: Report,
  ): Promise<Solution | undefined> {
    if (last && sameAxes(last.design, design)) return last.axes;
    const axes = await jobs.solveAxes(design, proxy(onInterim));
    if (axes) last = { design, axes };
    return axes;
  }

  return {
    preview: (design, trail) => newestOnly(async (jobs) => jobs.preview(design, trail)),
    solve: (design, signal, onInterim) =>
      inPool(async (jobs) => {
        const axes = await axesOf(jobs, design, onInterim);
        if (signal.aborted) return undefined;
        if (axes?.outcome !== 'solved') return axes;
        const later = design.bodies && axes.chosen.kind !== 'loop' && takesBodies(axes.chosen);
        if (!later) return jobs.embody(design, axes, proxy(onInterim));
        const bare = await jobs.embody({ ...design, bodies: undefined }, axes, proxy(onInterim));
        return bare && { ...bare, seekingBodies: true };
      }, signal),
    embody: (design, signal) =>
      inPool(async (jobs) => {
        const axes = await axesOf(jobs, design, () => {});
        if (signal.aborted || axes?.outcome !== 'solved') return undefined;
        return jobs.embody(
          design,
          axes,
          proxy(() => {}),
        );
      }, signal),
    analyse: <Own extends AlgebraicTask>(task: Own, signal: AbortSignal) =>
      inPool(async (jobs) => (await jobs.analyse(task)) as AnalysisOf<Own>, signal),
    make: <Name extends ProductName>(
      name: Name,
      machine: Machine,
      signal: AbortSignal,
      onProgress: (share: number) => void,
    ) =>
      // Comlink's types lose the tie between the name and the product.
      inPool(
        (jobs) => jobs.make(name, machine, proxy(onProgress)) as Promise<Products[Name] | undefined>,
        signal,
      ),
    suggest: (task, index, signal) => inPool((jobs) => jobs.suggest(task, index), signal),
    alternatives: (task, best, signal) => inPool((jobs) => jobs.alternatives(task, best), signal),
    write: (format, machine) => inPool((jobs) => jobs.write(format, machine)),
    readMesh: (name, bytes, units) => inPool((jobs) => jobs.readMesh(name, bytes, units)),
    robots: {
      assemble: (task) => newestRobot((jobs) => jobs.assemble(task)),
      study: (task, id, signal, onInterim, units) =>
        inPool(async (jobs) => jobs.study(task, id, proxy(onInterim), units), signal),
      profile: (task, motion, signal) => inPool((jobs) => jobs.profile(task, motion), signal),
      write: (format, design, report) => inPool((jobs) => jobs.writeRobot(format, design, report)),
    },
  };
}

/** While the lane is busy only the newest job waits; those it overtakes give undefined. */
function newestFirst(lane: Lane): <Result>(job: Job<Result>) => Promise<Result | undefined> {
  let waiting: ((proceed: boolean) => void) | undefined;
  let taken = false;
  return async (job) => {
    if (taken) {
      waiting?.(false);
      if (!(await new Promise<boolean>((resolve) => (waiting = resolve)))) return undefined;
    }
    taken = true;
    try {
      return await lane.run(job);
    } finally {
      taken = waiting !== undefined;
      waiting?.(true);
      waiting = undefined;
    }
  };
}

/** Jobs take a free lane in the order of their arrival. One cancelled by its signal gives undefined. */
function pool(
  lanes: readonly Lane[],
): <Result>(job: Job<Result>, signal?: AbortSignal) => Promise<Result | undefined> {
  const free = [...lanes];
  const queue: ((lane: Lane) => void)[] = [];
  return async (job, signal) => {
    const lane = free.pop() ?? (await new Promise<Lane>((resolve) => queue.push(resolve)));
    const cancel = (): void => lane.cancel();
    signal?.addEventListener('abort', cancel);
    try {
      return signal?.aborted ? undefined : await lane.run(job);
    } finally {
      signal?.removeEventListener('abort', cancel);
      const next = queue.shift();
      if (next) next(lane);
      else free.push(lane);
    }
  };
}
