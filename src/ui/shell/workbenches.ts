import type { WorkbenchKind } from '../../store/workbenches';
import { CURVE_WORKBENCH } from '../curve/workbench';
import { FOUR_BAR_WORKBENCH } from '../four-bar/workbench';
import { MOTION_WORKBENCH } from '../motion/workbench';
import { POSES_WORKBENCH } from '../poses/workbench';
import { ROBOTS_WORKBENCH } from '../robots/workbench';
import type { Workbench } from '../workbench';

/** In the order of their tabs. */
export const WORKBENCHES: Record<WorkbenchKind, Workbench> = {
  poses: POSES_WORKBENCH,
  curve: CURVE_WORKBENCH,
  motion: MOTION_WORKBENCH,
  'four-bar': FOUR_BAR_WORKBENCH,
  robots: ROBOTS_WORKBENCH,
};

export const WORKBENCH_KINDS = Object.keys(WORKBENCHES) as WorkbenchKind[];
