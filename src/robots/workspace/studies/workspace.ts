/* The workspace by number of inverse solutions, as a solid or a slice. */
import { nearestTurn } from '../../../math/angle';
import type { Robot } from '../../model/robot';
import { choice, type ChoiceSetting, isRefusal } from '../../model/setting';
import type { Fact, Question, Report, Study } from '../../model/study';
import { readPose } from '../../paths/reading/read';
import { axesSetting, heldIn, type Section, sectionOf } from '../../spaces/section';
import { poseSetting, workingModeSettings } from '../../spaces/settings';
import { splitPose } from '../counting/orientations';
import { workspaceOf } from '../counting/spaces';
import { cellAt } from '../regions/samples';
import type { Survey } from '../regions/survey';
import { verdictAt } from '../regions/tree';
import { hasDependentPosition, inPositions } from './positions';
import { reportsOn } from './report';
import { countedIn, effortOf, LIMITS, operationModeOf, operationModeSettings, RESOLUTION } from './settings';

/** The usual sections, and by their names the two that hold all of the orientation or all of the position. */
function workspaceAxes(robot: Robot): ChoiceSetting {
  const [{ pose }, usual] = [robot.modes[0], axesSetting(robot, 'pose')];
  const { position, orientation } = splitPose(pose);
  if (position.length === 0 || orientation.length === 0) return usual;
  const named = [
    { axes: position, kind: 'At this orientation' },
    { axes: orientation, kind: 'At this position' },
  ]
    .filter(({ axes }) => axes.length <= 3)
    .map(({ axes, kind }) => ({
      value: axes.map((axis) => pose[axis].name).join(' '),
      label: `${kind}: ${axes.map((axis) => pose[axis].label).join(', ')}`,
    }));
  const renamed = usual.choices.map((each) => named.find(({ value }) => value === each.value) ?? each);
  return { ...usual, choices: [...renamed, ...named.filter((each) => !renamed.includes(each))] };
}

/** In the operation mode that the settings choose. */
function poseSection(robot: Robot, question: Question): Section {
  const configuration = { ...question.configuration, mode: operationModeOf(question) };
  return sectionOf(robot, 'pose', { ...question, configuration });
}

function withLocation(report: Report, { region, samples, shape, tree }: Survey, section: Section): Report {
  const point = region.axes.map(({ wraps, range: [from, to] }, axis) => {
    const value = section.through[section.axes[axis]];
    return wraps ? nearestTurn(value, (from + to) / 2) : value;
  });
  const [verdict, cell] = [tree && verdictAt(tree, point), cellAt(samples.grid, point)];
  const proved = verdict !== undefined && verdict.least === verdict.most;
  const count = proved ? verdict.least : region.countAt(point);
  const piece = cell === undefined ? -1 : shape.pieceOf(cell);
  const inside = piece < 0 ? 'Inside, near the boundary' : `Inside piece ${piece + 1}`;
  const facts: Fact[] = [
    { label: 'The pose lies', value: count > 0 ? inside : 'Outside', certainty: 'limited by resolution' },
    { label: 'Solutions at the pose', value: count, certainty: proved ? 'proved' : 'limited by resolution' },
  ];
  const [x, y = 0, z = 0] = point;
  return {
    ...report,
    facts: [...facts, ...report.facts],
    marks: report.marks && [
      ...report.marks,
      { shape: 'points', name: 'The pose', colour: 'warning', points: [[x, y, z]] },
    ],
  };
}

export const workspaceStudy = (robot: Robot): Study => ({
  id: 'workspace',
  name: 'Workspace',
  summary:
    'Where the platform can go, coloured by the number of ways to hold it there, with bounds on the volume.',
  topic: 'Workspace',
  settings: [
    workspaceAxes(robot),
    ...operationModeSettings(robot),
    ...(hasDependentPosition(robot.modes[0])
      ? [
          choice('shownIn', 'Shown in', [
            ['pose', "The pose's coordinates"],
            ['position', "The platform's x, y, z"],
          ]),
        ]
      : []),
    ...workingModeSettings(robot, 'all'),
    LIMITS,
    RESOLUTION,
    poseSetting('locate', 'Pose to locate'),
  ],
  dependsOn: (question) =>
    `${heldIn(poseSection(robot, question))} ${countedIn(robot, question).workingMode}`,
  run(question) {
    const present = poseSection(robot, question);
    const { locate } = question.words;
    const located = locate.trim() === '' ? [] : readPose(locate, present.variables, 'locate');
    if (isRefusal(located)) return located;
    // A slice passes through the pose that it is to locate.
    const section = located.length > 0 ? { ...present, through: located } : present;
    return reportsOn(workspaceOf(robot, section, countedIn(robot, question)), effortOf(question), {
      name: 'Workspace',
      section,
      counts: 'inverse',
      amend(plain, found) {
        const shown = question.words.shownIn === 'position';
        const report = located.length > 0 ? withLocation(plain, found, section) : plain;
        return shown ? inPositions(report, found, robot.modes[section.mode], section) : report;
      },
    });
  },
});
