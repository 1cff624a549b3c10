import type { Linkage } from '../linkage/linkage';
import { type Bodies, type BodyRef, capsuleOf } from './bodies';
import type { BodyPair } from './clearance';

/** Every capsule, bars first. */
export function bodyRefs({ bars, pins }: Bodies): BodyRef[] {
  return [
    ...bars.map((_, index): BodyRef => ({ kind: 'bar', index })),
    ...pins.map((_, index): BodyRef => ({ kind: 'pin', index })),
  ];
}

/** All pairs but those within one link, and those of a pin and a bar of one of its joint's two links. */
export function pairsKeptApart(linkage: Linkage, bodies: Bodies): BodyPair[] {
  function mayTouch(first: BodyRef, second: BodyRef): boolean {
    const { link } = capsuleOf(bodies, first);
    if (link === capsuleOf(bodies, second).link) return true;
    return first.kind === 'bar' && second.kind === 'pin' && linkage.joints[second.index].links.includes(link);
  }
  const refs = bodyRefs(bodies);
  return refs.flatMap((first, index) =>
    refs
      .slice(index + 1)
      .filter((second) => !mayTouch(first, second))
      .map((second): BodyPair => [first, second]),
  );
}
