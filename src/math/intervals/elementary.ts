/*
 * Elementary functions with known error bounds. The language promises nothing of Math.sin and its like, so these use
 * only + − × ÷ and the square root, which it rounds correctly. Each series is cut off where its remainder is below
 * ε / 4, and each bound is at least twice what that and the roundings add up to.
 */

/** Of `sine`, absolute. */
export const SINE_ERROR = 8 * Number.EPSILON;
/** Of `angleOf` and `arccosine`, absolute. */
export const ANGLE_ERROR = 24 * Number.EPSILON;
/** Of `exponential`, relative; and of `logarithm`, relative to 1 + |result|. */
export const GROWTH_ERROR = 8 * Number.EPSILON;

/** Up to here the count of quarter turns has 20 bits, so its product with the head of π / 2 is exact. */
export const LARGEST_ANGLE = 1e6;
/** Up to here, either way, the exponential is a normal double. */
export const LARGEST_EXPONENT = 700;

export const QUARTERS_PER_RADIAN = 2 / Math.PI;

/** Cody and Waite's reduction: a head of at most 33 bits, and the rest. */
const [QUARTER_HEAD, QUARTER_TAIL] = [1.5707963267341256, 6.077100506506192e-11];
const [LN2_HEAD, LN2_TAIL] = [0.6931471803691238, 1.9082149292705877e-10];

const factorial = (n: number): number => (n < 2 ? 1 : n * factorial(n - 1));
const series = (length: number, coefficient: (power: number) => number): Float64Array =>
  Float64Array.from({ length }, (_, power) => coefficient(power));

const SINE = series(9, (power) => 1 / factorial(2 * power + 1));
const COSINE = series(9, (power) => 1 / factorial(2 * power));
const EXPONENTIAL = series(14, (power) => 1 / factorial(power));
/** Of atanh(x) / x in x², and of atan(x) / x in −x². */
const ARCTANGENT = series(12, (power) => 1 / (2 * power + 1));

function horner(coefficients: Float64Array, x: number): number {
  let sum = 0;
  for (let power = coefficients.length - 1; power >= 0; power--) sum = sum * x + coefficients[power];
  return sum;
}

/** sin(angle + lead · π / 2), so a lead of 1 gives the cosine. */
export function sine(angle: number, lead: number): number {
  const quarters = Math.floor(angle * QUARTERS_PER_RADIAN + 0.5);
  const rest = angle - quarters * QUARTER_HEAD - quarters * QUARTER_TAIL;
  const quadrant = (quarters + lead) & 3;
  const value = quadrant & 1 ? horner(COSINE, -rest * rest) : rest * horner(SINE, -rest * rest);
  return quadrant & 2 ? -value : value;
}

const halved = (tangent: number): number => tangent / (1 + Math.sqrt(1 + tangent * tangent));

/** For a tangent from 0 to 1. */
function arctangent(tangent: number): number {
  const quartered = halved(halved(tangent));
  return 4 * quartered * horner(ARCTANGENT, -quartered * quartered);
}

/** atan2(y, x), away from the origin. It is π on the cut. */
export function angleOf(y: number, x: number): number {
  const rise = Math.abs(y);
  const run = Math.abs(x);
  const acute = rise <= run ? arctangent(rise / run) : Math.PI / 2 - arctangent(run / rise);
  const angle = x < 0 ? Math.PI - acute : acute;
  return y < 0 ? -angle : angle;
}

export const arccosine = (x: number): number => angleOf(Math.sqrt((1 - x) * (1 + x)), x);

/** A double's sign and exponent are its first 12 bits. */
const bits = new DataView(new ArrayBuffer(8));
const [EXPONENT_BIAS, EXPONENT_SHIFT] = [1023, 20];

function powerOfTwo(exponent: number): number {
  bits.setUint32(0, (exponent + EXPONENT_BIAS) << EXPONENT_SHIFT);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

export function exponential(x: number): number {
  const doublings = Math.round(x * Math.LOG2E);
  return powerOfTwo(doublings) * horner(EXPONENTIAL, x - doublings * LN2_HEAD - doublings * LN2_TAIL);
}

/** Brings the largest doubles, and those that are not normal, to where their exponent can be read and negated. */
const RESCALING = 64;

/** For a positive, finite x. */
export function logarithm(x: number): number {
  const shift = x < 1 ? RESCALING : -RESCALING;
  const scaled = x * powerOfTwo(shift);
  bits.setFloat64(0, scaled * Math.SQRT2);
  const exponent = (bits.getUint32(0) >>> EXPONENT_SHIFT) - EXPONENT_BIAS;
  const mantissa = scaled * powerOfTwo(-exponent);
  const ratio = (mantissa - 1) / (mantissa + 1);
  const rest = 2 * ratio * horner(ARCTANGENT, ratio * ratio);
  return (exponent - shift) * LN2_HEAD + ((exponent - shift) * LN2_TAIL + rest);
}
