/* The 21 legs of three joints, named from the base to the platform with the driven joint in brackets. */
import { cos, minus, negate, over, product, sin, square, sum, type Term } from '../../../../math/terms/term';
import type { Hold } from '../solver/hold';
import { type Drive, DRIVES, type End } from './drives';
import { aside, between, inBase, inPlatform, squaredNorm } from './flat-terms';

export type Chain = 'RRR' | 'RPR' | 'PRR' | 'RRP' | 'PPR' | 'RPP' | 'PRP';

export interface LegType {
  readonly name: string;
  readonly chain: Chain;
  /** The index of the driven joint. */
  readonly driven: number;
  readonly drive: keyof typeof DRIVES;
  /** Whether the drive's near end is on the platform. */
  readonly reversed: boolean;
}

/** For each chain, the drive of each of its joints. */
const CHAINS: readonly (readonly [Chain, ...(keyof typeof DRIVES)[]])[] = [
  ['RRR', '[R]RR', 'R[R]R', '[R]RR'],
  ['RPR', '[R]PR', 'R[P]R', '[R]PR'],
  ['PRR', '[P]RR', 'P[R]R', '[R]RP'],
  ['RRP', '[R]RP', 'P[R]R', '[P]RR'],
  ['PPR', '[P]PR', 'P[P]R', '[R]PP'],
  ['RPP', '[R]PP', 'P[P]R', '[P]PR'],
  ['PRP', '[P]RP', 'P[R]P', '[P]RP'],
];

export const LEG_TYPES: readonly LegType[] = CHAINS.flatMap(([chain, ...drives]) =>
  drives.map((drive, driven) => {
    const name = `${chain.slice(0, driven)}[${chain[driven]}]${chain.slice(driven + 1)}`;
    return { name, chain, driven, drive, reversed: name !== drive };
  }),
);

export function legType(name: string): LegType {
  const type = LEG_TYPES.find((each) => each.name === name);
  if (!type) throw new Error(`There is no leg ${name}.`);
  return type;
}

/** The joints that stay free when the actuator is locked, such as "PR". */
export const passivePair = ({ chain, driven }: LegType): string =>
  chain.slice(0, driven) + chain.slice(driven + 1);

export interface Leg {
  readonly type: LegType;
  readonly base: End;
  readonly platform: End;
  /** How far a prismatic joint travels, either way from its anchor. */
  readonly stroke: number;
}

/** An end with no rail. */
export const hingedAt = (anchor: End['anchor'], link = 0): End => ({ anchor, link, rail: 0, crossing: 0 });

const INVERSION = { circle: 'circle', rail: 'slot', slot: 'rail', angle: 'angle' } as const;

/** The leg's terms in the pose (x, y, phi) and its input, with the base as the near body. */
export function driveOf({ type, base, platform }: Leg, input: Term): Drive {
  const drive = DRIVES[type.drive];
  if (!type.reversed)
    return drive({
      near: base,
      far: platform,
      tip: inBase(platform.anchor),
      farRail: sum(platform.rail, 'phi'),
      input,
    });
  const { hold, knee, elbow, inverse } = drive({
    near: platform,
    far: base,
    tip: inPlatform(base.anchor),
    farRail: minus(base.rail, 'phi'),
    input,
  });
  const measure = hold.kind === 'angle' ? negate(hold.measure) : hold.measure;
  // A knee that bends left from one end bends right from the other. Its sign is taken from the base.
  const side = type.chain === 'RRR' ? -1 : 1;
  return {
    elbow: elbow && product(side, elbow),
    inverse: (sign) => inverse(sign === side ? 1 : -1),
    hold: { kind: INVERSION[hold.kind], fixed: hold.moving, moving: hold.fixed, measure },
    knee: inBase(knee),
  };
}

/** Zero where the hold is met. Like the others, the equation of an angle is a length squared. */
export function equationOf({ kind, fixed, moving, measure }: Hold<Term>, size: number): Term {
  const span = between(fixed, inBase(moving));
  switch (kind) {
    case 'circle': {
      // A root that is squared again would have no slope where a leg folds flat.
      const isRoot = typeof measure === 'object' && measure.operation === 'sqrt';
      return minus(squaredNorm(span), isRoot ? measure.left : square(measure));
    }
    case 'rail':
      return product(size, aside(span, measure));
    case 'slot':
      return product(size, aside(span, sum(measure, 'phi')));
    case 'angle': {
      // The tangent of the half angle has one root in a turn, and a slope of one sign.
      const half = product(0.5, minus('phi', measure));
      return product(square(size), over(sin(half), cos(half)));
    }
  }
}
