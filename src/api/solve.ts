import { keepResult } from '../design/kept';
import { machineOf } from '../formats/machine';
import { linkageFileOf } from '../formats/write/linkage-file';
import { moveLine } from '../geometry/pose';
import { InputError } from '../input/input-error';
import type { Linkage as Mechanism } from '../linkage/linkage';
import { jointValue, placer, toolPose } from '../linkage/place';
import { toDegrees, toRadians } from '../math/angle';
import { findSolved } from './find-machine';
import { NoSolution } from './no-solution';
import { ownDesign } from './own-design';
import type { Design } from './types/design';
import type { Axis } from './types/geometry';
import type { Solution } from './types/linkage';

/**
 * The linkage that the design chose, or else the best. With `bodies` its bars and pins are proved clear. Throws an
 * `InputError` or `NoSolution`.
 */
export function solve(design: Design): Solution {
  const own = ownDesign(design);
  const messages: string[] = [];
  const solved = findSolved(own, { needsBodies: false }, { tell: (message) => messages.push(message) });
  const { name, stops, linkage: mechanism } = solved.chosen;
  const linkage = linkageFileOf(machineOf(own, solved));
  return {
    name,
    messages,
    stops: stops.map(toDegrees),
    // Copies, because solvers remember their last result and a caller may change what it is given.
    ...structuredClone({ linkage, design: keepResult(own, solved) }),
    place: placing(mechanism, linkage.joints),
  };
}

/** `hinges` are the axes with their points where the bodies have put them. */
function placing(mechanism: Mechanism, hinges: readonly Axis[]): Solution['place'] {
  const place = placer(mechanism);
  return (degrees, secondDegrees = degrees) => {
    const [angle, second] = [degrees, secondDegrees].map(driveAngle);
    const poses = place(angle, second);
    const joints = mechanism.joints.map((joint, index) => {
      const value = jointValue(joint, angle, second);
      if (!Number.isFinite(value))
        throw new NoSolution(`At ${degrees}° the slider ${joint.id} is at infinity.`);
      const axis = moveLine(poses[joint.links[0]], hinges[index]);
      return { id: joint.id, ...axis, value: joint.slides ? value : toDegrees(value) };
    });
    const links = mechanism.links.map((id, link) => ({ id, ...poses[link] }));
    return structuredClone({ tool: toolPose(mechanism, poses), links, joints });
  };
}

function driveAngle(degrees: number): number {
  if (Number.isFinite(degrees)) return toRadians(degrees);
  throw new InputError('A drive angle is a finite number of degrees.');
}
