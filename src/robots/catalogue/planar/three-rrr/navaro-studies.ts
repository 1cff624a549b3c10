import type { PlanarPose } from '../../../../four-bar/dyads/plane';
import { refuse } from '../../../model/setting';
import type { Study } from '../../../model/study';
import { configurationAt, planarPoseOf } from '../legs/assemble';
import { ACTUATION_MODES, conditioningOf, drivenAngles, encoderOffsets, stanceAt } from './actuation';
import { assembliesLike } from './clutches/homing';
import { FROBENIUS, perLeg, USABLE_SETTING } from './clutches/machine';
import type { Triangles } from './triangles';

export const actuationStudy = (triangles: Triangles, present: string): Study => ({
  id: 'actuation',
  name: 'Actuation modes',
  summary: `How well each of the eight modes holds this pose, and what a switch to it adds to each encoder. The ${FROBENIUS} is the thesis’s measure, and differs from the conditioning gauge.`,
  settings: [USABLE_SETTING],
  run({ configuration, numbers }) {
    const stance = stanceAt(triangles, planarPoseOf(configuration.pose));
    if (!stance) return refuse('A leg is fully stretched, so no mode can move it. Bring the platform back.');
    const rated = ACTUATION_MODES.map((mode) => ({ mode, conditioning: conditioningOf(stance, mode) }));
    const usable = rated.filter(({ conditioning }) => conditioning >= numbers.usable).map(({ mode }) => mode);
    const best = rated.reduce((a, b) => (b.conditioning > a.conditioning ? b : a));
    return {
      facts: [
        { label: `${FROBENIUS} in ${present}`, value: conditioningOf(stance, present) },
        { label: 'Best mode', value: best.mode },
        { label: 'Usable modes', value: usable.join(', ') || 'None' },
      ],
      tables: [
        {
          title: `Switching from ${present}`,
          columns: [{ label: 'Mode' }, { label: FROBENIUS }, { label: 'Usable' }, ...perLeg('Offset')],
          rows: rated.map(({ mode, conditioning }) => [
            mode,
            conditioning,
            usable.includes(mode) ? 'yes' : 'no',
            ...encoderOffsets(stance, present, mode),
          ]),
        },
      ],
    };
  },
});

export const homingStudy = (triangles: Triangles, home: PlanarPose, present: string): Study => ({
  id: 'home',
  name: 'Home assemblies',
  summary:
    'Homing sets the three cranks, which leaves more than one assembly. The knees’ sensors tell them apart.',
  standing: true,
  run() {
    const homed = stanceAt(triangles, home);
    if (!homed) return refuse('The legs do not reach the home pose. Lengthen the links.');
    const cranks = drivenAngles(homed, 'ttt');
    const found = assembliesLike(triangles, homed);
    return {
      facts: [
        { label: 'Cranks at home', value: cranks, quantity: 'angle' },
        { label: 'Assemblies in the working mode', value: found.length },
      ],
      tables: [
        {
          title: 'Assemblies',
          columns: [
            { label: 'x', quantity: 'length' },
            { label: 'y', quantity: 'length' },
            { label: 'Angle', quantity: 'angle' },
            ...perLeg('Knee'),
          ],
          rows: found.map(({ pose, stance }) => [
            ...pose.position,
            pose.angle,
            ...drivenAngles(stance, 'ddd'),
          ]),
          configurations: found.map(({ pose, stance }) =>
            configurationAt(pose, drivenAngles(stance, present)),
          ),
        },
      ],
    };
  },
});
