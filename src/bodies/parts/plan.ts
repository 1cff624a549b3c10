/*
 * Parts for a linkage's bodies. Every part lies inside the bodies, so the proof of clearance covers it. What the
 * proof passes over is a joint's two links at their own pin, and there each is cut back from the other.
 */
import { jointsByLink, type Linkage } from '../../linkage/linkage';
import type { Bodies } from '../bodies';
import { checkCrowding, checkFit, checkOnePiece, checkSite, nameOf } from './checks';
import { bearingFitting } from './fittings/bearing';
import { boltFitting } from './fittings/bolt';
import type { Fitting } from './fittings/fitting';
import { pinFitting } from './fittings/pin';
import { shaftFitting } from './fittings/shaft';
import type { Hardware } from './hardware';
import { betterHinge, hinge } from './joints/hinge';
import type { Joinery } from './joints/joinery';
import { journal } from './joints/journal';
import { outletJoint } from './joints/outlet';
import { reversed, type Site, sitesOf } from './joints/site';
import { linkShape } from './link-shape';
import type { Part, PartsPlan } from './part';
import { Unmakeable } from './unmakeable';
import { warningsOf } from './warnings';

/** A bar that loses more than this share of its section counts as cut through. */
const SEVERED = 0.9;
/** A bar thinner than its hub is made as thick as that if it would lose more than this share. */
const TOO_THIN = 0.4;

/** Throws `Unmakeable` for bodies that have no room for sound parts. */
export function planParts(linkage: Linkage, bodies: Bodies, hardware: Hardware): PartsPlan {
  checkFit(hardware);
  checkCrowding(linkage, bodies);
  const sites = sitesOf(linkage, bodies);
  const joineries = sites.map((site) => {
    const joinery = joineryAt(linkage, bodies, site, hardware);
    const severed = joinery.wounds.find(({ share }) => share > SEVERED);
    if (!severed) return joinery;
    throw new Unmakeable(
      `The joint ${nameOf(site)} would cut through a bar of ${linkage.links[severed.bar.link]}. ` +
        'Use thicker bars, or printed pins.',
    );
  });
  const links = jointsByLink(linkage).map((joints, link): Part => {
    const id = linkage.links[link];
    const bars = bodies.bars.filter((bar) => bar.link === link);
    const ownSites = joints.map((joint) => sites[joint]);
    const work = joints.flatMap((joint) => joineries[joint].work).filter((each) => each.link === link);
    checkOnePiece(id, bars, ownSites);
    return { id, kind: 'link', link, shape: linkShape(bars, ownSites, work) };
  });
  return {
    parts: [...links, ...joineries.flatMap(({ parts }) => parts)],
    fastenings: joineries.map(({ fastening }) => fastening),
    fit: hardware.fit,
    warnings: warningsOf(linkage, joineries, hardware),
  };
}

/**
 * Bodies that were searched at the hub radius, with their bars thinned to `barRadius`. A bar that leaves its hub
 * along the way in of a fastener stays thick, since the bore would take most of a thin one.
 */
export function thinBars(linkage: Linkage, bodies: Bodies, hardware: Hardware, barRadius: number): Bodies {
  const bars = bodies.bars.map((bar) => ({ ...bar, radius: Math.min(bar.radius, barRadius) }));
  const thin = { ...bodies, bars };
  const wounds = sitesOf(linkage, thin).flatMap((site) => {
    try {
      return joineryAt(linkage, thin, site, hardware).wounds;
    } catch (error) {
      // No thickness of bar would mend such a joint, and `planParts` reports it.
      if (error instanceof Unmakeable) return [];
      throw error;
    }
  });
  const weak = new Set(wounds.filter(({ share }) => share > TOO_THIN).map(({ bar }) => bar));
  return { ...bodies, bars: bars.map((bar, index) => (weak.has(bar) ? bodies.bars[index] : bar)) };
}

function joineryAt(linkage: Linkage, { stand }: Bodies, site: Site, hardware: Hardware): Joinery {
  checkSite(site, hardware);
  const isThrough = site.hubs.length === 3;
  if (site.joint !== linkage.drive)
    return isThrough ? journal(site, hardware) : betterHinge(site, hardware, fitting);
  if (isThrough) throw new Unmakeable(`A link passes through ${nameOf(site)}, so no shaft can drive it.`);
  // The shaft comes in through the ground's hub, where a motor can stand still.
  const fromGround = site.hubs[0].link === linkage.ground ? reversed(site) : site;
  return stand ? outletJoint(fromGround, hardware, stand) : hinge(fromGround, hardware, shaftFitting);
}

function fitting(site: Site, hardware: Hardware): Fitting {
  if (hardware.kind === 'pin') return pinFitting(site, hardware);
  return (hardware.kind === 'bolt' ? boltFitting : bearingFitting)(site, hardware, hardware.size);
}
