/* The drive joint on a stand: the ground's hub is drawn out into a sleeve, and the shaft runs through it. */
import { placeNearest } from '../../../geometry/line';
import { ballRound } from '../../../geometry/solid/bounds';
import { scale } from '../../../geometry/vector';
import { standShapes, widestShaft } from '../../stand/shapes';
import type { Stand } from '../../stand/stand';
import { drawAt } from '../fittings/fitting';
import { keyedEnd, SHAFT } from '../fittings/shaft';
import type { Hardware } from '../hardware';
import { label } from '../lettering/label';
import type { Insertion, Part } from '../part';
import { running } from '../proportions';
import { relief, shoulderRound, woundsAtFace } from './faces';
import { atFace } from './hinge';
import { type Joinery, roundEnd, sleeve } from './joinery';
import type { Site } from './site';

/** The site's upper hub is the ground's. */
export function outletJoint(unplaced: Site, { fit, millimetre }: Hardware, stand: Stand): Joinery {
  const site = atFace(unplaced, fit);
  const { joint, hubs } = site;
  const [driven, ground] = hubs;
  const outlet = placeNearest(site.axis, stand.outlet.point);
  const radius = Math.min(SHAFT * site.radius, widestShaft(stand.drive, millimetre));
  const bore = radius + running(fit);
  const shoulder = shoulderRound(site, bore);
  const key = keyedEnd(site, radius, fit);
  const unit = standShapes(stand, { radius, fit, millimetre });
  const draw = drawAt(site);
  const shaft: Part = {
    id: 'drive-shaft',
    kind: 'shaft',
    link: driven.link,
    joint,
    shape: {
      kind: 'difference',
      shape: { kind: 'union', shapes: [draw.disc(radius, key.tip, outlet), ...unit.shaftAdds] },
      cuts: [key.flat, ...unit.shaftCuts],
    },
  };
  const parts = [shaft, ...unit.bought.map((part): Part => ({ ...part, link: ground.link, joint }))];
  const insertions = parts.map((part): Insertion =>
    part.kind === 'bolt'
      ? motorScrew(part, stand)
      : { part: part.id, way: stand.outlet, length: outlet - key.tip, radius },
  );
  return {
    work: [
      {
        link: driven.link,
        adds: [sleeve(site, driven.from, 0), roundEnd(site, driven.from)],
        cuts: [relief(site, 0, outlet, shoulder, fit), key.socket],
        engraving: label(site, driven.link, 0, -1),
      },
      {
        link: ground.link,
        adds: [sleeve(site, 0, outlet), ...unit.groundAdds],
        cuts: [
          relief(site, 0, driven.from, shoulder, fit),
          draw.disc(bore, -fit, outlet + fit),
          ...unit.groundCuts,
        ],
        engraving: label(site, ground.link, 0, 1),
      },
    ],
    parts,
    fastening: { joint, kind: 'shaft', prefitted: [], insertions },
    wounds: woundsAtFace(site, driven, { ...ground, to: outlet }, 0, fit),
    grazed: [],
  };
}

/** It goes into the motor's face, so it comes from the machine's side, beside the sleeve. */
function motorScrew({ id, shape }: Part, { outlet }: Stand): Insertion {
  const { centre, radius } = ballRound(shape);
  const way = { point: centre, direction: scale(outlet.direction, -1) };
  return { part: id, way, length: 2 * radius, radius };
}
