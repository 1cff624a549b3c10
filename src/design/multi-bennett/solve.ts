import { composePoses, IDENTITY_POSE } from '../../geometry/pose';
import { angleBetween } from '../../geometry/quaternion';
import { diameter, distance } from '../../geometry/vector';
import { dhTable } from '../../linkage/dh';
import { peakRate } from '../../linkage/gearing';
import { acrossAtHome, type Linkage } from '../../linkage/linkage';
import { type Detail, measureLoop } from '../../linkage/loop/figures';
import { jointMotion, jointValue, placedAxes, placer, toolPose } from '../../linkage/place';
import {
  alignedAngles,
  type Motor,
  type MotorAngles,
  otherMotor,
  withAngle,
} from '../../linkage/ungeared/two-motors';
import { anglesRoundTurn, toRadians, withinTurn } from '../../math/angle';
import type { Stepwise } from '../../math/stepwise';
import type { Choice } from '../choice';
import type { Design } from '../design';
import { stillKept } from '../kept';
import type { Candidate, LoopCandidate, MechanismCandidate, Solution, Solved, Unsolved } from '../solution';
import type { Trail } from '../trail';
import type { MultiBennettChoice } from './choice';
import { bennettOf, eightBar, holdAtHome, homedAt } from './eight-bar';
import { type EightFactors, eightFactors } from './factors';
import { noBennettAt, OBSTACLES } from './obstacles';
import type { Lock, MultiBennettTask } from './task';

type Home = MultiBennettChoice['home'];

/** A motor this near to one of its aligned angles holds the loop too feebly for a home. */
const NEARLY_ALIGNED = toRadians(5);

/** A hold or a margin below this cannot be told from none: its square is near the rounding of a double. */
const SINGULAR = 1e-6;

/** The most by which the loop may fail to close, over its size or in radians. */
const EXACT = 1e-8;

/** Axes that are less far apart, over the 8R's size, or at a smaller sine, are those of a spherical or planar loop. */
const LEAST_SKEW = 1e-5;

/** The torus is measured at so many angles of each motor. */
const SAMPLES: Record<Detail, number> = { rough: 3, fine: 12 };

export function* solveMultiBennett(task: MultiBennettTask, design: Design): Stepwise<Solution, Solved> {
  yield;
  const kept = homeIn(stillKept(design)?.choice);
  const chosen = realise(task, 'fine', (eight) => regularHome(eight, kept ?? [0, 0]));
  if ('outcome' in chosen) return chosen;
  return { outcome: 'solved', chosen, candidates: [chosen], named: kept && 'kept' };
}

/** The home stays through a drag, even where it is aligned for a moment, so that the linkage does not jump. */
export function previewMultiBennett(task: MultiBennettTask, _design: Design, trail: Trail): Solution {
  const chosen = realise(task, 'rough', (eight) => homeIn(trail.choice) ?? regularHome(eight, [0, 0]));
  return 'outcome' in chosen ? chosen : { outcome: 'solved', chosen, candidates: [] };
}

const homeIn = (choice: Choice | undefined): Home | undefined =>
  choice?.kind === 'multi-bennett' ? choice.home : undefined;

/** The loop is singular wherever a motor is at an aligned angle. Such a motor goes on by a quarter turn. */
function regularHome(eight: Linkage, wish: Home): Home {
  const clear = (motor: Motor): number => {
    const off = Math.sin(toRadians(wish[motor]) - alignedAngles(eight, motor)[0]);
    return Math.abs(off) < Math.sin(NEARLY_ALIGNED) ? wish[motor] + 90 : wish[motor];
  };
  return [clear(0), clear(1)];
}

function realise(
  task: MultiBennettTask,
  detail: Detail,
  homeOf: (eight: Linkage) => Home,
): Candidate | Unsolved {
  const found = eightFactors(task);
  const eight = 'outcome' in found ? found : soundEightBar(found);
  if ('outcome' in eight) return eight;
  const choice = { kind: 'multi-bennett', home: homeOf(eight) } as const;
  const linkage = homedAt(eight, [toRadians(choice.home[0]), toRadians(choice.home[1])]);
  return task.lock ? lockedLoop(linkage, choice, task.lock, detail) : wholeLoop(linkage, choice, detail);
}

/** At t = s = ∞. It closes, and two motors hold it midway between its aligned configurations. */
export function soundEightBar({ rotations }: EightFactors): Linkage | Unsolved {
  const eight = eightBar(rotations);
  const midway = (motor: Motor): number => alignedAngles(eight, motor)[0] + Math.PI / 2;
  const held = holdAtHome(homedAt(eight, [midway(0), midway(1)])) >= SINGULAR;
  return held && missOf(eight) <= EXACT ? eight : OBSTACLES.loose;
}

/** Configurations at which the loop's closure is checked. They are in no special relation. */
const PROBES: readonly MotorAngles[] = [
  [1, 2],
  [3, 5.5],
  [4.7, 0.6],
];

/** How far the joints, taken once round the loop, leave a frame at the first hinge from where it began. */
function missOf(loop: Linkage): number {
  const start = { ...IDENTITY_POSE, position: loop.joints[0].axis.point };
  const misses = PROBES.map((angles) => {
    const end = loop.joints.reduceRight(
      (pose, joint) => composePoses(jointMotion(joint, jointValue(joint, ...angles)), pose),
      start,
    );
    const gap = distance(end.position, start.position) / acrossAtHome(loop);
    return Math.max(gap, angleBetween(end.quaternion, start.quaternion));
  });
  return Math.max(...misses);
}

function wholeLoop(linkage: Linkage, choice: MultiBennettChoice, detail: Detail): MechanismCandidate {
  const [place, angles] = [placer(linkage), anglesRoundTurn(SAMPLES[detail])];
  const widths = angles.flatMap((first) =>
    angles.map((second) => {
      const placement = place(first, second);
      const hinges = placedAxes(linkage, placement).map(({ point }) => point);
      return diameter([toolPose(linkage, placement).position, ...hinges]);
    }),
  );
  const speedRatio = Math.max(...linkage.joints.map(({ gearing }) => peakRate(gearing)));
  return {
    kind: 'mechanism',
    name: 'multi-Bennett 8R',
    layout: 'spatial',
    mobility: 2,
    choice,
    linkage,
    stops: [],
    miss: missOf(linkage),
    cost: 0,
    figures: { across: Math.max(...widths), speedRatio },
  };
}

function lockedLoop(
  eight: Linkage,
  choice: MultiBennettChoice,
  lock: Lock,
  detail: Detail,
): LoopCandidate | Unsolved {
  const motor = lock.parameter === 't' ? 0 : 1;
  const angle = withinTurn(toRadians(lock.angle - choice.home[motor]));
  const linkage = bennettOf(homedAt(eight, withAngle([0, 0], motor, angle)), otherMotor(motor));
  const figures = measureLoop(linkage, acrossAtHome(eight) / 2, detail);
  const [{ distance: gap, twist }] = dhTable(linkage);
  const skew = Math.min(gap / acrossAtHome(eight), Math.abs(Math.sin(twist)));
  if (!(skew >= LEAST_SKEW && figures.margin >= SINGULAR)) return noBennettAt(lock.parameter);
  return {
    kind: 'loop',
    name: 'Bennett linkage',
    variety: 'Bennett',
    choice,
    linkage,
    stops: [],
    miss: missOf(linkage),
    cost: 0,
    figures,
    within: { linkage: eight, motor, angle },
  };
}
