/*
 * A loop whose joints belong in turn to two motors, and form a Bennett linkage for each: the multi-Bennett 8R of
 * Frischauf, Pfurner, Scharler and Schröcker (2022). Its configurations are a torus.
 */
import type { Line } from '../../geometry/line';
import { cross, dot, subtract } from '../../geometry/vector';
import { withinTurn } from '../../math/angle';
import { hyperbolicDistance } from '../../math/complex';
import { DIRECT } from '../gearing';
import type { Linkage } from '../linkage';
import { placedAxes, placer } from '../place';

/** An angle this near to 0 or a half turn is that, but for rounding. */
const ROUNDING = 1e-12;

export type Motor = 0 | 1;
export const MOTORS: readonly Motor[] = [0, 1];

/** A configuration: the angle of each motor, from home. */
export type MotorAngles = readonly [first: number, second: number];

export const withAngle = ([first, second]: MotorAngles, motor: Motor, angle: number): MotorAngles =>
  motor === 0 ? [angle, second] : [first, angle];

export const otherMotor = (motor: Motor): Motor => (motor === 0 ? 1 : 0);

/** The joints that a motor turns, in the order of the loop. */
export function jointsOfMotor({ joints }: Linkage, motor: Motor): number[] {
  return [...joints.keys()].filter((joint) => !!joints[joint].onSecondDrive === (motor === 1));
}

/**
 * The two angles of a motor at which the axes of its Bennett linkage have one common normal, wherever the other
 * motor is (Theorem 4.3). There its other gearing is fastest and slowest, which is half a turn apart. Rising, in [0, 2π).
 */
export function alignedAngles(linkage: Linkage, motor: Motor): [number, number] {
  const [re, im] = jointsOfMotor(linkage, motor)
    .map((joint) => linkage.joints[joint].gearing)
    .reduce((a, b) => (hyperbolicDistance(DIRECT, a) > hyperbolicDistance(DIRECT, b) ? a : b));
  const extreme = Math.atan2(-2 * re, 1 - re * re - im * im);
  const first = Math.abs(Math.sin(extreme)) < ROUNDING ? 0 : withinTurn(2 * extreme) / 2;
  return [first, first + Math.PI];
}

/** The four configurations in which all eight axes have one common normal (Theorem 4.1). */
export function alignedConfigurations(linkage: Linkage): MotorAngles[] {
  const [firsts, seconds] = MOTORS.map((motor) => alignedAngles(linkage, motor));
  return seconds.flatMap((second) => firsts.map((first): MotorAngles => [first, second]));
}

/**
 * Prepares to find the Bennett ratio, sine of twist over distance, of the four axes of `motor` at any angle of the
 * other motor (Theorem 4.4). Its sign is the hand of the twist. Undefined where the axes meet.
 */
export function bennettRatioMeter(
  linkage: Linkage,
  motor: Motor,
): (otherAngle: number) => number | undefined {
  const place = placer(linkage);
  const [first, second] = jointsOfMotor(linkage, motor);
  return (otherAngle) => {
    const axes = placedAxes(linkage, place(...withAngle([otherAngle, otherAngle], motor, 0)));
    return ratioOf(axes[first], axes[second]);
  };
}

function ratioOf(a: Line, b: Line): number | undefined {
  const across = cross(a.direction, b.direction);
  const ratio = dot(across, across) / dot(subtract(b.point, a.point), across);
  return Number.isFinite(ratio) ? ratio : undefined;
}
