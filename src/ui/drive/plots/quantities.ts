/* What can be plotted over the cycle. Speeds and accelerations are those of a drive that turns steadily. */
import { create } from 'zustand';
import { gapSeries } from '../../../bodies/gap-at';
import type { Units } from '../../../design/design';
import type { Solved } from '../../../design/solution';
import { length } from '../../../geometry/vector';
import { topSpeed } from '../../../linkage/drive/joint-motion';
import { marginSeries } from '../../../linkage/drive/margin';
import { toolMover } from '../../../linkage/drive/rates';
import {
  type GearGroup,
  gearGroups,
  type JointQuantity,
  jointSeries,
  plotAngles,
  type Series,
  speedSeries,
} from '../../../linkage/drive/series';
import { isPhased } from '../../../linkage/drive/swing';
import { hasBalls, hasLaws, isGeared, type Linkage } from '../../../linkage/linkage';
import { isInSight, jointValue } from '../../../linkage/place';
import { hasSliders } from '../../../linkage/ungeared/travel';
import { toDegrees, TURN } from '../../../math/angle';
import { formatLowerBound } from '../../text/numbers';
import { curveName } from '../../timeline/speed-curves';
import type { Stroke } from './Plot';

export interface Curve extends Stroke {
  /** Without a name it is left out of the legend. */
  readonly name?: string;
  /** What the legend says in the place of the value under the pointer. */
  readonly reading?: string;
  readonly joints?: readonly number[];
  /** Whether it runs over the angle of the second motor. */
  readonly onSecondDrive?: boolean;
}

export interface Chart {
  readonly title: string;
  readonly note: string;
  readonly angles: readonly number[];
  readonly curves: readonly Curve[];
}

interface Setting {
  readonly solved: Solved;
  readonly units: Units;
  readonly rpm: number;
}

interface Quantity {
  readonly name: string;
  /** Without it, every linkage has the quantity. */
  readonly suits?: (linkage: Linkage) => boolean;
  readonly needsBodies?: boolean;
  /** Undefined where the linkage has no such quantity. */
  readonly chart: (setting: Setting) => Chart | undefined;
}

/** For the drive, and then the fastest joints. Neighbours differ by more than their colour. */
const NAMED_LOOKS: readonly Omit<Stroke, 'values'>[] = [
  { colour: '--text-muted' },
  { colour: '--accent' },
  { colour: '--warning', dashed: true },
  { colour: '--good' },
  { colour: '--axis-x', dashed: true },
];
const UNNAMED_LOOK = { colour: '--border-strong', width: 1 };

const radiansPerSecond = (rpm: number): number => (TURN * rpm) / 60;

const paceNote = ({ chosen }: Solved, rpm: number): string =>
  isPhased(chosen.linkage) ? `At ${rpm} cycles a minute` : `At a steady ${rpm} rpm`;

function ofJoints(
  linkage: Linkage,
  quantity: JointQuantity,
  factor: number,
): Pick<Chart, 'angles' | 'curves'> {
  const { angles, curves } = jointSeries(linkage, quantity);
  const peakOf = ({ joints }: GearGroup): number => topSpeed(linkage.joints[joints[0]]);
  const fastestFirst = curves.slice(1).sort((a, b) => peakOf(b) - peakOf(a));
  return {
    angles,
    curves: [curves[0], ...fastestFirst].map(({ joints, values }, rank) => ({
      joints,
      onSecondDrive: linkage.joints[joints[0]].onSecondDrive,
      values: values.map((value) => toDegrees(value * factor)),
      ...(rank < NAMED_LOOKS.length
        ? { name: curveName(linkage, joints), ...NAMED_LOOKS[rank] }
        : UNNAMED_LOOK),
    })),
  };
}

function single(name: string, { angles, values }: Series, factor = 1): Pick<Chart, 'angles' | 'curves'> {
  return { angles, curves: [{ name, colour: '--accent', values: values.map((value) => value * factor) }] };
}

/** Where a slider is on its way through infinity, the curve is broken off. */
function inSight(
  linkage: Linkage,
  angles: readonly number[],
  valueAt: (angle: number) => number,
): Curve['values'] {
  return angles.map((angle) => (isInSight(linkage, angle) ? valueAt(angle) : null));
}

