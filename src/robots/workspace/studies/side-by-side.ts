/* Several robots' workspaces or joint spaces in one picture, with a table and plots of their figures. */
import type { Vec3 } from '../../../geometry/vector';
import type { Stepwise } from '../../../math/stepwise';
import { homeOf } from '../../kinematics/home';
import type { Robot } from '../../model/robot';
import type { Mark, Plot, Question, Report, Series, Table } from '../../model/study';
import type { Section, Side } from '../../spaces/section';
import { keepsLimits } from '../../spaces/settings';
import { jointSpaceOf, workspaceOf } from '../counting/spaces';
import type { Region } from '../regions/region';
import { type Effort, type Survey, survey } from '../regions/survey';
import { bracketOf } from '../regions/tree';
import { cornersOf, type Layer, layersOf, marksOf, movedVertices } from './picture';
import { countsOf, estimateOf, measureName, solutionsName } from './report';
import { effortOf } from './settings';

export interface Entrant {
  readonly label: string;
  readonly robot: Robot;
}

/** Of a place in the row, the share that a picture leaves free. */
const GAP = 0.15;
/** The pictures share one report's triangles, so no solid is sampled deeper than this. */
const DEEPEST_SOLID = 5;

/** Over the first three variables, with any others at home. */
function regionOf(robot: Robot, of: Side, withinLimits: boolean): Region {
  const mode = robot.home.mode ?? 0;
  const variables = of === 'pose' ? robot.modes[mode].pose : robot.inputs;
  const axes = variables.slice(0, 3).map((_, axis) => axis);
  const home = variables.length > axes.length ? homeOf(robot) : undefined;
  const section: Section = { mode, of, variables, axes, through: home?.[of] ?? variables.map(() => 0) };
  const modes = robot.modes.map((_, index) => index);
  return of === 'pose'
    ? workspaceOf(robot, section, { withinLimits })
    : jointSpaceOf(robot, section, modes, withinLimits);
}

/** In rows, all at one scale. An axis that is no length is drawn as long as the longest that is. */
function* pictureOf(
  entrants: readonly Entrant[],
  surveys: readonly Survey[],
  kind: string,
): Stepwise<Pick<Report, 'marks' | 'space'>> {
  const lengths = surveys.flatMap(({ region }) =>
    region.axes.flatMap(({ quantity, range: [from, to] }) => (quantity === 'length' ? [to - from] : [])),
  );
  const side = lengths.length > 0 ? Math.max(...lengths) : 1;
  const pitch = side / (1 - GAP);
  const solid = surveys.some(({ region }) => region.axes.length === 3);
  const columns = Math.ceil(Math.sqrt(surveys.length));
  const layers: Layer[] = [];
  const labels: Mark[] = [];
  for (const [index, found] of surveys.entries()) {
    const { axes } = found.region;
    const [low, high] = cornersOf(axes);
    const [across, down] = [pitch * (index % columns), -pitch * Math.floor(index / columns)];
    // Solids stand in a wall, so that none hides another.
    const centre: Vec3 = solid ? [across, 0, down] : [across, down, 0];
    const scales = [0, 1, 2].map((k) =>
      k < axes.length && axes[k].quantity !== 'length' ? side / (high[k] - low[k]) : 1,
    );
    const place = (point: Vec3): number[] =>
      point.map((value, k) => centre[k] + scales[k] * (value - (low[k] + high[k]) / 2));
    for (const layer of yield* layersOf(found))
      layers.push({ ...layer, vertices: movedVertices(layer.vertices, place) });
    const at: Vec3 = solid ? [across, 0, down - pitch / 2] : [across, down - pitch / 2, 0];
    labels.push({ shape: 'label', name: 'Names', colour: 'muted', at, text: entrants[index].label });
  }
  const [right, bottom] = [
    pitch * (columns - 1) + side / 2,
    -pitch * (Math.ceil(surveys.length / columns) - 1) - side / 2,
  ];
  const half = side / 2;
  return {
    marks: [...marksOf(layers, (count) => solutionsName(count, kind)), ...labels],
    space: {
      name: 'Side by side',
      axes: [' ', ' ', solid ? ' ' : ''],
      bounds: solid
        ? [
            [-half, -half, bottom],
            [right, half, half],
          ]
        : [
            [-half, bottom, 0],
            [right, half, 0],
          ],
    },
  };
}

