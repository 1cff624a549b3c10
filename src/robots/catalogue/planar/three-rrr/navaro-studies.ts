import type { PlanarPose } from '../../../../four-bar/dyads/plane';
import { refuse } from '../../../model/setting';
import type { Study, Table } from '../../../model/study';
import { configurationAt, planarPoseOf } from '../legs/assemble';
import type { Hold } from '../solver/hold';
import { posesUnder } from '../solver/poses';
import { ACTUATION_MODES, conditioningOf, drivenAngles, encoderOffsets, stanceAt, USABLE } from './actuation';
import { legsBetween, type Triangles } from './triangles';

/** Crank angles that differ by more belong to another working mode. */
const SAME_CRANK = 1e-6;

const perLeg = (label: string): Table['columns'] =>
  [1, 2, 3].map((number) => ({ label: `${label} ${number}`, quantity: 'angle' }));

export const actuationStudy = (triangles: Triangles, present: string): Study => ({
  id: 'actuation',
  name: 'Actuation modes',
  summary: 'How well each of the eight modes holds this pose, and what a switch to it adds to each encoder.',
  settings: [
    {
      kind: 'number',
      quantity: 'number',
      name: 'usable',
      label: 'Least conditioning',
      initial: USABLE,
      range: [0, 1],
    },
  ],
  run({ configuration, numbers }) {
    const stance = stanceAt(triangles, planarPoseOf(configuration.pose));
    if (!stance) return refuse('A leg is fully stretched, so no mode can move it. Bring the platform back.');
    const rated = ACTUATION_MODES.map((mode) => ({ mode, conditioning: conditioningOf(stance, mode) }));
    const usable = rated.filter(({ conditioning }) => conditioning >= numbers.usable).map(({ mode }) => mode);
    const best = rated.reduce((a, b) => (b.conditioning > a.conditioning ? b : a));
    return {
      facts: [
        { label: `Frobenius conditioning in ${present}`, value: conditioningOf(stance, present) },
        { label: 'Best mode', value: best.mode },
        { label: 'Usable modes', value: usable.join(', ') || 'None' },
      ],
      tables: [
        {
          title: `Switching from ${present}`,
          columns: [{ label: 'Mode' }, { label: 'Conditioning' }, { label: 'Usable' }, ...perLeg('Offset')],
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
    const holds = legsBetween(triangles, () => '[R]RR').map(({ platform }, leg): Hold => ({
      kind: 'circle',
      fixed: homed.legs[leg].knee,
      moving: platform.anchor,
      measure: platform.link,
    }));
    const cranks = drivenAngles(homed, 'ttt');
    const found = posesUnder(holds).poses.flatMap((pose) => {
      const stance = stanceAt(triangles, pose);
      const fits = stance?.legs.every(
        ({ theta }, leg) => Math.abs(Math.sin((theta - cranks[leg]) / 2)) < SAME_CRANK,
      );
      return stance && fits ? [{ pose, stance }] : [];
    });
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
