/* What can be plotted over the cycle. Speeds and accelerations are those of a drive that turns steadily. */
import { create } from 'zustand';
import { gapSeries } from '../../../bodies/gap-at';
import type { Units } from '../../../design/design';
import type { Solved } from '../../../design/solution';
import { marginSeries } from '../../../linkage/drive/margin';
import { type JointQuantity, jointSeries, type Series, speedSeries } from '../../../linkage/drive/series';
import { peakRate } from '../../../linkage/gearing';
import type { Linkage } from '../../../linkage/linkage';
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

function ofJoints(
  linkage: Linkage,
  quantity: JointQuantity,
  factor: number,
): Pick<Chart, 'angles' | 'curves'> {
  const { angles, curves } = jointSeries(linkage, quantity);
  const fastestFirst = curves.slice(1).sort((a, b) => peakRate(b.gearing) - peakRate(a.gearing));
  return {
    angles,
    curves: [curves[0], ...fastestFirst].map(({ joints, values }, rank) => ({
      joints,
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
    chart: ({ solved }) => ({
      title: 'Joint angles, °',
      note: 'Turned since drive angle 0',
      ...ofJoints(solved.chosen.linkage, 'angle', 1),
    }),
  },
  {
    name: 'Speeds',
    chart: ({ solved, rpm }) => ({
      title: 'Joint speeds, °/s',
      note: `At a steady ${rpm} rpm`,
      ...ofJoints(solved.chosen.linkage, 'speed', radiansPerSecond(rpm)),
    }),
  },
  {
    name: 'Accelerations',
    chart: ({ solved, rpm }) => ({
      title: 'Joint accelerations, °/s²',
      note: `At a steady ${rpm} rpm`,
      ...ofJoints(solved.chosen.linkage, 'acceleration', radiansPerSecond(rpm) ** 2),
    }),
  },
  {
    name: 'Tool speed',
    chart: ({ solved, units, rpm }) => ({
      title: `Tool speed, ${units}/s`,
      note: `At a steady ${rpm} rpm`,
      ...single('Tool point', speedSeries(solved.chosen.linkage), radiansPerSecond(rpm)),
    }),
  },
  {
    name: 'Singularity',
    chart: ({ solved: { chosen } }) => ({
      title: 'Distance from singularity',
      note: 'At 0 it is singular and wobbles',
      ...single(
        'Sampled',
        marginSeries(chosen.linkage, chosen.kind === 'scissor' ? chosen.flatPositions : []),
      ),
    }),
  },
  { name: 'Clearance', needsBodies: true, chart: clearanceChart },
];

const SPEEDS = QUANTITIES[1];

const useChosen = create<Quantity>(() => SPEEDS);

export const chooseQuantity = (quantity: Quantity): void => useChosen.setState(quantity, true);

export function offeredFor(solved: Solved | undefined): Quantity[] {
  return QUANTITIES.filter(({ needsBodies }) => !needsBodies || solved?.build);
}

/** The user's choice, for as long as the linkage has it. */
export function useQuantity(solved: Solved | undefined): Quantity {
  return useChosen((chosen) => (offeredFor(solved).includes(chosen) ? chosen : SPEEDS));
}
