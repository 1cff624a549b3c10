import type { Workbench } from '../workbench';

// PLACEHOLDER
export const ROBOTS_WORKBENCH: Workbench = {
  name: 'Robots',
  TaskPanel: () => null,
  Guidance: () => null,
  Choices: () => null,
  commands: [],
};
