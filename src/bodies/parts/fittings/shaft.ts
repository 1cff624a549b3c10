/* The printed drive shaft. A flat keys it to the driven hub, and it turns in the ground's. */
import type { Point2, Shape } from '../../../geometry/solid/shape';
import { BOLT_SETS } from '../catalogue';
import type { Hardware } from '../hardware';
import { shoulderRound } from '../joints/faces';
import type { Site } from '../joints/site';
import { running, snug } from '../proportions';
import { drawAt, type Fitting, headProfile, hexagon, reachOf, turned } from './fitting';

/** As shares of the pin's radius. `floor` is what the D-bore leaves of its hub. */
export const SHAFT = 0.5;
const HEAD = { radius: 0.66, height: 0.75 };
const KEYED = { floor: 0.3, deepest: 3 };
/** How far from the axis the flat lies, as a share of the shaft's radius. */
const FLAT = 0.6;
/** A key's flats span at most this share of the head's diameter, and it goes in by this share of its height. */
const SOCKET = { width: 0.6, depth: 0.85 };
/** In millimetres, after ISO 2936. */
const HEX_KEYS = [...Object.values(BOLT_SETS).map(({ key }) => key), 8, 10, 12, 14, 17, 19];

/** The shaft's end in the lower hub: the place of its tip, the cut that makes its flat, and the D-bore for it. */
export function keyedEnd(
  site: Site,
  radius: number,
  fit: number,
): { tip: number; flat: Shape; socket: Shape } {
  const depth = Math.min(
    reachOf(site, radius).anchor - KEYED.floor * site.radius,
    KEYED.deepest * site.radius,
  );
  const draw = drawAt(site);
  const beyond = (x: number): Point2[] => [
    [x, -2 * radius],
    [2 * radius, -2 * radius],
    [2 * radius, 2 * radius],
    [x, 2 * radius],
  ];
  return {
    tip: -depth,
    flat: draw.slab(beyond(FLAT * radius), -depth - radius, running(fit)),
    socket: {
      kind: 'difference',
      shape: draw.disc(radius + snug(fit), -depth - snug(fit), fit),
      cuts: [draw.slab(beyond(FLAT * radius + snug(fit)), -depth - radius, 2 * fit)],
    },
  };
}

/** Without a stand, the shaft ends within the pin, in a head with a socket for a hex key. */
export function shaftFitting(site: Site, { hubRadius, fit, millimetre }: Hardware): Fitting {
  const [radius, head, height] = [SHAFT, HEAD.radius, HEAD.height].map((share) => share * hubRadius);
  const { tip, flat, socket } = keyedEnd(site, radius, fit);
  const top = reachOf(site, head).runner;
  const widest = SOCKET.width * 2 * head;
  const key = HEX_KEYS.findLast((size) => size * millimetre <= widest);
  const draw = drawAt(site);
  const width = (key === undefined ? widest : key * millimetre) + snug(fit);
  const shape: Shape = {
    kind: 'difference',
    shape: turned(site, [
      [0, tip],
      [0.85 * radius, tip],
      [radius, tip + 0.3 * radius],
      ...headProfile(radius, head, top - height, top),
    ]),
    cuts: [flat, draw.slab(hexagon(width), top - SOCKET.depth * height, top + fit)],
  };
  const bore = radius + running(fit);
  const shoulder = shoulderRound(site, bore);
  const note = key === undefined ? undefined : `Takes a ${key} mm hex key`;
  return {
    kind: 'shaft',
    fastener: { id: 'drive-shaft', kind: 'shaft', note, link: site.hubs[0].link, joint: site.joint, shape },
    length: top - tip,
    head: { seat: top - height - running(fit), radius: head + running(fit), top },
    prefitted: [],
    anchorCuts: [socket],
    runnerCuts: [draw.disc(bore, -fit, top)],
    shoulders: { anchor: shoulder, runner: shoulder },
  };
}
