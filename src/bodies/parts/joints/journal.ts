/* A through-joint: one link passes through it like a crankshaft, and the other's open eye snaps onto the journal. */
import { pointAlong } from '../../../geometry/line';
import type { Point2 } from '../../../geometry/solid/shape';
import { scale } from '../../../geometry/vector';
import { drawAt } from '../fittings/fitting';
import type { Hardware } from '../hardware';
import { label } from '../lettering/label';
import { running } from '../proportions';
import { faceBetween, groove, relief, shoulderRound, woundsAtFace } from './faces';
import { freeArc, radialAt } from './free-arc';
import { type Joinery, roundEnd, sleeve } from './joinery';
import type { Site } from './site';

/** The journal's radius, as a share of the pin's. */
const JOURNAL = 0.55;
/** The eye's throat is this share of the journal wide, which bends its jaws by about 1 % as it snaps on. */
const THROAT = 0.9;
/** As shares of the pin's radius: how far out the throat ends and the mouth is cut, and half the mouth's width. */
const MOUTH = { throat: 0.45, reach: 2, halfWidth: 0.62 };

export function journal(site: Site, { fit }: Hardware): Joinery {
  const { joint, axis, radius } = site;
  const [lower, eye, upper] = site.hubs;
  const low = faceBetween(site, lower, eye, eye.from - radius, fit);
  const high = faceBetween(site, eye, upper, eye.to + radius, fit);
  const bore = JOURNAL * radius + running(fit);
  const shoulder = shoulderRound(site, bore);
  const opening = { ...freeArc(site, eye.link, low, high), span: 2 * Math.asin(MOUTH.halfWidth) };
  const draw = drawAt(site, opening.middle);
  const way = {
    point: pointAlong(axis, (low + high) / 2),
    direction: scale(radialAt(site, opening.middle), -1),
  };
  return {
    work: [
      {
        link: lower.link,
        adds: [sleeve(site, lower.from, upper.to), roundEnd(site, lower.from), roundEnd(site, upper.to)],
        cuts: [groove(site, [low, high], JOURNAL * radius, shoulder, fit)],
        engraving: [...label(site, lower.link, low, -1), ...label(site, upper.link, high, 1)],
      },
      {
        link: eye.link,
        adds: [sleeve(site, low, high)],
        cuts: [
          relief(site, low, lower.from, shoulder, fit),
          relief(site, high, upper.to, shoulder, fit),
          draw.disc(bore, low - fit, high + fit),
          draw.slab(mouthOutline(radius), low - fit, high + fit),
        ],
        engraving: label(site, eye.link, low, 1, opening),
      },
    ],
    parts: [],
    fastening: { joint, kind: 'journal', prefitted: [], insertions: [], eye: { link: eye.link, way } },
    wounds: [...woundsAtFace(site, lower, eye, low, fit), ...woundsAtFace(site, eye, upper, high, fit)],
    grazed: [],
  };
}

/** A throat that holds the journal, and a funnel that leads it in. */
function mouthOutline(radius: number): Point2[] {
  const side: Point2[] = [
    [0, THROAT * JOURNAL],
    [MOUTH.throat, THROAT * JOURNAL],
    [2 * MOUTH.throat, MOUTH.halfWidth],
    [MOUTH.reach, MOUTH.halfWidth],
  ];
  return [...side, ...side.map(([x, y]): Point2 => [x, -y]).reverse()].map(([x, y]) => [
    x * radius,
    y * radius,
  ]);
}
