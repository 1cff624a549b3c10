/*
 * The open chain that draws a harmonic curve, found without dividing polynomials. It runs out along the free
 * train, back along it, and out along the forced one. For a planar curve the trains are ordinary epicycles, one
 * turning each way. The chain is a factorization of the curve's minimal motion times a quaternion cofactor.
 */
import { multiplyQuaternions, NO_ROTATION, rotate, rotationAbout } from '../../../geometry/quaternion';
import {
  add,
  advance,
  basisAcross,
  cross,
  dot,
  length,
  perpendicular,
  scale,
  tilt,
  unit,
  type Vec3,
} from '../../../geometry/vector';
import { anglesRoundTurn } from '../../../math/angle';
import { leastSquares } from '../../../math/least-squares';
import type { ChainFamily, OpenChain } from '../../open-chain';
import type { Rotation } from '../../rotation-factor';
import { forcedTrain } from './forced-train';
import { type HarmonicCurve, harmonicPoint, harmonicsOf } from './harmonic-curve';

/** An arm that would change the drawn curve by less than this share of its own length is left out. */
const RIDGE = 1e-13;

/** Directions spread evenly over the sphere, by the golden angle. A free train with parallel axes is a good start. */
const COMMON_TILTS = Array.from({ length: 40 }, (_, i) => {
  const [lean, bearing] = [Math.acos(1 - (2 * i + 1) / 40), i * Math.PI * (3 - Math.sqrt(5))];
  return [lean * Math.cos(bearing), lean * Math.sin(bearing)];
});

/** One joint of a train, and the arm from it to the next, at right angles to its axis. */
interface Epicycle {
  readonly axis: Vec3;
  readonly arm: Vec3;
}

interface Trains {
  readonly centre: Vec3;
  readonly free: readonly Epicycle[];
  readonly forced: readonly Epicycle[];
}

/**
 * The chains for a curve of about unit size. With the `normal` of its plane they are planar; otherwise the free
 * train's axes are among the choices.
 */
export function epicycleChains(curve: HarmonicCurve, circularity: number, normal?: Vec3): ChainFamily {
  const harmonics = harmonicsOf(curve);
  const freeJoints = harmonics - circularity;
  const lead = againstTopHarmonic(curve, normal);
  const fitArms = armFitter(curve);
  function trainsFor(freeAxes: readonly Vec3[]): Trains | undefined {
    const forcedAxes = normal
      ? new Array<Vec3>(harmonics).fill(scale(lead, -1))
      : forcedTrain(curve, freeAxes, lead);
    return forcedAxes && fitArms(freeAxes, forcedAxes);
  }

  const folding = freeJoints > 0 ? FOLDING_CHOICES : 0;
  if (normal || freeJoints === 0) {
    const trains = trainsFor(new Array<Vec3>(freeJoints).fill(lead));
    return {
      freedom: folding,
      effort: harmonics,
      chainAt: (choices) => trains && foldTrains(trains, choices),
    };
  }
  return {
    freedom: folding + 2 * freeJoints,
    effort: 30 + 2 * harmonics ** 2 + 0.2 * harmonics ** 3,
    starts: COMMON_TILTS.map((lean) => [
      ...new Array<number>(folding).fill(0),
      ...new Array<number[]>(freeJoints).fill(lean).flat(),
    ]),
    chainAt(choices): OpenChain | undefined {
      const axes = Array.from({ length: freeJoints }, (_, i) =>
        tilt(lead, choices[folding + 2 * i], choices[folding + 2 * i + 1]),
      );
      const trains = trainsFor(axes);
      return trains && foldTrains(trains, choices);
    },
  };
}

/** The forced train will follow the ellipse of the top harmonic round, so the free one does best turning against it. */
function againstTopHarmonic({ cosines, sines }: HarmonicCurve, normal?: Vec3): Vec3 {
  const [cosine, sine] = [cosines[cosines.length - 1], sines[sines.length - 1]];
  const against = cross(sine, cosine);
  if (normal) return scale(normal, dot(against, normal) < 0 ? -1 : 1);
  return length(against) > 0 ? unit(against) : perpendicular(length(cosine) > 0 ? cosine : sine);
}

/** Once the axes are known the curve is linear in the arms, and 2n + 1 of its points determine it. */
function armFitter(curve: HarmonicCurve): (freeAxes: readonly Vec3[], forcedAxes: readonly Vec3[]) => Trains {
  const angles = anglesRoundTurn(2 * harmonicsOf(curve) + 1);
  const points = angles.flatMap((angle) => harmonicPoint(curve, angle));
  const shifts = [0, 1, 2].map((part) => points.map((_, row) => (row % 3 === part ? 1 : 0)));
  return (freeAxes, forcedAxes) => {
    const columns = [...shifts, ...sweeps(freeAxes, angles), ...sweeps(forcedAxes, angles)];
    const [x, y, z, ...parts] = leastSquares(columns, points, RIDGE);
    const epicycles = [...freeAxes, ...forcedAxes].map((axis, i): Epicycle => {
      const [first, second] = basisAcross(axis);
      return { axis, arm: advance(scale(first, parts[2 * i]), second, parts[2 * i + 1]) };
    });
    return {
      centre: [x, y, z],
      free: epicycles.slice(0, freeAxes.length),
      forced: epicycles.slice(freeAxes.length),
    };
  };
}

/** For each joint of a train, where its two unit arms point at each of the angles. */
function sweeps(axes: readonly Vec3[], angles: readonly number[]): Float64Array[] {
  const orientations = angles.map(() => NO_ROTATION);
  return axes.flatMap((axis) => {
    angles.forEach(
      (angle, i) => (orientations[i] = multiplyQuaternions(orientations[i], rotationAbout(axis, angle))),
    );
    return basisAcross(axis).map((arm) => {
      const column = new Float64Array(3 * angles.length);
      orientations.forEach((orientation, i) => {
        const turned = rotate(orientation, arm);
        for (let part = 0; part < 3; part++) column[3 * i + part] = turned[part];
      });
      return column;
    });
  });
}

/** Where the chain starts, and how much of each free arm it covers on the way out. */
const FOLDING_CHOICES = 3;

/** A link on the way back is turned just like its twin on the way out, so the two can share one arm in any way. */
function foldTrains(
  { centre, free, forced }: Trains,
  [across = 0, up = 0, lean = 0]: readonly number[],
): OpenChain {
  const [first, second] = basisAcross((free[0] ?? forced[0]).axis);
  const offset = advance(scale(first, across / 2), second, up / 2);
  const outward = (1 + lean) / 2;
  const rotations: Rotation[] = [];
  let point = add(centre, offset);
  function append(direction: Vec3, arm: Vec3): void {
    rotations.push({ axis: { point, direction }, root: [0, 1] });
    point = add(point, arm);
  }
  free.forEach(({ axis, arm }, i) => append(axis, scale(arm, i === free.length - 1 ? 1 : outward)));
  for (let i = free.length - 1; i >= 0; i--) {
    append(scale(free[i].axis, -1), i > 0 ? scale(free[i - 1].arm, 1 - outward) : scale(offset, -1));
  }
  for (const { axis, arm } of forced) append(axis, arm);
  return { rotations, tool: { position: point, quaternion: NO_ROTATION } };
}
