/* What must hold for every robot of the catalogue, for tests and benchmarks. */
import { poseDistance } from '../../geometry/pose';
import { distance, type Vec3 } from '../../geometry/vector';
import { norm } from '../../math/dense/matrix';
import type { Assemblies, Assembly } from '../kinematics/assembly';
import { linearise, offsetBetween, systemOf } from '../kinematics/system';
import type { Figure, Part } from '../model/figure';
import type { Robot } from '../model/robot';
import { valuesOf } from '../model/variables';

/** In sizes of the robot and radians. */
const FOUND = 1e-7;
const MET = 1e-9;

/** What is wrong with the direct solutions for the inputs of `source`, and with the figure of another of them. */
export function roundTripFault(
  robot: Robot,
  source: Assembly,
  { solutions }: Assemblies,
): string | undefined {
  const system = systemOf(robot, source.mode);
  const alike = solutions.filter(({ mode }) => mode === source.mode);
  const again = alike.find((each) => norm(offsetBetween(system, valuesOf(source), valuesOf(each))) <= FOUND);
  if (!again || poseDistance(again.platform, source.platform, robot.size) > FOUND * robot.size)
    return 'the pose is not found again';
  if (again.degenerate) return `a regular pose is called a ${again.degenerate}`;
  const meets = (each: Assembly): boolean =>
    (linearise(systemOf(robot, each.mode), valuesOf(each))?.error ?? Infinity) <= MET;
  if (!solutions.every(meets)) return 'a solution misses the constraints';
  return figureFault(robot, source, alike.find((each) => each !== again) ?? again);
}

/** What is wrong with the figure of one configuration, given another of the same operation mode. */
export function figureFault(robot: Robot, reference: Assembly, assembly: Assembly): string | undefined {
  const [before, after] = [robot.draw(reference), robot.draw(assembly)];
  if (after.grips.length !== robot.inputs.length) return 'an input has no grip';
  if (!allFinite(after)) return 'a figure is not finite';
  if (shapesOf(before) !== shapesOf(after)) return 'the parts change within an operation mode';
  const stretched = after.parts.findIndex((part, i) => {
    const lengths = sidesOf(before.parts[i]);
    return sidesOf(part).some((length, side) => Math.abs(length - lengths[side]) > FOUND * robot.size);
  });
  return stretched < 0
    ? undefined
    : `part ${stretched}, a ${after.parts[stretched].shape}, changes its length`;
}

const allFinite = (value: unknown): boolean =>
  typeof value === 'object' && value !== null
    ? Object.values(value).every(allFinite)
    : typeof value !== 'number' || Number.isFinite(value);

const shapesOf = ({ parts }: Figure): string => parts.map(({ shape, of }) => `${shape} ${of}`).join();

function sidesOf(part: Part): number[] {
  const line: readonly Vec3[] =
    part.shape === 'bar' ? part.through : part.shape === 'plate' ? part.corners : [];
  return line.slice(1).map((point, i) => distance(point, line[i]));
}
