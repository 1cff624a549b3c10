/* Link design spaces, after Li, Nawratil, Rist and Hensel (2020), section 5.2. */
import type { ManifoldToplevel } from 'manifold-3d';
import { withKernel } from '../../geometry/solid/kernel';
import type { Linkage } from '../../linkage/linkage';
import { relay, type Stepwise } from '../../math/stepwise';
import type { Bodies } from '../bodies';
import { chainsTo } from '../proof/encounter';
import { Span } from '../proof/span';
import { carve } from './carving/carve';
import { FieldBarrier } from './carving/distances';
import { potentialField, tidy } from './carving/field';
import { surfaceOf } from './carving/surface';
import { layoutOf } from './layout';
import { SafeRadii } from './safe-radii';
import { unite } from './solid';
import type { DesignSpace, DesignSpaces, SpacesRequest } from './space';
import { type Barrier, CapsuleBarrier } from './sweep/barrier';
import { fixturesFor } from './sweep/fixtures';
import { type Passage, passageOf } from './sweep/passage';
import { Sweep } from './sweep/sweep';

/**
 * Loads the kernel, and returns the work, which yields its progress from 0 to 1 and may be dropped at any pause.
 * What a space adds to its bars is proved clear here. That the bodies themselves are clear is for the caller to know.
 */
export async function startSpaces(
  linkage: Linkage,
  bodies: Bodies,
  request: SpacesRequest = {},
): Promise<Stepwise<DesignSpaces, number>> {
  const { spaceRadius = 1, resolution = 1 } = request;
  if (![spaceRadius, resolution].every((value) => value > 0 && value < Infinity)) {
    throw new RangeError('The space radius and the resolution must be positive and finite.');
  }
  if (bodies.bars.length === 0 || !bodies.bars.every(({ radius }) => radius > 0)) {
    throw new RangeError('Design spaces grow from bars, which must have a radius.');
  }
  return withKernel((kernel) => growSpaces(kernel, linkage, bodies, request));
}

function* growSpaces(
  kernel: ManifoldToplevel,
  linkage: Linkage,
  bodies: Bodies,
  request: SpacesRequest,
): Stepwise<DesignSpaces, number> {
  const { order = [] } = request;
  const { reach, gap, cell, sites, ranges } = layoutOf(linkage, bodies, request);
  const rank = (link: number): number => (order.includes(link) ? order.indexOf(link) : order.length);
  const cycle = Span.wholeCycle(linkage);
  const chains = linkage.links.map((_, other) => chainsTo(linkage, other));
  const radii = new SafeRadii(bodies.bars, reach, gap, cell);
  const claimed: Barrier[] = [];
  const carved: DesignSpace[] = [];

  for (const [turn, site] of sites.toSorted((a, b) => rank(a.link) - rank(b.link)).entries()) {
    const { link, bars, grid } = site;
    const progress = (share: number): number => (turn + share) / sites.length;
    const passages: Passage[] = [];
    for (const [other, range] of ranges.entries()) {
      passages.push(passageOf(grid, chains[other].get(link) ?? [], cycle, range));
      yield progress(0);
    }
    const sweepOf = (barrier: Barrier): Sweep => new Sweep(passages[barrier.link], barrier);
    const fixtures = fixturesFor(linkage, bodies, link).map(sweepOf);
    for (const sweep of fixtures) {
      radii.avoid(link, grid, sweep);
      yield progress(0);
    }
    for (const [index, bar] of bodies.bars.entries()) {
      if (bar.link <= link) continue;
      radii.meet(link, grid, index, sweepOf);
      yield progress(0);
    }

    // The largest cuts come first, and leave the others less to look at.
    const otherBars = bodies.bars
      .filter((bar) => bar.link !== link)
      .map((capsule) => new CapsuleBarrier(capsule));
    const sweeps = [...[...claimed, ...otherBars].map(sweepOf), ...fixtures];
    const field = potentialField(grid, bars, reach);
    yield* relay(carve(field, sweeps, gap), progress);
    tidy(field, bars);
    yield progress(1);
    if (turn + 1 < sites.length) claimed.push(new FieldBarrier(field, link));
    yield progress(1);
    const surface = surfaceOf(field);
    yield progress(1);
    carved.push(unite(kernel, site, ({ radius }) => [radius, radius], surface));
  }

  const safeRadii = radii.share();
  const cylinders: DesignSpace[] = [];
  for (const site of sites) {
    yield 1;
    cylinders.push(unite(kernel, site, (bar) => safeRadii[bodies.bars.indexOf(bar)]));
  }
  return { safeRadii, cylinders, carved: carved.sort((a, b) => a.link - b.link), spaceRadius: reach, cell };
}
