import type { AlgebraicTask, AnalysisOf } from '../../design/analyse';
import type { PosesTask, TargetsTask } from '../../design/poses/task';
import type { Design, Units } from '../../design/design';
import type { MovedObject } from '../../design/fit/moved-object';
import type { Trail } from '../../design/trail';
import type { Candidate, Solution, Solved, Suggestion } from '../../design/solution';
import type { ExportFormat } from '../../formats/exports';
import type { Machine, OutputFile } from '../../formats/machine';
import type { ProductName, Products } from '../../formats/workshop/products';
import type { RobotSolver } from '../robots/solver';

/**
 * The work that the store hands to workers. A promise gives undefined when its job was cancelled or overtaken,
 * and is rejected when the job failed.
 */
export interface Solver {
  /** Answers drags: a newer request overtakes one that is still waiting. */
  preview(design: Design, trail: Trail): Promise<Solution | undefined>;
  /** A scissor's bodies take seconds, so it may come without them, marked `seekingBodies`. */
  solve(
    design: Design,
    signal: AbortSignal,
    onInterim: (soFar: Solved) => void,
  ): Promise<Solution | undefined>;
  /** The solution with the bodies that `solve` has left for later. */
  embody(design: Design, signal: AbortSignal): Promise<Solved | undefined>;
  /** Also gives undefined when no move of a single pose helps. `index` is the pose to try first. */
  suggest(task: PosesTask, index: number, signal: AbortSignal): Promise<Suggestion | undefined>;
  alternatives(task: TargetsTask, best: Candidate, signal: AbortSignal): Promise<Candidate[] | undefined>;
  analyse<Own extends AlgebraicTask>(task: Own, signal: AbortSignal): Promise<AnalysisOf<Own> | undefined>;
  /** Parts, design spaces and the like. `onProgress` gets the share that is done. */
  make<Name extends ProductName>(
    name: Name,
    machine: Machine,
    signal: AbortSignal,
    onProgress: (share: number) => void,
  ): Promise<Products[Name] | undefined>;
  /** The export as a single file: a zip where the format has several. */
  write(format: ExportFormat, machine: Machine): Promise<OutputFile | undefined>;
  /** An STL, OBJ or GLB file as a moved object. `note` says what was changed or assumed. */
  readMesh(
    name: string,
    bytes: Uint8Array,
    units: Units,
  ): Promise<{ object: MovedObject; note?: string } | undefined>;
  readonly robots: RobotSolver;
}

let connected: Solver | undefined;

/** The store knows no workers; the page's entry hands them in before anything is solved. */
export function setSolver(solver: Solver): void {
  connected = solver;
}

export function getSolver(): Solver {
  if (!connected) throw new Error('No solver has been set.');
  return connected;
}