function travelChart({
  solved: {
    chosen: { linkage },
  },
  units,
}: Setting): Chart {
  const angles = plotAngles(linkage);
  const sliders = gearGroups(linkage).filter(({ joints: [first] }) => linkage.joints[first].slides);
  return {
    title: `Slider travel, ${units}`,
    note: 'Since drive angle 0',
    angles,
    curves: sliders.map(({ joints }, rank) => ({
      joints,
      values: inSight(linkage, angles, (angle) => jointValue(linkage.joints[joints[0]], angle)),
      name: curveName(linkage, joints),
      ...NAMED_LOOKS[(rank + 1) % NAMED_LOOKS.length],
    })),
  };
}

function toolSpeeds(linkage: Linkage, factor: number): Pick<Chart, 'angles' | 'curves'> {
  if (isGeared(linkage)) return single('Tool point', speedSeries(linkage), factor);
  const [angles, move] = [plotAngles(linkage), toolMover(linkage)];
  const values = inSight(linkage, angles, (angle) => factor * length(move(angle).velocity));
  return { angles, curves: [{ name: 'Tool point', colour: '--accent', values }] };
}

const hasHinges = ({ joints }: Linkage): boolean => joints.some(({ slides }) => !slides);

function clearanceChart({ solved: { chosen, build }, units }: Setting): Chart | undefined {
  if (!build) return undefined;
  const { angles, curves } = single('Sampled', gapSeries(chosen.linkage, build.bodies));
  const bound = build.clearance?.verdict === 'clear' ? build.clearance.lowerBound : undefined;
  const proved = (least: number): Curve => ({
    name: 'Proved at least',
    reading: formatLowerBound(least, 3),
    colour: '--good',
    dashed: true,
    values: angles.map(() => least),
  });
  return {
    title: `Clearance, ${units}`,
    note: 'Between the closest bodies',
    angles,
    curves: bound === undefined ? curves : [...curves, proved(bound)],
  };
}

const QUANTITIES: readonly Quantity[] = [
  {
    name: 'Angles',
    suits: hasHinges,
    chart: ({ solved }) => ({
      title: 'Joint angles, °',
      note: 'Turned since drive angle 0',
      ...ofJoints(solved.chosen.linkage, 'angle', 1),
    }),
  },
  {
    name: 'Speeds',
    suits: hasHinges,
    chart: ({ solved, rpm }) => ({
      title: 'Joint speeds, °/s',
      note: paceNote(solved, rpm),
      ...ofJoints(solved.chosen.linkage, 'speed', radiansPerSecond(rpm)),
    }),
  },
  {
    name: 'Accelerations',
    suits: hasHinges,
    chart: ({ solved, rpm }) => ({
      title: 'Joint accelerations, °/s²',
      note: paceNote(solved, rpm),
      ...ofJoints(solved.chosen.linkage, 'acceleration', radiansPerSecond(rpm) ** 2),
    }),
  },
  { name: 'Sliders', suits: hasSliders, chart: travelChart },
  {
    name: 'Tool speed',
    suits: ({ secondDrive }) => secondDrive === undefined,
    chart: ({ solved, units, rpm }) => ({
      title: `Tool speed, ${units}/s`,
      note: paceNote(solved, rpm),
      ...toolSpeeds(solved.chosen.linkage, radiansPerSecond(rpm)),
    }),
  },
  {
    name: 'Singularity',
    suits: (linkage) => isGeared(linkage) || (hasLaws(linkage) && !hasSliders(linkage) && !hasBalls(linkage)),
    chart: ({ solved: { chosen } }) => ({
      title: 'Distance from singularity',
      note: 'At 0 it is singular and wobbles',
      ...single(
        'Sampled',
        marginSeries(
          chosen.linkage,
          chosen.kind === 'scissor'
            ? chosen.flatPositions
            : chosen.kind === 'four-bar'
              ? chosen.cycle.foldings
              : [],
        ),
      ),
    }),
  },
  { name: 'Clearance', needsBodies: true, chart: clearanceChart },
];

const SPEEDS = QUANTITIES[1];

const useChosen = create<Quantity>(() => SPEEDS);

export const chooseQuantity = (quantity: Quantity): void => useChosen.setState(quantity, true);

export function offeredFor(solved: Solved | undefined): Quantity[] {
  const linkage = solved?.chosen.linkage;
  return QUANTITIES.filter(
    ({ needsBodies, suits }) => (!needsBodies || solved?.build) && (!linkage || !suits || suits(linkage)),
  );
}

/** The user's choice, for as long as the linkage has it. */
export function useQuantity(solved: Solved | undefined): Quantity {
  const offered = offeredFor(solved);
  return useChosen((chosen) => [chosen, SPEEDS].find((each) => offered.includes(each)) ?? offered[0]);
}
