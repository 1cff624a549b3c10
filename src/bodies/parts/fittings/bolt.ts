/*
 * A metric bolt as the pin. Its tip comes down on the floor of a blind hole before its head reaches the runner, so
 * tightening locks it against the nut and cannot clamp the joint.
 */
import { BOLT_SETS, type BoltSize } from '../catalogue';
import type { Hardware } from '../hardware';
import { shoulderRound } from '../joints/faces';
import type { Site } from '../joints/site';
import { running } from '../proportions';
import { drawAt, type Fitting } from './fitting';
import { screwAt, screwFitting, standardLength } from './screw';

export function boltFitting(site: Site, hardware: Hardware, size: BoltSize): Fitting {
  const { fit, millimetre } = hardware;
  const screw = screwAt(site, hardware, size);
  const { thread, hair, longestGrip, depths } = screw;
  const length = standardLength(site, screw, depths[0] + thread, depths[1] + longestGrip, millimetre);
  // The runner's bore is as long as can be, since that is what keeps the joint from rocking.
  const grip = Math.min(longestGrip, length - depths[0]);
  const bore = thread / 2 + running(fit);
  const shoulder = shoulderRound(site, bore);
  return {
    ...screwFitting(site, hardware, screw, { grip, length, beyond: hair }),
    kind: 'bolt',
    head: {
      seat: grip - running(fit),
      radius: (BOLT_SETS[size].head / 2) * millimetre + running(fit),
      top: grip + thread,
    },
    runnerCuts: [drawAt(site).disc(bore, -fit, grip + fit)],
    shoulders: { anchor: shoulder, runner: shoulder },
  };
}
