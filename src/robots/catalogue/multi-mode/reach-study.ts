import type { Stepwise } from '../../../math/stepwise';
import { aspectOf, type Atlas } from '../../aspects/atlas';
import { pictureOf, type Shown } from '../../aspects/reports/pictures';
import { gridName, signName } from '../../aspects/reports/words';
import { configurationOn } from '../../aspects/sheets/sheet';
import type { Robot } from '../../model/robot';
import { choice, type Quantity, type Refusal, refuse } from '../../model/setting';
import type { Mark, Question, Report, Study, Table } from '../../model/study';
import { pointAt } from '../../spaces/section';
import { cellsSetting, workingModeAt } from '../../spaces/settings';
import { type Layout, LOCKINGS } from './modes';
import { atlasIn, CROSSINGS, dividesOf, type Place, routesFrom, switchingPose } from './reach';

type Route = readonly Place[] | undefined;

/** Negating all three signs mirrors the robot in y, and changes no count. */
const WORKING_MODES = ['+++', '++-', '+-+', '+--'];

const DRAWN = choice('drawn', 'Draw', [
  ['present', 'This mode'],
  ...LOCKINGS.map(({ name }, i) => [`mode ${i + 1}`, `Mode ${i + 1}: ${name}`] as const),
]);

function wayOf(route: Route): string {
  if (!route) return 'Out of reach';
  const between = route.slice(1, -1).map(({ locking }) => locking + 1);
  if (route.length === 1) return 'Here';
  return between.length === 0 ? 'Directly' : `By way of mode ${between.join(', then ')}`;
}

const shownRoutes = ({ labels, aspects }: Atlas, routes: readonly Route[]): Shown[] =>
  routes.map((route, index) => ({
    name: wayOf(route),
    colour: route ? route.length - 1 : 'muted',
    holds: (cell) => labels[cell] === index,
    tag: { text: `${index + 1}`, at: aspects[index].heart },
  }));

const switchingLines = (layout: Layout, { survey }: Atlas, locking: number): Mark[] =>
  CROSSINGS.filter(({ between }) => between[0] === 0 && between.includes(locking)).map(({ along }) => ({
    shape: 'curve',
    name: 'Switching poses',
    colour: 'accent',
    points: [-layout.leg, layout.leg].map((at) =>
      pointAt(survey.section, switchingPose(layout, locking, along, at)),
    ),
  }));

function* countsTable(robot: Robot, layout: Layout, side: number): Stepwise<Table> {
  const rows: (string | number)[][] = [];
  for (const workingMode of WORKING_MODES) {
    const counts: number[] = [];
    for (const locking of LOCKINGS.keys())
      counts.push((yield* atlasIn(robot, layout, locking, workingMode, side)).aspects.length);
    const mirrored = workingMode.replaceAll(/[+-]/g, (sign) => (sign === '+' ? '-' : '+'));
    rows.push([`${workingMode} or ${mirrored}`, ...counts]);
  }
  const columns = ['Working mode', ...LOCKINGS.map((_, i) => `Mode ${i + 1}`)].map((label) => ({ label }));
  return { title: 'Aspects of each mode', columns, rows };
}

function* run(
  robot: Robot,
  layout: Layout,
  { configuration, numbers, words }: Question,
): Stepwise<Report | Refusal, Report> {
  const workingMode = workingModeAt(robot, configuration);
  const own = LOCKINGS.indexOf(layout.locking);
  const atlases: Atlas[] = [];
  for (const locking of LOCKINGS.keys())
    atlases.push(yield* atlasIn(robot, layout, locking, workingMode, numbers.cells));
  const pose = configuration.pose.map((value, i) => (layout.locking.coordinates[i] === 'y' ? 0 : value));
  const aspect = aspectOf(atlases[own], { ...configuration, pose });
  if (aspect === undefined)
    return refuse('The pose on screen is singular, and lies in no aspect. Move the robot.');
  const routes = yield* routesFrom(layout, atlases, { locking: own, aspect });

  const drawn = words.drawn === 'present' ? own : Number(words.drawn.at(-1)) - 1;
  const { marks = [], space } = yield* pictureOf(
    atlases[drawn],
    shownRoutes(atlases[drawn], routes[drawn]),
    'pose',
  );
  const places = atlases.flatMap(({ aspects }, locking) =>
    aspects.map((each, index) => ({ ...each, locking, index })),
  );
  const tables: Table[] = [
    {
      title: 'Aspects',
      columns: ['Mode', 'Aspect', 'det A', 'Reached'].map((label) => ({ label })),
      rows: places.map(({ locking, index, sign }) => [
        locking + 1,
        index + 1,
        signName(sign),
        wayOf(routes[locking][index]),
      ]),
      configurations: places.map(({ locking, heart }) =>
        locking === own ? configurationOn(heart) : undefined,
      ),
    },
    {
      title: 'Where a singularity divides the switching poses',
      columns: [{ label: 'Mode' }, { label: 'Along' }, { label: 'At', quantity: 'length' }],
      rows: dividesOf(layout, atlases).map(({ locking, along, at }) => [locking + 1, along, at]),
    },
  ];
  const report: Report = {
    facts: [
      { label: 'This pose', value: `aspect ${aspect + 1} of mode ${own + 1}` },
      { label: 'Working mode', value: workingMode },
      { label: 'Aspects reached', value: routes.flat().filter(Boolean).length },
      { label: 'Out of reach', value: routes.flat().filter((route) => !route).length },
    ],
    certainty: {
      level: 'limited by resolution',
      because: `Bounds prove each way that is found, on rails without ends. ${gridName(atlases[own])} can miss a narrow one.`,
    },
    tables,
    marks: [...marks, ...switchingLines(layout, atlases[drawn], drawn)],
    // Only the section of the mode on screen has the robot as a point in it.
    space: space && {
      ...space,
      name: `Mode ${drawn + 1}`,
      ...(drawn === own ? {} : { chart: undefined, quantities: quantitiesOf(atlases[drawn]) }),
    },
  };
  yield { ...report, progress: 1 / (1 + WORKING_MODES.length) };
  return { ...report, tables: [...tables, yield* countsTable(robot, layout, numbers.cells)] };
}

const quantitiesOf = ({ survey: { section } }: Atlas): Quantity[] =>
  section.axes.map((axis) => section.variables[axis].quantity);

export const reachStudy = (robotOf: () => Robot, layout: Layout): Study => ({
  id: 'switching-reach',
  name: 'Reach by switching',
  summary: 'The aspects of the four modes, and those that the robot reaches from here by changing its locks.',
  topic: 'Singularities',
  settings: [DRAWN, cellsSetting(96, [16, 240])],
  run: (question) => run(robotOf(), layout, question),
});
