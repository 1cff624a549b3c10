import type { Robot } from '../../../model/robot';
import type { Study } from '../../../model/study';
import type { Architecture } from '../architecture';
import type { Design } from '../design';
import { terrainOf } from '../distance/terrain';
import type { Terrain } from '../optimiser/terrain';
import { classStudy } from './class-study';
import { coverStudy } from './cover-study';
import { limitStudy } from './limit-study';
import type { Machine } from './machine';
import { optimiserStudy } from './optimiser-study';
import { pedalStudy } from './pedal-study';

export function pentapodStudies(robot: Robot, design: Design, architecture: Architecture): Study[] {
  let terrain: Terrain | undefined;
  const machine: Machine = {
    robot,
    design,
    architecture,
    terrain: () => (terrain ??= terrainOf(design, architecture)),
  };
  return [pedalStudy, limitStudy, classStudy, coverStudy, optimiserStudy].map((study) => study(machine));
}
