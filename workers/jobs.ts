/* What a worker offers. It runs one job at a time. */
import { alternativesTo } from '../src/design/poses/alternatives';
import type { PosesTask, TargetsTask } from '../src/design/poses/task';
import type { Design } from '../src/design/design';
import { suggestAnyMove } from '../src/design/poses/loops/suggest';
import type { Candidate, Solution, Solved, Suggestion } from '../src/design/solution';
import { preview, solve } from '../src/design/solve';
import { asOneFile } from '../src/formats/archive';
import { exportFiles, type ExportFormat } from '../src/formats/exports';
import { fileStem } from '../src/formats/file-name';
import type { Machine, OutputFile } from '../src/formats/machine';
import type { readMesh } from '../src/formats/mesh';
import type { Stepwise } from '../src/math/stepwise';

/** How long a job runs before it looks for a request to cancel. */
const SLICE_MS = 25;

/** A job that ends sooner than this reports only its result, so the scene does not flicker through drafts. */
const REPORT_MS = 300;

let cancelled = false;

export const jobs = {
  preview,
  solve: (design: Design, report: (soFar: Solved) => void): Promise<Solution | undefined> =>
    run(solve(design), report),
  suggest: (task: PosesTask, index: number): Promise<Suggestion | undefined> =>
    run(suggestAnyMove(task, index)),
  alternatives: (task: TargetsTask, best: Candidate): Promise<Candidate[] | undefined> =>
    run(alternativesTo(task, best)),
  write: async (format: ExportFormat, machine: Machine): Promise<OutputFile> =>
    asOneFile(await exportFiles(format, machine), `${fileStem(machine.name)}-${format}`),
  readMesh: async (...file: Parameters<typeof readMesh>): ReturnType<typeof readMesh> =>
    (await import('../src/formats/mesh')).readMesh(...file),
  cancel: (): void => {
    cancelled = true;
  },
};

export type Jobs = typeof jobs;

async function run<Result, Interim>(
  steps: Stepwise<Result, Interim>,
  report?: (soFar: Interim) => void,
): Promise<Result | undefined> {
  cancelled = false;
  let news: Interim | undefined;
  let lastReport = performance.now();
  for (;;) {
    for (const end = performance.now() + SLICE_MS; performance.now() < end;) {
      const step = steps.next();
      if (step.done) return step.value;
      news = step.value ?? news;
    }
    await new Promise((resume) => setTimeout(resume));
    if (cancelled) return undefined;
    if (news !== undefined && performance.now() - lastReport > REPORT_MS) {
      report?.(news);
      [news, lastReport] = [undefined, performance.now()];
    }
  }
}
