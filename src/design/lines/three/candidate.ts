/* One Bennett linkage through three lines: the loop of the three poses that a choice puts on them. */
import type { Line } from '../../../geometry/line';
import type { Pose } from '../../../geometry/pose';
import { diameter, distance, length, unit } from '../../../geometry/vector';
import type { Detail } from '../../../linkage/loop/figures';
import { toDegrees, toRadians, TURN } from '../../../math/angle';
import { finish } from '../../../math/stepwise';
import {
  carriedAngle,
  posesOnLines,
  rootsOfWeights,
  slidesForWeights,
} from '../../../motion/lines/three-lines';
import { type InterpolatedLoop, realise } from '../../poses/loops/candidate';
import { poseProblem } from '../../poses/loops/pose-motions';
import { sweepLoops } from '../../poses/loops/rank';
import type { LoopCandidate } from '../../solution';
import type { LinesChoice } from '../choice';
import type { LinesTask } from '../task';

export type LinesLoop = LoopCandidate & { readonly choice: LinesChoice };

export interface LinesProblem {
  /** With unit directions. */
  readonly lines: readonly Line[];
  /** The size that a linkage should come near: that of the lines' points. */
  readonly span: number;
}

/** Lines that are all given by one point have no size of their own. This is one for a desk, in millimetres. */
const SPAN_OF_A_POINT = 100;

/** Points nearer to each other than this share of their distance from the origin are one point, but for rounding. */
const ONE_POINT = 1e-9;

export function linesProblem({ lines }: LinesTask): LinesProblem {
  const span = diameter(lines.map(({ point }) => point));
  return {
    lines: lines.map(({ point, direction }) => ({ point, direction: unit(direction) })),
    span: span > ONE_POINT * length(lines[0].point) ? span : SPAN_OF_A_POINT,
  };
}

/** Undefined if the choice gives no sound Bennett linkage for these lines. */
export function realiseLines(
  problem: LinesProblem,
  choice: LinesChoice,
  detail: Detail,
): LinesLoop | undefined {
  const { lines, span } = problem;
  const degrees = choice.angles.map((angle, index) => {
    const [before, now] = [choice.directions?.[index], lines[index].direction];
    return before && distance(before, now) > 0
      ? toDegrees(carriedAngle(toRadians(angle), unit(before), now))
      : angle;
  });
  const angles = degrees.map(toRadians);
  const slides = choice.slides ?? slidesForWeights(lines, angles, choice.weights ?? [1, 1, 1]);
  if (!slides) return undefined;
  const poses = posesOnLines(lines, angles, slides);
  const through = { ...poseProblem({ kind: 'poses', poses }), span, objectRadius: span / 4 };
  let loop = choice.roots ? realise(through, { roots: choice.roots, following: [1, 0] }, detail) : undefined;
  if (!choice.roots) {
    const rough = finish(sweepLoops(through, 1)).at(0);
    loop = rough && detail === 'fine' ? realise(through, rough.choice, detail) : rough;
  }
  if (!loop) return undefined;
  const directions = lines.map(({ direction }) => direction);
  return {
    ...loop,
    choice: {
      kind: 'lines',
      ...weighed(lines, degrees, poses),
      slides,
      directions,
      roots: loop.choice.roots,
    },
    cost: costOf(loop, slides, span),
  };
}

/** The weights that name these poses, with the angles to go with them. None where weights do not fix the slides. */
function weighed(
  lines: readonly Line[],
  degrees: readonly number[],
  poses: readonly Pose[],
): Pick<LinesChoice, 'angles' | 'weights'> {
  const roots = rootsOfWeights(poses);
  const turn = toDegrees(TURN);
  const angles = degrees.map((angle, index) =>
    roots[index] < 0 ? angle + (angle > 0 ? -turn : turn) : angle,
  );
  const weights = roots.map((root) => root * root);
  const usable = weights.every((weight) => weight > 1 / MOST_WEIGHT && weight < MOST_WEIGHT);
  return usable && slidesForWeights(lines, angles.map(toRadians), weights)
    ? { angles, weights }
    : { angles: degrees };
}

const MOST_WEIGHT = 1e6;

/**
 * Added to the cost of a loop through poses, in its logarithmic terms. The tool should stay near the lines' points,
 * and lines that meet must not shrink the linkage to their common point, nor any link to a stub.
 */
const PENALTY = { slide: 2, shrinking: 2.5, stub: 3 };

/** Links shorter than this share of the whole leave the tool on a long, shaky arm. */
const STUB = 0.35;

function costOf(
  { cost, figures, linkage }: InterpolatedLoop,
  slides: readonly number[],
  span: number,
): number {
  const hinges = linkage.joints.map(({ axis }) => axis.point);
  const shortest = Math.min(
    ...hinges.map((hinge, index) => distance(hinge, hinges[(index + 1) % hinges.length])),
  );
  return (
    cost +
    PENALTY.slide * Math.log1p((Math.hypot(...slides) / span) ** 2) +
    PENALTY.shrinking * Math.log(Math.max(1, span / figures.across)) +
    PENALTY.stub * Math.log(Math.max(1, (STUB * Math.max(span, figures.across)) / shortest))
  );
}
