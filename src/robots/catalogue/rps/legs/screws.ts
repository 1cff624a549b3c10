/* Poses as Study parameters and as finite screws. */
import { fromPose } from '../../../../geometry/dual-quaternion';
import type { Pose } from '../../../../geometry/pose';
import { cross } from '../../../../geometry/vector';
import { assemblyOf, directKinematics } from '../../../kinematics/solve';
import type { Robot } from '../../../model/robot';
import type { Study } from '../../../model/study';
import { finiteScrewOf, screwReport } from '../../../studies/finite-screw';
import { positiveFirst } from './chart';
import { columnsOf } from './reporting';

/** x0 to x3 and y0 to y3, with y = -(0, t) x / 2, |x| = 1 and the first part of x that is not zero positive. */
export const studyParameters = (pose: Pose): number[] => positiveFirst(fromPose(pose));

export const screwsStudy = (robotOf: () => Robot): Study => ({
  id: 'screws',
  name: 'Study parameters and finite screws',
  summary:
    "Every assembly on these leg lengths, and the one turn and slide that takes the base's frame to its platform's.",
  run({ configuration }) {
    const robot = robotOf();
    const { solutions, selfMotion } = directKinematics(robot, configuration.inputs);
    const shown = assemblyOf(robot, configuration)?.platform;
    const screw = shown && screwReport(shown, 1.5 * robot.size);
    return {
      facts: [
        { label: 'Assemblies', value: selfMotion ?? solutions.length },
        ...(shown ? [{ label: 'Study parameters', value: studyParameters(shown) }] : []),
        ...(screw?.facts ?? []),
      ],
      formulas: [{ label: 'Convention', latex: 'y = -\\tfrac12\\,(0, t)\\,x, \\quad x \\cdot y = 0' }],
      tables: [
        {
          title: 'Study parameters',
          columns: [...columnsOf('x0, x1, x2, x3'), ...columnsOf('y0, y1, y2, y3', 'length')],
          rows: solutions.map(({ platform }) => studyParameters(platform)),
          configurations: solutions,
        },
        {
          title: 'Finite screws, with their axes in Plücker coordinates',
          columns: [
            { label: 'Turn', quantity: 'angle' },
            ...columnsOf('Slide', 'length'),
            ...columnsOf('Axis x, Axis y, Axis z'),
            ...columnsOf('Moment x, Moment y, Moment z', 'length'),
          ],
          rows: solutions.map(({ platform }) => {
            const { angle, slide, direction, point } = finiteScrewOf(platform);
            return [angle, slide, ...direction, ...cross(point, direction)];
          }),
          configurations: solutions,
        },
      ],
      marks: screw?.marks,
    };
  },
});
