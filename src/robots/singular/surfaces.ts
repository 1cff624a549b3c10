/* Loci as meshes, for modes with a closed-form inverse: found on a grid of poses, and pushed through the inverse. */
import type { Vector } from '../../math/dense/matrix';
import { type Grid, gridOver } from '../../math/level-sets/grid';
import { type Cuts, cutsOf } from '../../math/level-sets/zero-set';
import type { Stepwise } from '../../math/stepwise';
import { evaluate, record } from '../../math/terms/tape';
import { over } from '../../math/terms/term';
import { measured, systemOf } from '../kinematics/system';
import type { Mark } from '../model/study';
import { namesOf } from '../model/variables';
import { type Branch, branchOf, workingModesOf } from '../spaces/branch';
import { valuesAt } from '../spaces/section';
import { type Corner, extentOf, Sheet } from './clip';
import type { Locus, Scope } from './loci';
import { BATCH, between, type Probe, survey, type Survey } from './reach';

/** A root leaves no more than this share of the values at its edge's ends. A pole or a jump leaves far more. */
const ROOT = 1e-8;
const MOST_STEPS = 24;
/** Where reach ends with no term below this share of its magnitude, it is only the chart that ends. */
const ON_EDGE = 5e-4;

/** The inverse maps a solid of poses to one of inputs only if nothing is held. */
export const canMesh = ({ robot, section: { mode, of, axes, variables } }: Scope): boolean =>
  axes.length === 3 && robot.modes[mode].inverse !== undefined && (of === 'pose' || variables.length === 3);

/** Reads the loci's terms, as shares of their magnitudes, and then a corner. */
function probeOf({ robot, section, withinLimits }: Scope, branch: Branch, loci: readonly Locus[]): Probe {
  const { mode, variables } = systemOf(robot, section.mode);
  const terms = [
    ...loci.map(({ term }) => term),
    ...(withinLimits ? mode.limits : []).map(({ margin }) => margin),
  ];
  const { magnitudes } = measured(terms, variables);
  const shares = branch.restrict(terms).map((term, i) => over(term, magnitudes[i]));
  const names = namesOf(mode.pose);
  const place = section.axes.map((axis) => (section.of === 'pose' ? names : branch.inputs)[axis]);
  // The inputs are recorded too, since a pose is out of reach where one of them has no value.
  const tape = record([...shares.toSpliced(loci.length, 0, ...place), ...branch.inputs], names);
  const whole = names.length === 3;
  return (point) => evaluate(tape, whole ? point : valuesAt(section, point))?.slice(0, shares.length + 3);
}

/** The reading at which a term is zero between two nodes, by the Illinois method. */
function rootBetween(
  probe: Probe,
  { fields, pointOf }: Survey,
  term: number,
  ends: Vector,
): Vector | undefined {
  const [from, to] = ends.map(pointOf);
  let [kept, latest] = ends.map((node, share) => ({ share, value: fields[term][node] }));
  const small = ROOT * Math.abs(kept.value - latest.value);
  for (let step = 0; step < MOST_STEPS; step++) {
    const share = (kept.share * latest.value - latest.share * kept.value) / (latest.value - kept.value);
    const values = probe(between(from, to, share));
    if (!values || Math.abs(values[term]) <= small) return values;
    kept = values[term] > 0 === latest.value > 0 ? { ...kept, value: kept.value / 2 } : latest;
    latest = { share, value: values[term] };
  }
  return undefined;
}

function* addPieces(
  sheet: Sheet,
  { pieces }: Cuts,
  corners: readonly (Corner | undefined)[],
): Stepwise<void> {
  for (const [index, piece] of pieces.entries()) {
    const polygon = piece.map((edge) => corners[edge]).filter((corner) => corner !== undefined);
    if (polygon.length === piece.length) sheet.add(polygon);
    if (index % BATCH.nodes === 0) yield;
  }
}

function* addBranch(
  sheets: ReadonlyMap<string, Sheet>,
  grid: Grid,
  probe: Probe,
  loci: readonly Locus[],
): Stepwise<void> {
  const found = yield* survey(grid, probe, loci.length);
  for (const [name, sheet] of sheets) {
    const own = [...loci.keys()].filter((term) => loci[term].name === name);
    const ending = own.filter((term) => loci[term].endsReach);
    const onEdge = ({ values }: { values: Vector }): Corner | undefined =>
      ending.some((term) => Math.abs(values[term]) < ON_EDGE) ? values.slice(loci.length) : undefined;
    if (ending.length > 0) yield* addPieces(sheet, found.edge, found.brinks.map(onEdge));

    for (const term of own.filter((each) => !loci[each].endsReach)) {
      const cuts = cutsOf(grid, found.fields[term]);
      const corners: (Corner | undefined)[] = [];
      for (const ends of cuts.edges)
        if (corners.push(rootBetween(probe, found, term, ends)?.slice(loci.length)) % BATCH.edges === 0)
          yield;
      yield* addPieces(sheet, cuts, corners);
      yield;
    }
  }
}

/** One mark for each name that has a surface. */
export function* surfacesOf(scope: Scope, loci: readonly Locus[], cells: number): Stepwise<Mark[]> {
  const { robot, section, workingMode } = scope;
  const mode = robot.modes[section.mode];
  const grid = gridOver(
    section.axes.map((axis) => extentOf(mode.pose[axis])),
    cells,
  );
  const axes = section.axes.map((axis) => section.variables[axis]);
  const sheets = new Map(loci.map(({ name }) => [name, new Sheet(axes)]));
  // All working modes reach the same poses, so unless limits cut it the edge is drawn once.
  const oneEdge = section.of === 'pose' && !scope.withinLimits;
  for (const [index, signs] of (workingMode === undefined ? workingModesOf(mode) : [workingMode]).entries()) {
    const branch = branchOf(robot, mode, signs);
    const wanted = loci.filter(({ endsReach }) => !(endsReach && oneEdge && index > 0));
    if (branch && wanted.length > 0) yield* addBranch(sheets, grid, probeOf(scope, branch, wanted), wanted);
  }
  return [...new Map(loci.map(({ name, colour }) => [name, colour]))].flatMap(([name, colour]): Mark[] => {
    const mesh = sheets.get(name)?.mesh();
    return mesh?.triangles.length ? [{ shape: 'surface', name, colour, ...mesh }] : [];
  });
}
