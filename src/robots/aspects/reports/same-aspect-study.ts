import type { Stepwise } from '../../../math/stepwise';
import type { Robot } from '../../model/robot';
import { isRefusal, type Refusal, refuse } from '../../model/setting';
import type { Fact, Question, Report, Study } from '../../model/study';
import { readPose } from '../../paths/reading/read';
import { axesSetting, pointAt } from '../../spaces/section';
import { poseSetting } from '../../spaces/settings';
import { type Atlas, atlasOf, locate } from '../atlas';
import { compare, type Comparison } from '../compare';
import { configurationOn, type Footing, signAt } from '../sheets/sheet';
import { pictureOf } from './pictures';
import { LIMITS, gridSetting, sidesOf, surveyOf } from './settings';
import { gridName, shownAspects, signName } from './words';

const FINDINGS: Readonly<Record<Comparison['finding'], { readonly same: string; readonly because: string }>> =
  {
    joined: {
      same: 'yes',
      because: 'A chain of straight moves that meet no singularity joins the two poses',
    },
    'opposite signs': { same: 'no', because: 'det A has opposite signs at the two poses' },
    gap: {
      same: 'no',
      because: "Within the variables' ranges, not even the undecided cells join the two poses",
    },
    'no way found': {
      same: 'no',
      because: 'No way joins the two poses, though one narrower than a cell may exist',
    },
    'not placed': {
      same: 'undecided',
      because: 'A pose lies outside the section, or in an aspect that holds no sample',
    },
  };

function placeOf(atlas: Atlas, label: string, footing: Footing): Fact {
  const index = locate(atlas, footing);
  const aspect = index === undefined ? 'no aspect found' : `aspect ${index + 1} of ${atlas.aspects.length}`;
  return { label, value: `${aspect}, det A ${signName(signAt(footing))}` };
}

function* report(
  atlas: Atlas,
  { configuration, words }: Question,
  pose?: readonly number[],
): Stepwise<Report | Refusal> {
  const { sheet, survey } = atlas;
  const beyond = survey.limited ? ', beyond a limit' : '';
  const first = sheet.at(configuration.pose, configuration);
  if (!first)
    return refuse(
      `The pose on screen is singular${beyond} or out of reach, and lies in no aspect. Move the robot.`,
    );
  const picture = yield* pictureOf(atlas, shownAspects(atlas), 'pose');
  const facts = [placeOf(atlas, 'This pose', first)];
  if (!pose) {
    const because = `The aspects are told apart on ${gridName(atlas)}.`;
    return { facts, certainty: { level: 'limited by resolution', because }, ...picture };
  }

  const second = sheet.at(pose, atlas.footings[atlas.lattice.cellOf(pose)]);
  if (!second)
    return refuse(
      `In this working mode the second pose is singular${beyond} or out of reach. Type another.`,
      'pose',
    );
  const { finding, proved } = yield* compare(atlas, first, second);
  const { same, because } = FINDINGS[finding];
  const unproved = finding === 'not placed' ? 'undecided' : 'limited by resolution';
  return {
    facts: [{ label: 'Same aspect', value: same }, ...facts, placeOf(atlas, 'Second pose', second)],
    certainty: proved
      ? { level: 'proved', because: `${because}, by interval bounds.` }
      : { level: unproved, because: `${because}, as sampled on ${gridName(atlas)}.` },
    tables: [
      {
        title: 'Poses',
        columns: [{ label: 'Pose' }, { label: 'det A' }],
        rows: [
          ['This', first.detA],
          ['Second', second.detA],
        ],
        configurations: [first, second].map(configurationOn),
      },
    ],
    offers:
      finding === 'joined'
        ? [{ label: 'Plan a path there', study: 'plan', settings: { goal: words.pose } }]
        : [],
    space: picture.space,
    marks: picture.marks && [
      ...picture.marks,
      { shape: 'points', name: 'Second pose', colour: 'warning', points: [pointAt(survey.section, pose)] },
    ],
  };
}

function* run(robot: Robot, question: Question): Stepwise<Report | Refusal, Report> {
  const survey = surveyOf(robot, question);
  const text = question.words.pose;
  const pose = text.trim() === '' ? undefined : readPose(text, survey.section.variables, 'pose');
  if (pose && isRefusal(pose)) return pose;
  const [first, last = first] = sidesOf(survey, question.numbers.cells);
  const glance = yield* report(yield* atlasOf(survey, first), question, pose);
  if (last === first) return glance;
  if (!isRefusal(glance)) yield { ...glance, progress: 0.1 };
  return yield* report(yield* atlasOf(survey, last), question, pose);
}

export const sameAspectStudy = (robot: Robot): Study => ({
  id: 'same-aspect',
  name: 'Aspect of a pose',
  summary:
    'Which aspect holds the pose on screen, and whether the robot can reach a second pose without a singularity.',
  topic: 'Singularities',
  settings: [
    poseSetting('pose', 'Second pose'),
    ...(robot.inputs.length > 3 ? [axesSetting(robot, 'pose', [3])] : []),
    LIMITS,
    gridSetting(32),
  ],
  run: (question) =>
    run(robot, { ...question, words: { axes: axesSetting(robot, 'pose').initial, ...question.words } }),
});
