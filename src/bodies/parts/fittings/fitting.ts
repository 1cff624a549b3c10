/*
 * A fitting closes a hinge. Places are measured from the face between its hubs. The fastener is fixed in the lower
 * hub, the anchor. The upper one, the runner, turns on it and lies under its head.
 */
import type { Point2, Shape } from '../../../geometry/solid/shape';
import { type Draughtsman, draughtsman, roundCircle } from '../../stand/units/unit';
import type { Hardware } from '../hardware';
import { type Arc, radialAt } from '../joints/free-arc';
import type { Site } from '../joints/site';
import type { Fastening, Part } from '../part';
import { SLEEVE } from '../proportions';

export interface Fitting {
  readonly kind: Fastening['kind'];
  readonly fastener: Part;
  /** From its tip to the top of its head. */
  readonly length: number;
  /** The floor and the radius of the counterbore, and the top of the head in it. */
  readonly head: { readonly seat: number; readonly radius: number; readonly top: number };
  readonly prefitted: readonly Part[];
  readonly anchorCuts: readonly Shape[];
  readonly runnerCuts: readonly Shape[];
  /** Their radii. */
  readonly shoulders: { readonly anchor: number; readonly runner: number };
  /** An opening in the anchor's side. */
  readonly window?: Arc;
}

export type Fitter = (site: Site, hardware: Hardware) => Fitting;

/** Draws with z along the axis, and x at this bearing. */
export function drawAt(site: Site, bearing: number = 0): Draughtsman {
  return draughtsman({ outlet: site.axis, across: radialAt(site, bearing) }, 1);
}

export const turned = ({ axis }: Site, profile: readonly Point2[]): Shape => ({
  kind: 'revolved',
  axis,
  profile,
});

export const hexagon = (acrossFlats: number): Point2[] => roundCircle(acrossFlats / 2, 6);

/** How far from the face each hub's round end lets something of this radius go. */
export function reachOf({ hubs, radius }: Site, inner: number): { anchor: number; runner: number } {
  const cap = Math.sqrt((SLEEVE * radius) ** 2 - inner ** 2);
  return { anchor: cap - hubs[0].from, runner: cap + hubs[1].to };
}

/** The upper part of a fastener's profile: from its shank, round a chamfered head, to the axis. */
export function headProfile(shank: number, radius: number, underside: number, top: number): Point2[] {
  const chamfer = 0.12 * radius;
  return [
    [shank, underside],
    [radius, underside],
    [radius, top - chamfer],
    [radius - chamfer, top],
    [0, top],
  ];
}
