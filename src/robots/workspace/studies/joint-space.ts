/* The joint space by number of direct solutions. */
import type { Robot } from '../../model/robot';
import type { Study } from '../../model/study';
import { axesSetting, heldIn, type Section, sectionOf } from '../../spaces/section';
import { keepsLimits } from '../../spaces/settings';
import { jointSpaceOf } from '../counting/spaces';
import { reportsOn } from './report';
import { effortOf, LIMITS, operationModeOf, operationModeSettings, RESOLUTION } from './settings';

export const jointSpaceStudy = (robot: Robot): Study => ({
  id: 'joint-space',
  name: 'Joint space',
  summary: 'The inputs at which the robot can be assembled, coloured by the number of assemblies.',
  topic: 'Workspace',
  settings: [
    axesSetting(robot, 'inputs'),
    ...operationModeSettings(robot, [['all', 'All together']]),
    LIMITS,
    RESOLUTION,
  ],
  dependsOn: (question) => heldIn(sectionOf(robot, 'inputs', question)),
  run(question) {
    const { mode } = question.words;
    const section = sectionOf(robot, 'inputs', question);
    const modes = mode === 'all' ? robot.modes.map((_, index) => index) : [operationModeOf(question)];
    const region = jointSpaceOf(robot, section, modes, keepsLimits(question));
    return reportsOn(region, effortOf(question), { name: 'Joint space', section, counts: 'direct' });
  },
});

/**
 * For three sliders on parallel rails. Moving them together only carries the platform along, so the slice with the
 * first at zero is the map over their differences. `reach` is more than any two can differ by.
 */
export const differencesSection = (robot: Robot, reach: number): Section => ({
  mode: 0,
  of: 'inputs',
  variables: robot.inputs.map((input, i) => ({ ...input, label: `ρ${i + 1} − ρ1`, range: [-reach, reach] })),
  axes: [1, 2],
  through: [0, 0, 0],
});

export const differencesStudy = (robotOf: () => Robot, reach: number): Study => ({
  id: 'slider-differences',
  name: 'Joint space by differences',
  summary:
    'The assemblies over ρ2 − ρ1 and ρ3 − ρ1. No motion in this mode leads from one piece to another, or through a hole.',
  topic: 'Workspace',
  standing: true,
  settings: [RESOLUTION],
  run(question) {
    const robot = robotOf();
    const section = differencesSection(robot, reach);
    return reportsOn(jointSpaceOf(robot, section, [0], false), effortOf(question), {
      name: 'Joint space by differences',
      section,
      counts: 'direct',
      // The axes are not the inputs themselves, so the configuration is no point to drag in them.
      amend: (report) => ({ ...report, space: report.space && { ...report.space, chart: undefined } }),
    });
  },
});
