/* The singular loci of any robot, among its poses and among its inputs. */
import { relay, type Stepwise } from '../../math/stepwise';
import type { Configuration, OperationMode, Robot } from '../model/robot';
import { choice } from '../model/setting';
import type { Question, Report, Study } from '../model/study';
import { axesSetting, type Side } from '../spaces/section';
import { cuspStudy } from './cusps/study';
import { constraintLoci, limitLoci, type Locus, parallelLocus, type Scope, serialLoci } from './loci';
import { selfMotionsIn } from './self-motions';
import { CELLS, columnsFor, keyOf, lociReports, placesOf, scopeOf, scopeSettings } from './wording';

const SIDES = {
  pose: { id: 'singular-poses', name: 'Singular poses', space: 'Pose space' },
  inputs: { id: 'singular-inputs', name: 'Singular joint values', space: 'Joint space' },
} as const;

const SHOWN = { all: 'All singularities', parallel: 'Parallel', serial: 'Serial' };

/** For each cell across. */
const SELF_MOTION_STARTS = 3;
const MOST_ROWS = 12;
/** The share of the progress that the loci take, before self-motions are sought. */
const DRAWING = 0.9;

function lociOf(robot: Robot, mode: OperationMode, shown: string): Locus[] {
  const wants = (kind: string): boolean => [kind, 'all', 'both'].includes(shown);
  return [
    ...(wants('parallel') ? [parallelLocus(mode)] : []),
    ...(wants('serial') ? serialLoci(robot, mode) : []),
    ...(wants('constraint') ? constraintLoci(mode) : []),
    ...(shown === 'limits' || shown === 'both' ? limitLoci(mode) : []),
  ];
}

function withSelfMotions(report: Report, scope: Scope, found: readonly Configuration[]): Report {
  const name = 'Infinitely many solutions';
  const value = found.length > 0 ? `Found at ${found.length} of the joint values tried` : 'None found';
  const facts = [...report.facts, { label: name, value }];
  if (found.length === 0) return { ...report, facts };
  const listed = found.slice(0, MOST_ROWS);
  return {
    ...report,
    facts,
    marks: [...(report.marks ?? []), { shape: 'points', name, colour: 1, points: placesOf(scope, found) }],
    tables: [
      {
        title: 'Joint values with infinitely many solutions',
        columns: columnsFor(scope.robot.inputs),
        rows: listed.map(({ inputs }) => inputs),
        configurations: listed,
      },
    ],
  };
}

function* run(robot: Robot, of: Side, question: Question): Stepwise<Report, Report> {
  const scope = scopeOf(robot, of, question);
  const { show } = question.words;
  const { cells } = question.numbers;
  const mode = robot.modes[scope.section.mode];
  const unfolding =
    ['all', 'both', 'serial'].includes(show) && serialLoci(robot, mode).length === 0
      ? [{ label: 'Serial', value: 'No leg can stand in two ways, so none folds' }]
      : [];
  const completed = (report: Report): Report => ({
    ...report,
    facts: [...report.facts, ...unfolding],
    formulas: robot.singularLoci,
  });
  const reports = lociReports(scope, lociOf(robot, mode, show), SIDES[of].space, cells);
  const drawn = completed(
    yield* relay(reports, (report) => ({ ...completed(report), progress: DRAWING * (report.progress ?? 0) })),
  );
  if (show === 'serial' || show === 'limits') return drawn;
  yield { ...drawn, progress: DRAWING };
  return withSelfMotions(drawn, scope, yield* selfMotionsIn(scope, SELF_MOTION_STARTS * cells));
}

function lociStudy(robot: Robot, of: Side): Study {
  const hasLimits = of === 'pose' && robot.modes.some(({ limits }) => limits.length > 0);
  const shown = hasLimits
    ? { ...SHOWN, limits: 'Joint limits', both: 'Singularities and joint limits' }
    : SHOWN;
  return {
    id: SIDES[of].id,
    name: SIDES[of].name,
    topic: 'Singularities',
    summary:
      'Where the locked actuators no longer hold the platform (parallel), where a leg is stretched or folded (serial), and where operation modes meet (constraint).',
    settings: [
      axesSetting(robot, of),
      choice('show', 'Show', Object.entries(shown)),
      ...scopeSettings(robot),
      CELLS,
    ],
    dependsOn: (question) => keyOf(scopeOf(robot, of, question)),
    run: (question) => run(robot, of, question),
  };
}

/** A locus of a robot with one freedom is a few points, and no picture. */
export function singularStudies(robot: Robot): Study[] {
  const freedoms = robot.inputs.length;
  if (freedoms < 2) return [];
  return [lociStudy(robot, 'pose'), lociStudy(robot, 'inputs'), ...(freedoms <= 3 ? [cuspStudy(robot)] : [])];
}
