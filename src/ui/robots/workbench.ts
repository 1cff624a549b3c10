import { lazy } from 'react';
import type { Workbench } from '../workbench';

export const ROBOTS_WORKBENCH: Workbench = {
  name: 'Robots',
  TaskPanel: lazy(() => import('./panel/RobotPanel')),
  Guidance: lazy(() => import('./RobotGuidance')),
  views: {
    Inspector: lazy(() => import('./inspector/RobotInspector')),
    Timeline: lazy(() => import('./timeline/RobotTimeline')),
    Strip: lazy(() => import('./RobotStrip')),
    Exports: lazy(() => import('./RobotExports')),
  },
  commands: [],
};
