/* The best actuation mode over a slice of the workspace. */
import type { Vec3 } from '../../../../../geometry/vector';
import type { Vector } from '../../../../../math/dense/matrix';
import { patchOf } from '../../../../../math/level-sets/cells';
import { cellCentre, cellCount, type Grid, gridAbout, gridOver } from '../../../../../math/level-sets/grid';
import type { Stepwise } from '../../../../../math/stepwise';
import { gaugesAt, systemOf } from '../../../../kinematics/system';
import { type Refusal, refuse } from '../../../../model/setting';
import type { Question, Report, Space, Study } from '../../../../model/study';
import { valuesOf } from '../../../../model/variables';
import { axesSetting, heldIn, pointAt, sectionOf, spaceOf, valuesAt } from '../../../../spaces/section';
import { cellsSetting } from '../../../../spaces/settings';
import { planarPoseOf } from '../../legs/assemble';
import { ACTUATION_MODES, conditioningOf, stanceAt } from '../actuation';
import { colourOfMode, configurationOf, FROBENIUS, type Navaro, USABLE_SETTING } from './machine';

const FIRST_CELLS = 40;
/** Cells between two pauses. */
const BATCH = 128;

export function modeMapStudy(navaro: Navaro): Study {
  const robot = navaro.robotIn(navaro.present);
  return {
    id: 'actuation-map',
    name: 'Best actuation mode',
    summary: `Colours a slice of the workspace by the mode with the highest ${FROBENIUS}.`,
    topic: 'Control',
    dependsOn: (question) => heldIn(sectionOf(robot, 'pose', question)),
    settings: [axesSetting(robot, 'pose', [2]), USABLE_SETTING, cellsSetting(120, [8, 400])],
    run: (question) => mapModes(navaro, question),
  };
}

/** Each mode's index. Undefined out of reach or beyond a limit. */
function ratedAt(navaro: Navaro, values: Vector): Vector | undefined {
  const pose = planarPoseOf(values);
  const stance = stanceAt(navaro.triangles, pose);
  if (!stance) return undefined;
  const system = systemOf(navaro.robotIn(navaro.present), 0);
  const kept = gaugesAt(system, valuesOf(configurationOf(navaro, { pose, stance })))?.limits.every(
    (margin) => margin >= 0,
  );
  return kept ? ACTUATION_MODES.map((mode) => conditioningOf(stance, mode)) : undefined;
}

function* mapModes(navaro: Navaro, question: Question): Stepwise<Report | Refusal, Report> {
  const { usable, cells } = question.numbers;
  const section = sectionOf(navaro.robotIn(navaro.present), 'pose', question);
  const ranges = section.axes.map((axis) => section.variables[axis].range);
  function* rate(grid: Grid): Stepwise<(Vector | undefined)[]> {
    const rated: (Vector | undefined)[] = [];
    for (let cell = 0; cell < cellCount(grid); cell++)
      if (rated.push(ratedAt(navaro, valuesAt(section, cellCentre(grid, cell)))) % BATCH === 0) yield;
    return rated;
  }
  // The ranges are far wider than what the limits leave, so a first look finds where to spend the cells.
  const whole = gridOver(ranges, FIRST_CELLS);
  const coarse = yield* rate(whole);
  const reached = coarse.flatMap((row, cell) => (row ? [cellCentre(whole, cell)] : []));
  const grid = reached.length > 0 ? gridAbout(whole, reached, cells) : gridOver(ranges, cells);
  const corner = (values: Vector): Vec3 => pointAt(section, valuesAt(section, values));
  const space: Space = {
    ...spaceOf(section, 'Best actuation mode'),
    bounds: [corner(grid.low), corner(grid.high)],
  };
  if (reached.length > 0)
    yield {
      ...mapReport(whole, coarse, usable),
      space,
      progress: cellCount(whole) / (cellCount(whole) + cellCount(grid)),
    };
  const rated = yield* rate(grid);
  return rated.some(Boolean)
    ? { ...mapReport(grid, rated, usable), space }
    : refuse('No cell of this slice is within the limits. Move the platform, or use more cells.');
}

function mapReport(grid: Grid, rated: readonly (Vector | undefined)[], usable: number): Report {
  const none = ACTUATION_MODES.length;
  const best = rated.map((row) => row && (Math.max(...row) >= usable ? row.indexOf(Math.max(...row)) : none));
  const reached = rated.filter((row) => row !== undefined);
  const percent = (count: number): number => (100 * count) / reached.length;
  const shareOf = (mode: number): number => percent(best.filter((each) => each === mode).length);
  return {
    facts: [
      { label: 'Some mode is usable in', value: 100 - shareOf(none), unit: '%' },
      {
        label: `Lowest ${FROBENIUS} of the best mode`,
        value: reached.reduce((least, row) => Math.min(least, Math.max(...row)), 1),
      },
    ],
    certainty: {
      level: 'limited by resolution',
      because: `Each of ${grid.cells.join(' × ')} cells is judged at its centre.`,
    },
    tables: [
      {
        title: 'Shares of the slice',
        columns: [{ label: 'Mode' }, { label: 'Best, %' }, { label: 'Usable, %' }],
        rows: ACTUATION_MODES.map((name, mode) => [
          name,
          shareOf(mode),
          percent(reached.filter((row) => row[mode] >= usable).length),
        ]),
      },
    ],
    marks: [...ACTUATION_MODES, 'No usable mode'].flatMap((name, mode) =>
      best.includes(mode)
        ? [
            {
              shape: 'surface',
              name,
              colour: colourOfMode(mode === none ? undefined : mode),
              ...patchOf(grid, (cell) => best[cell] === mode),
            },
          ]
        : [],
    ),
  };
}
