/* The options and dimensions of a three-legged platform. Each dimension's name ends in its leg's number. */
import { scaled, towards } from '../../../../four-bar/dyads/plane';
import { signedAngle, toRadians } from '../../../../math/angle';
import {
  choice,
  type ChoiceSetting,
  type Dimensions,
  lengthSetting,
  type NumberSetting,
  type Options,
} from '../../../model/setting';
import type { End } from '../legs/drives';
import { type Chain, type Leg, LEG_TYPES, legType, passivePair } from '../legs/leg';

const NUMBERS = [1, 2, 3];
const FIRST_LEGS = ['[R]RR', 'R[P]R', '[P]RR'];

/** Where each leg stands round the base, in degrees. */
const BEARINGS = [210, 330, 90];
const [BASE_RADIUS, PLATFORM_RADIUS] = [200, 80];
/** Without a twist, legs that push along their length would all point at the centre, which is singular. */
const TWIST = 20;

interface Shape {
  readonly proximal?: number;
  readonly distal?: number;
  /** In degrees from the leg's bearing. */
  readonly baseRail?: number;
  readonly platformRail?: number;
  readonly crossing?: number;
  readonly stroke?: number;
}

/** The dimensions that each chain has. With these values every mix of legs, but for two PP, is regular at the origin. */
const SHAPES: Readonly<Record<Chain, Shape>> = {
  RRR: { proximal: 160, distal: 100 },
  RPR: { stroke: 320 },
  PRR: { baseRail: 165, distal: 140, stroke: 150 },
  RRP: { proximal: 110, platformRail: 30, stroke: 160 },
  PPR: { baseRail: 75, crossing: 90, stroke: 180 },
  RPP: { platformRail: 165, crossing: 90, stroke: 180 },
  PRP: { baseRail: -15, platformRail: 60, stroke: 180 },
};

export const LEG_OPTIONS: readonly ChoiceSetting[] = NUMBERS.map((number, i) =>
  choice(
    `leg${number}`,
    `Leg ${number}`,
    LEG_TYPES.map((type) => [type.name, `${type.name}, leaving ${passivePair(type)} free`]),
    FIRST_LEGS[i],
  ),
);

export const legDimensions = (options: Options): NumberSetting[] =>
  NUMBERS.flatMap((number, i) =>
    settingsOf(SHAPES[legType(options[`leg${number}`]).chain], BEARINGS[i]).map((setting) => ({
      ...setting,
      name: `${setting.name}${number}`,
      group: `Leg ${number}`,
    })),
  );

function settingsOf(shape: Shape, bearing: number): NumberSetting[] {
  const point = (name: string, label: string, radius: number, degrees: number): NumberSetting[] =>
    scaled(towards(toRadians(degrees)), radius).map((value, axis) => ({
      kind: 'number',
      quantity: 'length',
      name: `${name}${'XY'[axis]}`,
      label: `${label} ${'xy'[axis]}`,
      initial: Math.round(value) + 0,
    }));
  const length = (name: keyof Shape, label: string): NumberSetting[] =>
    shape[name] === undefined ? [] : [lengthSetting(name, label, shape[name])];
  const angle = (name: keyof Shape, label: string, from: number): NumberSetting[] =>
    shape[name] === undefined
      ? []
      : [
          {
            kind: 'number',
            quantity: 'angle',
            name,
            label,
            initial: signedAngle(toRadians(from + shape[name])),
          },
        ];
  return [
    ...point('base', 'Base anchor', BASE_RADIUS, bearing),
    ...point('platform', 'Platform anchor', PLATFORM_RADIUS, bearing + TWIST),
    ...length('proximal', 'Link at the base'),
    ...length('distal', 'Link at the platform'),
    ...angle('baseRail', 'Rail on the base', bearing),
    ...angle('platformRail', 'Rail on the platform', bearing),
    ...angle('crossing', 'Angle between rails', 0),
    ...length('stroke', 'Stroke'),
  ];
}

export const legsOf = (dimensions: Dimensions, options: Options): Leg[] =>
  NUMBERS.map((number) => {
    const type = legType(options[`leg${number}`]);
    const own = (name: keyof Shape): number =>
      name in SHAPES[type.chain] ? dimensions[`${name}${number}`] : 0;
    const end = (body: 'base' | 'platform', link: keyof Shape): End => ({
      anchor: [dimensions[`${body}X${number}`], dimensions[`${body}Y${number}`]],
      link: own(link),
      rail: own(`${body}Rail`),
      crossing: own('crossing'),
    });
    return {
      type,
      base: end('base', 'proximal'),
      platform: end('platform', 'distal'),
      stroke: own('stroke'),
    };
  });
