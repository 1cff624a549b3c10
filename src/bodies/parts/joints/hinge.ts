/* A joint of two hubs, with a fastener that is fixed in the one and on which the other turns. */
import { pointAlong } from '../../../geometry/line';
import type { Shape } from '../../../geometry/solid/shape';
import type { Fitter, Fitting } from '../fittings/fitting';
import type { Hardware } from '../hardware';
import { label } from '../lettering/label';
import { faceBetween, relief, woundsAtFace } from './faces';
import { woundsOf, worstOf } from './fibres';
import { type Joinery, roundEnd, sleeve } from './joinery';
import { measuredFrom, reversed, type Site } from './site';
import { wayIn } from './way-in';

/** On a long pin the face lies this many radii from the running hub's bars: enough to steady it. */
const RUNNING_LENGTH = 2.5;
/** Boring through another joint's hub counts this many times as much as boring through a bar. */
const COST_OF_GRAZING = 4;

/** The hinge with its fastener put in from the side where that does less harm. */
export function betterHinge(site: Site, hardware: Hardware, fitter: Fitter): Joinery {
  const [first, second] = [site, reversed(site)].map((side) => hinge(side, hardware, fitter));
  const harm = ({ wounds, grazed }: Joinery): number => worstOf(wounds) + COST_OF_GRAZING * worstOf(grazed);
  return harm(second) < harm(first) ? second : first;
}

/** The hinge with its fastener put in from the upper end. */
export function hinge(unplaced: Site, hardware: Hardware, fitter: Fitter): Joinery {
  const { fit } = hardware;
  const site = atFace(unplaced, fit);
  const [anchor, runner] = site.hubs;
  const fitting = fitter(site, hardware);
  const { head, length, shoulders } = fitting;
  const way = wayIn(site, head.seat, head.radius, length);
  const [from, to] = [way.from, way.to].map((place) => pointAlong(site.axis, place));
  const bore: Shape = { kind: 'cylinder', from, to, radius: way.radius };
  const beyondHub = { ...way, from: Math.max(way.from, runner.to) };
  return {
    work: [
      {
        link: anchor.link,
        adds: [sleeve(site, anchor.from, 0), roundEnd(site, anchor.from)],
        cuts: [relief(site, 0, runner.to, shoulders.anchor, fit), ...fitting.anchorCuts, bore],
        engraving: label(site, anchor.link, 0, -1, fitting.window),
      },
      {
        link: runner.link,
        adds: [sleeve(site, 0, runner.to), roundEnd(site, runner.to)],
        cuts: [relief(site, 0, anchor.from, shoulders.runner, fit), ...fitting.runnerCuts, bore],
        engraving: label(site, runner.link, 0, 1),
      },
    ],
    parts: [fitting.fastener, ...fitting.prefitted],
    fastening: fasteningOf(site, fitting, way.to),
    wounds: [...woundsAtFace(site, anchor, runner, 0, fit), ...woundsOf(site, site.bars, beyondHub)],
    grazed: woundsOf(site, site.neighbours, beyondHub),
  };
}

/** The site, with places measured from where its two hubs meet. */
export function atFace(site: Site, fit: number): Site {
  const [anchor, runner] = site.hubs;
  return measuredFrom(
    site,
    faceBetween(site, anchor, runner, runner.from - RUNNING_LENGTH * site.radius, fit),
  );
}

function fasteningOf({ joint, axis }: Site, fitting: Fitting, end: number): Joinery['fastening'] {
  const { kind, fastener, prefitted, head } = fitting;
  const way = { point: pointAlong(axis, head.top), direction: axis.direction };
  return {
    joint,
    kind,
    prefitted: prefitted.map(({ id }) => id),
    insertions: [{ part: fastener.id, way, length: end - head.top, radius: head.radius }],
  };
}
