/* For each span of the cycle and each capsule, a thicker capsule that stands still in the world and holds it. */
import { ballAround } from '../../geometry/ball';
import { SegmentPair } from '../../geometry/segment';
import { distance } from '../../geometry/vector';
import type { Linkage } from '../../linkage/linkage';
import type { Capsule } from '../bodies';
import { chainsTo } from './encounter';
import { type MovedVertex, moveVertex, straying } from './moved-vertex';
import type { Instant, Span } from './span';

/** A span is halved while some end can get further than this share of the capsules' spread from the middle of its chord... */
const BLUR = 0.04;
/** ...unless it is this narrow: then a joint whips, and that is left to the proof. */
const NARROWEST = 2e-3;
/** The numbers of one capsule: two ends and a radius. */
const STRIDE = 7;

export interface Wake {
  readonly span: Span;
  readonly capsules: Float64Array;
  readonly halves?: readonly [Wake, Wake];
}

export function wakeOf(linkage: Linkage, capsules: readonly Capsule[], cycle: Span): Wake {
  const size = ballAround(capsules.flatMap(({ from, to }) => [from, to])).radius;
  const toGround = chainsTo(linkage, linkage.ground);
  const chains = capsules.map(({ link }) => {
    const chain = toGround.get(link);
    if (!chain) throw new RangeError(`No joints lead from the ground to ${linkage.links[link]}.`);
    return chain;
  });
  const endsAt = (instant: Instant): MovedVertex[] =>
    capsules.flatMap(({ from, to }, index) =>
      [from, to].map((end) => moveVertex(chains[index], end, instant)),
    );

  function over(span: Span, first: readonly MovedVertex[], last: readonly MovedVertex[]): Wake {
    const blurs = first.map(
      (end, index) => distance(end.point, last[index].point) / 2 + straying(chains[index >> 1], span, end),
    );
    if (span.width > NARROWEST && blurs.some((blur) => blur > BLUR * size)) {
      const [early, late] = span.halves();
      const middle = endsAt(early.end);
      return joined(span, over(early, first, middle), over(late, middle, last));
    }
    const numbers = new Float64Array(STRIDE * capsules.length);
    capsules.forEach(({ radius }, index) => {
      for (let k = 0; k < 6; k++) {
        const end = 2 * index + (k < 3 ? 0 : 1);
        numbers[STRIDE * index + k] = (first[end].point[k % 3] + last[end].point[k % 3]) / 2;
      }
      numbers[STRIDE * index + 6] = radius + Math.max(blurs[2 * index], blurs[2 * index + 1]);
    });
    return { span, capsules: numbers };
  }

  const home = endsAt(cycle.start);
  return over(cycle, home, home);
}

/** Each capsule midway between those of the halves, and thick enough to hold both. */
function joined(span: Span, early: Wake, late: Wake): Wake {
  const [a, b] = [early.capsules, late.capsules];
  const capsules = a.map((value, index) => (value + b[index]) / 2);
  const shift = (at: number): number =>
    Math.sqrt((a[at] - b[at]) ** 2 + (a[at + 1] - b[at + 1]) ** 2 + (a[at + 2] - b[at + 2]) ** 2) / 2;
  for (let at = 0; at < a.length; at += STRIDE) {
    capsules[at + 6] = Math.max(a[at + 6], b[at + 6]) + Math.max(shift(at), shift(at + 3));
  }
  return { span, capsules, halves: [early, late] };
}

const segments = new SegmentPair();
const NOWHERE: readonly Span[] = [];

/** The spans outside which two capsules keep at least this gap. */
export function nearSpans(wake: Wake, first: number, second: number, gap: number): readonly Span[] {
  const { span, capsules, halves } = wake;
  for (let k = 0; k < 6; k++) {
    segments.ends[k] = capsules[STRIDE * first + k];
    segments.ends[6 + k] = capsules[STRIDE * second + k];
  }
  const needed = gap + capsules[STRIDE * first + 6] + capsules[STRIDE * second + 6];
  if (segments.measure() >= needed * needed && widthBetween(segments) >= needed) return NOWHERE;
  if (!halves) return [span];
  const early = nearSpans(halves[0], first, second, gap);
  const late = nearSpans(halves[1], first, second, gap);
  if (early[0] === halves[0].span && late[0] === halves[1].span) return [span];
  return early.length === 0 ? late : late.length === 0 ? early : [...early, ...late];
}

/** Of the slab between two measured segments. Their distance may err upwards when they are nearly parallel; this cannot. */
function widthBetween({ ends, offset }: SegmentPair): number {
  const low = Math.min(heightOf(ends, 6, offset), heightOf(ends, 9, offset));
  const high = Math.max(heightOf(ends, 0, offset), heightOf(ends, 3, offset));
  return (low - high) / Math.sqrt(heightOf(offset, 0, offset));
}

function heightOf(numbers: Float64Array, at: number, up: Float64Array): number {
  return numbers[at] * up[0] + numbers[at + 1] * up[1] + numbers[at + 2] * up[2];
}
