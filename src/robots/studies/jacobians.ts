/* The algebra of one configuration: the Jacobians of the constraints, and the pose as a screw and as Study parameters. */
import { fromPose } from '../../geometry/dual-quaternion';
import { determinant } from '../../math/dense/lu';
import type { Matrix } from '../../math/dense/matrix';
import { svd } from '../../math/dense/svd';
import { conditionOf, jacobiansOf } from '../kinematics/condition';
import { slackAt } from '../kinematics/polish';
import { gaugesAt, linearise, systemOf } from '../kinematics/system';
import type { Configuration, Robot, Variable } from '../model/robot';
import { type Refusal, refuse } from '../model/setting';
import type { Fact, Report, Study, Table } from '../model/study';
import { valuesOf } from '../model/variables';
import { screwReport } from './finite-screw';

export const jacobiansStudy = (robot: Robot): Study => ({
  id: 'jacobians',
  name: 'Jacobians',
  summary:
    'The derivatives of the constraints: A by the pose and the passive variables, and B by the inputs. ' +
    'Also the pose as one screw motion from the base frame.',
  run: ({ configuration }) => reportOn(robot, configuration),
});

function reportOn(robot: Robot, configuration: Configuration): Report | Refusal {
  const system = systemOf(robot, configuration.mode);
  const values = valuesOf(configuration);
  const [jacobians, point] = [jacobiansOf(robot, configuration), linearise(system, values)];
  const platform = gaugesAt(system, values)?.platform;
  if (!jacobians || !point || !platform)
    return refuse('The equations have no value in this configuration. Move the robot.');
  const { A, B } = jacobians;
  const { mode, unknowns } = system;
  const { conditioning, margins, singularity } = conditionOf(robot, configuration);
  const rank = (columns: readonly number[]): string =>
    `${columns.length - slackAt(point, columns).length} of ${columns.length}`;
  const screw = screwReport(platform, robot.size);
  return {
    facts: [
      { label: 'Singularity', value: singularity ?? 'none' },
      { label: 'Conditioning', value: conditioning },
      { label: 'Margin to a parallel singularity', value: margins.parallel },
      { label: 'Margin to a serial singularity', value: margins.serial },
      ...factsOf('A', A, rank(unknowns.direct)),
      ...factsOf('B', B, rank(unknowns.all.slice(unknowns.direct.length))),
      ...screw.facts,
      { label: 'Study parameters, as p − ½ ε v p', value: fromPose(platform) },
    ],
    tables: [tableOf('A', A, [...mode.pose, ...mode.passive]), tableOf('B', B, robot.inputs)],
    marks: screw.marks,
  };
}

/** With passive variables B has more rows than columns, and no determinant. */
const factsOf = (name: string, matrix: Matrix, rank: string): Fact[] => [
  ...(matrix.length === matrix[0].length ? [{ label: `det ${name}`, value: determinant(matrix) }] : []),
  { label: `Rank of ${name}`, value: rank },
  { label: `Singular values of ${name}`, value: svd(matrix).values },
];

const tableOf = (title: string, matrix: Matrix, variables: readonly Variable[]): Table => ({
  title,
  columns: [{ label: 'Constraint' }, ...variables.map(({ name }) => ({ label: `∂/∂${name}` }))],
  rows: matrix.map((row, i) => [`F${i + 1}`, ...row]),
});
