/* Boolean operations between the workspaces of two working modes, or of two robots. */
import type { Origin, Robot } from '../../model/robot';
import { choice, isRefusal, refuse } from '../../model/setting';
import type { Study } from '../../model/study';
import { namesOf } from '../../model/variables';
import { axesSetting, heldIn, sectionOf } from '../../spaces/section';
import { workingModeChoices } from '../../spaces/settings';
import { workspaceOf } from '../counting/spaces';
import { combined, type Operation } from '../regions/region';
import { buildLike, familyOf } from './kin';
import { reportsOn } from './report';
import { countedIn, effortOf, LIMITS, RESOLUTION } from './settings';

const OPERATIONS: readonly (readonly [Operation, string])[] = [
  ['common', 'Common part'],
  ['difference', 'The first without the second'],
  ['union', 'Union'],
];

export function combineStudy(robot: Robot, origin: Origin): Study {
  const family = familyOf(origin);
  const workingModes = workingModeChoices(robot);
  const [first, last] = [workingModes.at(1)?.[0] ?? 'all', workingModes[workingModes.length - 1][0]];
  return {
    id: 'combine',
    name: 'Combine workspaces',
    summary:
      'What the workspaces of two working modes, or of two robots, have in common, lack or cover together.',
    topic: 'Workspace',
    settings: [
      choice('operation', 'Operation', OPERATIONS),
      choice('first', 'First working mode', workingModes, first),
      choice(
        'robot',
        'Second robot',
        family.map(({ id, name }) => [id, name]),
        origin.type.id,
      ),
      choice('second', 'Second working mode', workingModes, last),
      axesSetting(robot, 'pose'),
      LIMITS,
      RESOLUTION,
    ],
    dependsOn: (question) => heldIn(sectionOf(robot, 'pose', question)),
    run(question) {
      const { words } = question;
      const other = buildLike(origin, family.find(({ id }) => id === words.robot) ?? origin.type);
      if (isRefusal(other)) return refuse(other.message, 'robot');
      const section = sectionOf(robot, 'pose', question);
      const mode = Math.min(section.mode, other.modes.length - 1);
      const { pose, elbows } = other.modes[mode];
      if (namesOf(pose).join() !== namesOf(section.variables).join())
        return refuse(
          `The poses of ${other.name} have other coordinates: ${namesOf(pose).join(', ')}.`,
          'robot',
        );
      if (words.second !== 'all' && words.second.length !== elbows.length)
        return refuse(`${other.name} has no working mode ${words.second}. Choose all.`, 'second');
      const [operation, name] = OPERATIONS.find(([value]) => value === words.operation) ?? OPERATIONS[0];
      const region = combined(
        workspaceOf(robot, section, countedIn(robot, question, 'first')),
        workspaceOf(other, { ...section, mode, variables: pose }, countedIn(other, question, 'second')),
        operation,
      );
      return reportsOn(region, effortOf(question), { name, section });
    },
  };
}
