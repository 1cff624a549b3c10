/* The units of a log's columns, as factors to the design's unit of length, radians and seconds. */
import { MILLIMETRES_PER_UNIT, type Units } from '../../../input/units';
import { toRadians, TURN } from '../../../math/angle';
import type { Quantity } from '../../model/setting';

type Factors = ReadonlyMap<string, number>;

const factors = (table: Readonly<Record<string, number>>): Factors => new Map(Object.entries(table));

export const SECONDS: Factors = factors({
  s: 1,
  sec: 1,
  seconds: 1,
  ms: 1e-3,
  us: 1e-6,
  μs: 1e-6,
  ns: 1e-9,
  min: 60,
});

const MILLIMETRES = factors({ ...MILLIMETRES_PER_UNIT, inch: 25.4, um: 1e-3, μm: 1e-3, nm: 1e-6 });
const DEGREE = toRadians(1);
const RADIANS = factors({ deg: DEGREE, degrees: DEGREE, '°': DEGREE, rad: 1, mrad: 1e-3, rev: TURN });

export const knownUnits = (quantity: Quantity): string[] => [
  ...{ length: MILLIMETRES.keys(), angle: RADIANS.keys(), number: [] }[quantity],
];

/**
 * For a position, or its derivative of this `order`. Without a unit, lengths are in the design's and angles in degrees.
 * Undefined if the unit does not measure that.
 */
export function factorOf(
  unit: string | undefined,
  quantity: Quantity,
  order: number,
  units: Units,
): number | undefined {
  if (!unit) return quantity === 'angle' ? DEGREE : 1;
  const [, base = '', time = '', squared] =
    /^([^/_]+)(?:[/_]([a-zμ]+)(\^?2)?)?$/.exec(unit.replace(/\s/g, '').replace(/^rpm$/, 'rev/min')) ?? [];
  if (order !== (squared ? 2 : time ? 1 : 0)) return undefined;
  const size = { length: MILLIMETRES.get(base), angle: RADIANS.get(base), number: undefined }[quantity];
  const seconds = order === 0 ? 1 : SECONDS.get(time);
  if (!size || !seconds) return undefined;
  return size / (quantity === 'length' ? MILLIMETRES_PER_UNIT[units] : 1) / seconds ** order;
}
