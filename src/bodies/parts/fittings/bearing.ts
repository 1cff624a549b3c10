/*
 * A ball bearing, pressed into the runner's face. The bolt clamps its inner ring onto the anchor's shoulder, and
 * nothing else.
 */
import { BOLT_SETS, type BoltSize } from '../catalogue';
import type { Hardware } from '../hardware';
import { shoulderRound } from '../joints/faces';
import type { Site } from '../joints/site';
import type { Part } from '../part';
import { running, snug } from '../proportions';
import { drawAt, type Fitting, turned } from './fitting';
import { screwAt, screwFitting, standardLength } from './screw';

/** Each ring takes this share of the way from the bore to the outside. The shields lie this share of the width in. */
const RING = 0.28;
const SHIELD = 0.06;
/** The hole goes on past the screw's tip by this share of the thread, so that the head can pull tight. */
const SPARE = 0.15;

export function bearingFitting(site: Site, hardware: Hardware, size: BoltSize): Fitting {
  const { fit, millimetre } = hardware;
  const set = BOLT_SETS[size];
  const [name, outside, across] = set.bearing;
  const screw = screwAt(site, hardware, size);
  const { thread, hair, depths } = screw;
  const [inner, outer, width] = [thread / 2 + hair, (outside / 2) * millimetre, across * millimetre];
  const low = hair - running(fit) / 2;
  const [high, ring, shield] = [low + width, RING * (outer - inner), SHIELD * width];
  const [grip, beyond] = [high + hair, SPARE * thread];
  const length = standardLength(site, screw, grip + depths[0], grip + depths[1] - beyond, millimetre);
  const fitting = screwFitting(site, hardware, screw, { grip, length, beyond });

  const side = (face: number, sunk: number): [number, number][] => [
    [inner, face],
    [inner + ring, face],
    [inner + ring, sunk],
    [outer - ring, sunk],
    [outer - ring, face],
    [outer, face],
  ];
  const bearing: Part = {
    id: `bearing-${site.id}`,
    kind: 'bearing',
    article: `${name} ball bearing, ${set.thread} × ${outside} × ${across} mm`,
    link: site.hubs[1].link,
    joint: site.joint,
    shape: turned(site, [...side(low, low + shield), ...side(high, high - shield).reverse()]),
  };
  const seat = outer + Math.max(snug(fit), hair);
  return {
    ...fitting,
    kind: 'bearing',
    head: { seat: high - shield, radius: (set.head / 2) * millimetre + running(fit), top: grip + thread },
    prefitted: [bearing, ...fitting.prefitted],
    runnerCuts: [drawAt(site).disc(seat, -fit, high + hair)],
    shoulders: { anchor: inner + ring, runner: shoulderRound(site, seat) },
  };
}
