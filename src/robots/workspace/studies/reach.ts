/* The workspaces that sum up over orientations: reachable, dextrous, and with some or all orientations of a range. */
import type { Robot, Variable } from '../../model/robot';
import { choice, type NumberSetting, refuse } from '../../model/setting';
import type { Study } from '../../model/study';
import { workingModeSettings } from '../../spaces/settings';
import { overOrientations, type Quantifier, splitPose } from '../counting/orientations';
import { poseRegion } from '../counting/spaces';
import { reportsOn } from './report';
import { countedIn, effortOf, LIMITS, operationModeOf, operationModeSettings, RESOLUTION } from './settings';

const KINDS: Readonly<Record<string, { name: string; quantifier: Quantifier; ranged: boolean }>> = {
  reachable: { name: 'Reachable: in some orientation', quantifier: 'some', ranged: false },
  dextrous: { name: 'Dextrous: in every orientation', quantifier: 'all', ranged: false },
  some: { name: 'In some orientation of the range', quantifier: 'some', ranged: true },
  all: { name: 'In every orientation of the range', quantifier: 'all', ranged: true },
};

/** To either side of home: 15° of an angle, and about as much of a quaternion's part. */
const SWING = { angle: Math.PI / 12, part: 0.125 };

function rangeSettings({ name, label, quantity }: Variable, home: number): NumberSetting[] {
  const swing = quantity === 'angle' ? SWING.angle : SWING.part;
  const group = `Range of ${label}`;
  return [
    { kind: 'number', quantity, group, name: `${name}From`, label: 'From', initial: home - swing },
    { kind: 'number', quantity, group, name: `${name}To`, label: 'To', initial: home + swing },
  ];
}

/** None for a platform that only moves or only turns. */
export function reachStudies(robot: Robot): Study[] {
  const { pose } = robot.modes[0];
  const { position, orientation } = splitPose(pose);
  if (position.length === 0 || position.length > 3 || orientation.length === 0) return [];
  const study: Study = {
    id: 'reach',
    name: 'Reachable and dextrous workspace',
    summary:
      'The positions that the platform reaches in some orientation or in every one, of all or of a range.',
    topic: 'Workspace',
    settings: [
      choice(
        'kind',
        'Kind',
        Object.entries(KINDS).map(([value, { name }]) => [value, name]),
      ),
      ...orientation.flatMap((index) => rangeSettings(pose[index], robot.home.pose[index])),
      ...operationModeSettings(robot),
      ...workingModeSettings(robot, 'all'),
      LIMITS,
      RESOLUTION,
    ],
    dependsOn: (question) => `${operationModeOf(question)} ${countedIn(robot, question).workingMode}`,
    run(question) {
      const { name, quantifier, ranged } = KINDS[question.words.kind];
      const turns = orientation.map((index) => pose[index]);
      const ranges = turns.map(({ name: key, range }): readonly [number, number] =>
        ranged ? [question.numbers[`${key}From`], question.numbers[`${key}To`]] : range,
      );
      const backwards = turns.find((_, i) => ranges[i][0] > ranges[i][1]);
      if (backwards)
        return refuse(`The range of ${backwards.label} ends before it begins.`, `${backwards.name}To`);
      const index = operationModeOf(question);
      const mode = robot.modes[index];
      const region = overOrientations(
        mode,
        poseRegion(robot, index, countedIn(robot, question)),
        quantifier,
        ranges,
      );
      if (!region)
        return refuse(
          "The ranges hold no orientation: the squares of a quaternion's parts add up to at most 1.",
          'kind',
        );
      const through = question.configuration.pose;
      const section = { mode: index, of: 'pose', variables: mode.pose, axes: position, through } as const;
      return reportsOn(region, effortOf(question), { name, section });
    },
  };
  return [study];
}
