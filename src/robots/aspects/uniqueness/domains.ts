/* A uniqueness domain is a largest set of neighbouring basic regions in which no two poses share their inputs. */
import type { Stepwise } from '../../../math/stepwise';
import { pointAt, valuesAt } from '../../spaces/section';
import { type Atlas, NONE } from '../atlas';
import type { Footing } from '../sheets/sheet';
import type { Basics } from './basic-regions';

export interface Domains {
  /** For each region, those that hold twins of its poses. One that holds its own is in no domain. */
  readonly rivals: readonly ReadonlySet<number>[];
  /** Each lists its regions. They overlap, and together hold every region that is not its own rival. */
  readonly domains: readonly (readonly number[])[];
}

/** Without `neighboursOnly`, regions of one aspect are glued even where they do not meet in the section. */
export function* domainsOf(shown: Atlas, basics: Basics, neighboursOnly: boolean): Stepwise<Domains> {
  const { lattice, sheet, footings } = shown;
  const { regions, labels, readings } = basics;
  const [rivals, neighbours] = [0, 1].map(() => regions.map(() => new Set<number>()));

  /** A twin off the section counts for the region onto which it can be moved straight, with as many assemblies. */
  function regionUnder(twin: Footing, assemblies: number): number | undefined {
    const foot = sheet.at(valuesAt(lattice.section, pointAt(lattice.section, twin.pose)), twin);
    const cell = lattice.cellOf(twin.pose);
    const region = labels[cell];
    if (!foot || region === NONE || regions[region].assemblies !== assemblies) return undefined;
    const isInner = lattice.faces.every((step) => labels[lattice.beside(cell, step) ?? cell] === region);
    return isInner && sheet.joins(twin, foot) ? region : undefined;
  }

  for (const [region, { cells, assemblies, aspect }] of regions.entries())
    for (const cell of cells) {
      for (const twin of readings[cell]?.twins ?? []) {
        const rival = regionUnder(twin, assemblies);
        if (rival === undefined || regions[rival].aspect !== aspect) continue;
        rivals[region].add(rival);
        rivals[rival].add(region);
      }
      for (const step of lattice.faces) {
        const other = lattice.beside(cell, step) ?? cell;
        const [from, to, next] = [footings[cell], footings[other], labels[other]];
        const isNew = next !== NONE && next !== region && !neighbours[region].has(next);
        if (isNew && from && to && sheet.joins(from, to)) neighbours[region].add(next);
      }
      yield;
    }

  function grownFrom(seed: number): number[] {
    const domain = [seed];
    const fits = (region: number): boolean =>
      regions[region].aspect === regions[seed].aspect &&
      ![region, ...domain].some((member) => rivals[region].has(member)) &&
      !domain.includes(region) &&
      (!neighboursOnly || domain.some((member) => neighbours[member].has(region)));
    for (;;) {
      const next = regions.findIndex((_, region) => fits(region));
      if (next < 0) return domain.toSorted((a, b) => a - b);
      domain.push(next);
    }
  }

  const domains: number[][] = [];
  for (const seed of regions.keys())
    if (!rivals[seed].has(seed) && !domains.some((domain) => domain.includes(seed)))
      domains.push(grownFrom(seed));
  return { rivals, domains };
}