function figuresOf(
  entrants: readonly Entrant[],
  surveys: readonly Survey[],
  along?: Series,
): { tables: Table[]; plots?: Plot[] } {
  const measure = measureName(surveys[0].region.axes);
  const brackets = surveys.map(({ tree }) => (tree ? bracketOf(tree) : [null, null]));
  const size: Series[] = [
    { label: 'Estimate', values: surveys.map((found) => estimateOf(found)) },
    { label: 'At least', values: brackets.map(([lower]) => lower) },
    { label: 'At most', values: brackets.map(([, upper]) => upper) },
  ];
  const byCount = [...new Set(surveys.flatMap(countsOf))]
    .sort((a, b) => a - b)
    .map((count): Series => ({
      label: `With ${count}`,
      values: surveys.map((found) => estimateOf(found, count)),
    }));
  const complexity: Series[] = [
    { label: 'Pieces', values: surveys.map(({ shape }) => shape.pieces.length) },
    { label: 'Holes', values: surveys.map(({ shape }) => shape.holes) },
    { label: 'Different counts', values: surveys.map((found) => countsOf(found).length) },
    { label: 'Boundary boxes', values: surveys.map(({ tree }) => tree?.boundaryLeaves ?? null) },
    { label: 'Boxes a side', values: surveys.map(({ tree }) => tree?.grid.cells[0] ?? null) },
  ];
  const table = (title: string, series: readonly Series[]): Table => ({
    title,
    columns: [{ label: 'Robot' }, ...series.map(({ label }) => ({ label }))],
    rows: entrants.map(({ label }, row) => [label, ...series.map(({ values }) => values[row] ?? '')]),
  });
  const split = `${measure} by number of solutions`;
  return {
    tables: [table(measure, size), table(split, byCount), table('Complexity', complexity)],
    plots: along && [
      { title: measure, along, curves: size },
      ...(byCount.length > 1 ? [{ title: split, along, curves: byCount }] : []),
    ],
  };
}

/** The surveys take turns, and a report follows each round. Entrants that have an order are plotted `along` it. */
export function* sideBySide(
  entrants: readonly Entrant[],
  question: Question,
  along?: Series,
): Stepwise<Report, Report> {
  const of: Side = question.words.space === 'joint-space' ? 'inputs' : 'pose';
  const { sampleDepths, treeDepths, budget } = effortOf(question);
  const effort: Effort = {
    sampleDepths: sampleDepths.with(2, Math.min(sampleDepths[2], DEEPEST_SOLID)),
    treeDepths,
    budget: budget / entrants.length,
  };
  const runs = entrants.map(({ robot }) => survey(regionOf(robot, of, keepsLimits(question)), effort));
  const surveys: Survey[] = [];
  for (;;) {
    for (const [index, run] of runs.entries()) {
      if (surveys.at(index)?.progress === 1) continue;
      let news = run.next().value;
      for (; !news; news = run.next().value) yield;
      surveys[index] = news;
    }
    const proved = surveys.every(({ tree }) => tree);
    const report: Report = {
      facts: [{ label: 'Axes', value: surveys[0].region.axes.map(({ label }) => label).join(', ') }],
      certainty: {
        level: proved ? 'proved' : 'limited by resolution',
        because:
          'The lower and upper bounds, where given, are proved within the ranges of the axes, as in each robot’s own study. The pictures and the other figures come from samples.',
      },
      ...figuresOf(entrants, surveys, along),
      ...(yield* pictureOf(entrants, surveys, of === 'pose' ? 'inverse' : 'direct')),
    };
    if (surveys.every(({ progress }) => progress === 1)) return report;
    yield {
      ...report,
      progress: surveys.reduce((total, { progress }) => total + progress, 0) / surveys.length,
    };
  }
}
