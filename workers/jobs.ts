/* What a worker offers. It runs one job at a time, and loads all but poses and plain loops on first use. */
import type * as Axes from '../src/design/axes';
import { embody } from '../src/design/bodies/embody';
import { asksPlainBodies } from '../src/design/bodies/needs';
import { PLAIN_BODIES } from '../src/design/bodies/plain';
import type { AlgebraicTask, AnalysisOf } from '../src/design/analyse';
import type { Design, Task, Units } from '../src/design/design';
import { mount, mounted } from '../src/design/drive/mount';
import { alternativesTo } from '../src/design/poses/alternatives';
import { suggestAnyMove } from '../src/design/poses/loops/suggest';
import { planeNormalOf } from '../src/design/poses/planar/plane';
import { previewPoses } from '../src/design/poses/preview';
import { solvePoses } from '../src/design/poses/solve';
import { hasTargets, type PosesTask, type TargetsTask } from '../src/design/poses/task';
import type { RobotTask } from '../src/design/robots/task';
import type { Candidate, Solution, Solved, Suggestion } from '../src/design/solution';
import type { Trail } from '../src/design/trail';
import { asOneFile } from '../src/formats/archive';
import { exportFiles, type ExportFormat } from '../src/formats/exports';
import { fileStem } from '../src/formats/file-name';
import type { Machine, OutputFile } from '../src/formats/machine';
import type { readMesh } from '../src/formats/mesh';
import type { RobotFormat } from '../src/formats/robots/exports';
import type { ProductName, Products } from '../src/formats/workshop/products';
import type { Stepwise } from '../src/math/stepwise';
import type { Refusal } from '../src/robots/model/setting';
import type { Playback, Report } from '../src/robots/model/study';
import type { Profile, RobotSolutions } from '../src/store/robots/solver';
import { handedOver } from './hand-over';
import type * as RobotJobs from './robot-jobs';

/** How long a job runs before it looks for a request to cancel. */
const SLICE_MS = 25;

/** How often a job reports. */
interface Pace {
  readonly everyMs: number;
  /** So many first reports are all sent, and the job waits for each to be seen. */
  readonly opening: number;
}

/** A search that ends sooner than this reports only its result, so the scene does not flicker through drafts. */
const SEARCH: Pace = { everyMs: 300, opening: 0 };

/** A study's first picture comes at once, and an optimiser that is over in a blink is still seen to improve. */
const STUDY: Pace = { everyMs: 200, opening: 8 };
const GLIMPSE_MS = 70;

let cancelled = false;

const otherTasks = (): Promise<typeof Axes> => import('../src/design/axes');

const robotJobs = (): Promise<typeof RobotJobs> => import('./robot-jobs');

/** Poses in one plane may have a four-bar, whose synthesis is among the other tasks. */
const isPlain = (task: Task): task is TargetsTask => hasTargets(task) && !planeNormalOf(task);

export const jobs = {
  async preview(design: Design, trail: Trail): Promise<Solution> {
    const { task, mounting } = design;
    const found = isPlain(task)
      ? previewPoses(task, design, trail)
      : (await otherTasks()).previewAxes(design, trail);
    return mounted(found, mounting);
  },
  solveAxes: (design: Design, report: (soFar: Solved) => void): Promise<Solution | undefined> =>
    run(
      async () =>
        isPlain(design.task) ? solvePoses(design.task, design) : (await otherTasks()).solveAxes(design),
      (soFar) => report(mount(soFar, design.mounting)),
    ),
  embody: (design: Design, bare: Solved, report: (soFar: Solved) => void): Promise<Solved | undefined> =>
    run(async () => {
      const plain =
        bare.candidates.every(({ kind }) => kind === 'loop') &&
        asksPlainBodies(design) &&
        !design.kept?.build?.capsules;
      return embody(
        design,
        bare,
        plain || !design.bodies ? PLAIN_BODIES : (await import('../src/design/bodies/any')).ANY_BODIES,
      );
    }, report),
  suggest: (task: PosesTask, index: number): Promise<Suggestion | undefined> =>
    run(() => suggestAnyMove(task, index)),
  alternatives: (task: TargetsTask, best: Candidate): Promise<Candidate[] | undefined> =>
    run(() => alternativesTo(task, best)),
  analyse: async (task: AlgebraicTask): Promise<AnalysisOf<AlgebraicTask>> =>
    (await import('../src/design/analyse')).analyseTask(task),
  make: (
    name: ProductName,
    machine: Machine,
    report: (progress: number) => void,
  ): Promise<Products[ProductName] | undefined> =>
    run(async () => (await import('../src/formats/workshop/products')).making(name, machine), report),
  write: async (format: ExportFormat, machine: Machine): Promise<OutputFile> =>
    asOneFile(await exportFiles(format, machine), `${fileStem(machine.name)}-${format}`),
  readMesh: async (...file: Parameters<typeof readMesh>): ReturnType<typeof readMesh> =>
    (await import('../src/formats/mesh')).readMesh(...file),
  assemble: async (task: RobotTask): Promise<RobotSolutions> => (await robotJobs()).assemble(task),
  async study(
    task: RobotTask,
    id: string,
    report: (soFar: Report) => void,
    units?: Units,
  ): Promise<Report | Refusal | undefined> {
    const answer = await run(
      async () => (await robotJobs()).runStudy(task, id, units),
      (soFar) => report(handedOver(soFar)),
      STUDY,
    );
    return answer && 'facts' in answer ? handedOver(answer) : answer;
  },
  profile: (task: RobotTask, motion: string | Playback): Promise<Profile | undefined> =>
    run(async () => (await robotJobs()).profile(task, motion)),
  async writeRobot(format: RobotFormat, design: Design, report?: Report): Promise<OutputFile> {
    const { exportRobot } = await import('../src/formats/robots/exports');
    return asOneFile(await exportRobot(format, design, { report }), `${fileStem(design.name)}-${format}`);
  },
  cancel: (): void => {
    cancelled = true;
  },
};

export type Jobs = typeof jobs;

async function run<Result, Interim>(
  begin: () => Stepwise<Result, Interim> | Promise<Stepwise<Result, Interim>>,
  report?: (soFar: Interim) => void,
  { everyMs, opening }: Pace = SEARCH,
): Promise<Result | undefined> {
  cancelled = false;
  const steps = await begin();
  let news: Interim | undefined;
  let [sent, lastReport] = [0, performance.now()];
  const isUrgent = (): boolean => news !== undefined && sent < opening;
  for (;;) {
    for (const end = performance.now() + SLICE_MS; performance.now() < end && !isUrgent();) {
      const step = steps.next();
      if (step.done) return step.value;
      news = step.value ?? news;
    }
    const wait = isUrgent() && sent > 0 ? lastReport + GLIMPSE_MS - performance.now() : 0;
    await new Promise((resume) => setTimeout(resume, Math.max(0, wait)));
    if (cancelled) return undefined;
    if (news !== undefined && (isUrgent() || performance.now() - lastReport > everyMs)) {
      report?.(news);
      [news, sent, lastReport] = [undefined, sent + 1, performance.now()];
    }
  }
}
