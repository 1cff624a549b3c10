import type { Complex } from './complex';
import type { Polynomial } from './polynomial';

/** Simple roots take five to ten rounds; multiple ones converge linearly and may use them all. */
const MAX_ROUNDS = 80;

/** A value this small beside the sum of its terms' sizes is rounding noise: the root cannot be improved. */
const NOISE = 4 * Number.EPSILON;

/**
 * All complex roots, by Aberth's simultaneous iteration. Each is as good as rounding allows, so a root of
 * multiplicity k keeps about 16 / k digits. The leading coefficient must not be zero.
 */
export function complexRoots(polynomial: Polynomial): Complex[] {
  const degree = polynomial.length - 1;
  const radius = Math.abs(polynomial[0] / polynomial[degree]) ** (1 / degree) || 1;
  // The odd phase keeps the start from being symmetric about the real axis, where it could stay for ever.
  const roots = Array.from({ length: degree }, (_, k): Complex => {
    const phase = (2 * Math.PI * k) / degree + 0.4;
    return [radius * Math.cos(phase), radius * Math.sin(phase)];
  });
  const settled = roots.map(() => false);
  for (let round = 0; round < MAX_ROUNDS && settled.includes(false); round++) {
    for (let k = 0; k < degree; k++) if (!settled[k]) settled[k] = improveRoot(polynomial, roots, k);
  }
  return roots;
}

/** One Aberth step on `roots[k]`, in place. Returns whether that root needs no further step. */
function improveRoot(polynomial: Polynomial, roots: Complex[], k: number): boolean {
  const [x, y] = roots[k];
  const modulus = Math.sqrt(x * x + y * y);
  let [re, im, slopeRe, slopeIm, termSum] = [0, 0, 0, 0, 0];
  for (let power = polynomial.length - 1; power >= 0; power--) {
    const nextSlopeRe = slopeRe * x - slopeIm * y + re;
    slopeIm = slopeRe * y + slopeIm * x + im;
    slopeRe = nextSlopeRe;
    const nextRe = re * x - im * y + polynomial[power];
    im = re * y + im * x;
    re = nextRe;
    termSum = termSum * modulus + Math.abs(polynomial[power]);
  }
  const square = re * re + im * im;
  if (square === 0) return true;

  // The step is 1 / (p'/p - Σ 1/(z - other)): Newton's, pushed away from the other roots.
  let pullRe = (slopeRe * re + slopeIm * im) / square;
  let pullIm = (slopeIm * re - slopeRe * im) / square;
  for (let other = 0; other < roots.length; other++) {
    const dx = x - roots[other][0];
    const dy = y - roots[other][1];
    const gap = dx * dx + dy * dy;
    if (gap === 0) continue;
    pullRe -= dx / gap;
    pullIm += dy / gap;
  }
  const pull = pullRe * pullRe + pullIm * pullIm;
  if (pull > 0 && pull < Infinity) roots[k] = [x - pullRe / pull, y + pullIm / pull];
  return Math.sqrt(square) <= NOISE * termSum;
}
