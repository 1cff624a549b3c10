import { advance, scale, type Vec3 } from '../../../../geometry/vector';
import type { Fact, Mark, Report, Study } from '../../../model/study';
import { constantsOf } from '../architecture';
import type { Machine } from './machine';

const SINGULAR = {
  LO: '(p_z + r\\, i_z)\\,\\bigl[p_z (\\alpha i_x + \\beta i_y) - i_z (\\alpha p_x + \\beta p_y + \\gamma)\\bigr] = 0',
  LP: 'i_z\\,\\bigl[p_z (\\alpha i_x + \\beta i_y - 1) - i_z (\\alpha p_x + \\beta p_y + \\gamma)\\bigr] = 0',
};

export const classStudy = (machine: Machine): Study => ({
  id: 'pentapod-class',
  name: 'Class of the design',
  summary:
    'Whether the singularities are linear in the orientation (LO) or in the position (LP), so that the distance to them has a closed form.',
  topic: 'Singularities',
  standing: true,
  run: () => classReport(machine),
});

function classReport({ design, architecture }: Machine): Report {
  const { meanOffset, spread, centre, size } = design;
  const metric: Fact[] = [
    { label: 'Mean offset, J', value: meanOffset, quantity: 'length' },
    { label: 'Mean square offset, R', value: spread ** 2 + meanOffset ** 2, unit: 'L²' },
  ];
  if (architecture.class === 'general')
    return {
      facts: [
        { label: 'Class', value: 'General' },
        { label: 'Singular poses', value: 'A cubic that does not split. Bounds give its safe balls.' },
        ...metric,
      ],
    };
  const [alpha, beta, gamma] = constantsOf(design, architecture.factors);
  const constants: Fact = { label: 'α, β, γ', value: [alpha, beta, gamma] };
  const formulas = [{ label: 'Singular, for the axis i through p', latex: SINGULAR[architecture.class] }];
  if (architecture.class === 'LP')
    return {
      facts: [
        { label: 'Class', value: 'LP' },
        { label: 'Because', value: 'Every leg’s offset is α x + β y + γ at its base point.' },
        constants,
        ...metric,
      ],
      formulas,
    };
  const steepness = Math.hypot(alpha, beta);
  const across = scale([alpha, beta, 0], 1 / steepness);
  const foot = advance(centre, across, -(alpha * centre[0] + beta * centre[1] + gamma) / steepness);
  const along: Vec3 = [-across[1], across[0], 0];
  const points = [-1.5, 1.5].map((reach) => advance(foot, along, reach * size));
  const line: Mark = { shape: 'curve', name: 'The base line', colour: 'warning', dashed: true, points };
  return {
    facts: [
      { label: 'Class', value: `LO, type ${architecture.type}` },
      {
        label: 'Because',
        value: `The ${5 - architecture.type} legs whose offset is not r stand on the line α x + β y + γ = 0.`,
      },
      { label: 'Singular where', value: 'The axis meets that line, or the anchor at r lies in the base.' },
      { label: 'Offset r', value: architecture.hub, quantity: 'length' },
      constants,
      ...metric,
    ],
    formulas,
    marks: [line],
  };
}
