import { NoAssembly } from '../design/robots/no-assembly';
import { findings } from './findings';
import { NoSolution } from './no-solution';
import { ownDesign } from './own-design';
import type { Analysis, FourBarAnalysis, MotionAnalysis, PlanarPosesAnalysis } from './types/analysis';
import type { Design } from './types/design';

type DesignOf<Kind> = Design & { readonly task: { readonly kind: Kind } };

/** A motion's factorizations. */
export function analyse(design: DesignOf<'motion' | 'open-chain'>): Analysis & MotionAnalysis;
/** A four-bar's class. */
export function analyse(design: DesignOf<'four-bar'>): Analysis & FourBarAnalysis;
/** The dyads that guide a body through planar poses. */
export function analyse(design: DesignOf<'four-bar-poses'>): Analysis & PlanarPosesAnalysis;
/** What `linkwright analyse` prints for the design. Throws an `InputError`, or `NoSolution` for an obstacle. */
export function analyse(design: Design): Analysis;
export function analyse(design: Design): Analysis {
  const own = ownDesign(design);
  try {
    const found = findings(own);
    if (isObstacle(found)) throw new NoSolution(found.message);
    return structuredClone({ task: own.task.kind, units: own.units, ...found });
  } catch (error) {
    throw error instanceof NoAssembly ? new NoSolution(error.message) : error;
  }
}

const isObstacle = (found: object): found is { message: string } =>
  'outcome' in found && found.outcome === 'unsolved';
