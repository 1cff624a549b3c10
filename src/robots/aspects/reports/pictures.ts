/* Sets of cells as marks, where they lie among the poses and where the inverse kinematics takes them. */
import type { Vec3 } from '../../../geometry/vector';
import { signedAngle } from '../../../math/angle';
import { patchOf, skinOf } from '../../../math/level-sets/cells';
import { meshOf, type TriangleMesh } from '../../../math/level-sets/grid';
import type { Stepwise } from '../../../math/stepwise';
import type { Mark, Report } from '../../model/study';
import { pointAt, type Section, spaceOf } from '../../spaces/section';
import { NONE } from '../atlas';
import type { Samples } from '../sheets/samples';
import type { Footing } from '../sheets/sheet';

export interface Shown {
  readonly name: string;
  readonly colour: Mark['colour'];
  readonly holds: (cell: number) => boolean;
  /** Written at a pose. */
  readonly tag?: { readonly text: string; readonly at: Footing };
}

const SMOOTHING = 3;
/** More sets than this are listed, and not drawn. */
const MOST_SHOWN = 40;

/** The first three inputs. */
const jointSection = ({ survey: { robot, section } }: Samples): Section => ({
  mode: section.mode,
  of: 'inputs',
  variables: robot.inputs,
  axes: robot.inputs.slice(0, 3).map((_, axis) => axis),
  through: robot.inputs.map(() => 0),
});

const jointPoint = (joints: Section, { inputs }: Footing): Vec3 =>
  pointAt(
    joints,
    inputs.map((value, i) => (joints.variables[i].wraps ? signedAngle(value) : value)),
  );

/** The squares between a set's outer samples, with their corners taken to joint space. They enclose the set's image. */
function imageOf(samples: Samples, holds: Shown['holds']): TriangleMesh {
  const { lattice, footings } = samples;
  const joints = jointSection(samples);
  const axes = lattice.widths.map((_, k) => k);
  const along = (k: number, way: number): number[] => axes.map((axis) => (axis === k ? way : 0));
  const next = (cell: number, step: readonly number[]): number =>
    cell === NONE ? NONE : (lattice.beside(cell, step) ?? NONE);
  const allHeld = (cells: readonly number[]): boolean => cells.every((cell) => cell !== NONE && holds(cell));
  const planes = axes.flatMap((j) =>
    axes.slice(j + 1).map((k) => ({
      first: along(j, 1),
      second: along(k, 1),
      normals: axes
        .filter((axis) => axis !== j && axis !== k)
        .flatMap((axis) => [along(axis, 1), along(axis, -1)]),
    })),
  );
  const [vertices, triangles]: number[][] = [[], []];
  for (let cell = 0; cell < lattice.count; cell++)
    for (const { first, second, normals } of holds(cell) ? planes : []) {
      const square = [cell, next(cell, first), next(next(cell, first), second), next(cell, second)];
      if (!allHeld(square)) continue;
      if (normals.length > 0 && normals.every((step) => allHeld(square.map((corner) => next(corner, step)))))
        continue;
      const points = square.flatMap((corner) => footings[corner] ?? []).map((at) => jointPoint(joints, at));
      const isTorn = joints.axes.some(
        (i) =>
          joints.variables[i].wraps && points.some((point) => Math.abs(point[i] - points[0][i]) > Math.PI),
      );
      if (isTorn) continue;
      triangles.push(...[0, 1, 2, 0, 2, 3].map((corner) => vertices.length / 3 + corner));
      vertices.push(...points.flat());
    }
  return meshOf(vertices, triangles);
}

/** `view` is the value of the setting. With one freedom there is nothing to draw. */
export function* pictureOf(
  samples: Samples,
  sets: readonly Shown[],
  view: string,
): Stepwise<Pick<Report, 'marks' | 'space'>> {
  const { grid, section } = samples.lattice;
  if (section.axes.length < 2) return {};
  const joints = view === 'inputs' ? jointSection(samples) : undefined;
  const marks: Mark[] = [];
  for (const { name, colour, holds, tag } of sets.slice(0, MOST_SHOWN)) {
    const isFlat = section.axes.length === 2;
    const mesh = joints
      ? imageOf(samples, holds)
      : isFlat
        ? patchOf(grid, holds)
        : skinOf(grid, holds, SMOOTHING);
    marks.push({ shape: 'surface', name, colour, ...mesh });
    if (tag) {
      const at = joints ? jointPoint(joints, tag.at) : pointAt(section, tag.at.pose);
      marks.push({ shape: 'label', name, colour, at, text: tag.text });
    }
    yield;
  }
  return { marks, space: joints ? spaceOf(joints, 'Joint space') : spaceOf(section, 'Pose space') };
}
