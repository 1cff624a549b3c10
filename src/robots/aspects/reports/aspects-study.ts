import { roundedTo } from '../../../math/numbers/digits';
import type { Stepwise } from '../../../math/stepwise';
import type { Robot, Sign } from '../../model/robot';
import { choice } from '../../model/setting';
import type { Question, Report, Study, Table } from '../../model/study';
import { workingModesOf } from '../../spaces/branch';
import { axesSetting } from '../../spaces/section';
import { type Atlas, atlasOf } from '../atlas';
import { type Census, censusOf } from '../census';
import { configurationOn } from '../sheets/sheet';
import { pictureOf } from './pictures';
import { LIMITS, gridSetting, sheetIn, sidesOf, surveyOf, VIEW } from './settings';
import { gridName, measureOf, shownAspects, signName } from './words';

const WORKING_MODES = choice('workingMode', 'Count in', [
  ['present', 'This working mode'],
  ['all', 'All working modes'],
]);

const countOf = (counted: readonly Census[], sign?: Sign): number =>
  counted.flatMap(({ aspects }) => aspects).filter((aspect) => aspect.sign === (sign ?? aspect.sign)).length;

const modesTable = (counted: readonly Census[]): Table => ({
  title: 'By working mode',
  columns: ['Working mode', 'det A > 0', 'det A < 0'].map((label) => ({ label })),
  rows: counted.map((census) => [census.workingMode, countOf([census], 1), countOf([census], -1)]),
});

function aspectsTable({ survey }: Atlas, counted: readonly Census[]): Table {
  const first = counted.length > 1 ? 0 : 1;
  return {
    title: 'Aspects',
    columns: ['Working mode', 'Aspect', 'det A', measureOf(survey.section)]
      .slice(first)
      .map((label) => ({ label })),
    rows: counted.flatMap(({ workingMode, aspects }) =>
      aspects.map(({ sign, volume }, i) =>
        [workingMode, i + 1, signName(sign), roundedTo(volume, 3)].slice(first),
      ),
    ),
    configurations: counted.flatMap(({ aspects }) => aspects.map(({ heart }) => configurationOn(heart))),
  };
}

function report(shown: Atlas, censuses: readonly Census[], words: Question['words']): Report {
  const { workingMode, section } = shown.survey;
  const counted = censuses.toSorted((a, b) => (a.workingMode < b.workingMode ? -1 : 1));
  const distinct = counted.reduce((total, census) => total + census.distinct, 0);
  const joins = shown.proved
    ? 'Bounds prove that the samples of each aspect are connected'
    : 'Samples along the ways between them say which cells are connected';
  const isSlice = section.axes.length < section.variables.length;
  return {
    facts: [
      { label: isSlice ? 'Aspects of the section' : 'Aspects', value: countOf(counted) },
      { label: 'With det A > 0', value: countOf(counted, 1) },
      { label: 'With det A < 0', value: countOf(counted, -1) },
      ...(shown.proved
        ? [{ label: 'Distinct within the ranges', value: distinct, certainty: 'proved' as const }]
        : []),
      ...(workingMode ? [{ label: 'Working mode drawn', value: workingMode }] : []),
    ],
    certainty: {
      level: 'limited by resolution',
      because: `${joins}, but ${gridName(shown)} over the variables' ranges can miss a narrow neck or a tiny aspect.`,
    },
    tables: [...(counted.length > 1 ? [modesTable(counted)] : []), aspectsTable(shown, counted)],
    offers: [{ label: 'Which holds this pose?', study: 'same-aspect', settings: { limits: words.limits } }],
  };
}

function* run(robot: Robot, question: Question): Stepwise<Report, Report> {
  const { words, numbers } = question;
  const survey = surveyOf(robot, question);
  const all = words.workingMode === 'all' ? workingModesOf(robot.modes[survey.section.mode]) : [];
  const others = all.filter((workingMode) => workingMode !== survey.workingMode);
  const sides = sidesOf(survey, numbers.cells);
  let last: Report = { facts: [] };
  for (const side of sides) {
    const shown = yield* atlasOf(survey, side);
    const picture = yield* pictureOf(shown, shownAspects(shown), words.view);
    const counted = [yield* censusOf(shown)];
    const soFar = (): Report => ({ ...report(shown, counted, words), ...picture });
    if (side !== sides.at(-1)) yield { ...soFar(), progress: 0.1 / (others.length + 1) };
    else
      for (const workingMode of others) {
        yield { ...soFar(), progress: counted.length / (others.length + 1) };
        counted.push(yield* censusOf(yield* atlasOf({ ...survey, workingMode }, side)));
      }
    last = soFar();
  }
  return last;
}

export const aspectsStudy = (robot: Robot): Study => ({
  id: 'aspects',
  name: 'Aspects',
  summary:
    'The regions within which the robot can move without meeting a singularity. Click a row to go into one.',
  topic: 'Singularities',
  settings: [
    axesSetting(robot, 'pose'),
    ...(robot.modes.some(({ elbows }) => elbows.length > 0) ? [WORKING_MODES] : []),
    LIMITS,
    VIEW,
    gridSetting(32),
  ],
  dependsOn: (question) => sheetIn(surveyOf(robot, question)),
  run: (question) => run(robot, question),
});
