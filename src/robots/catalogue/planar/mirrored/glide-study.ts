import { along, leftOf, middleOf, plus, type Point, scaled, towards } from '../../../../four-bar/dyads/plane';
import type { Mark, Study, Table } from '../../../model/study';
import { polynomialLatex } from '../latex';
import { configurationAt, planarPoseOf } from '../legs/assemble';
import { lifted } from '../legs/draw';
import {
  aspectOf,
  axisAngles,
  criticalOffset,
  cubicOf,
  excessesOf,
  type Glide,
  glideOf,
  glidesWith,
  labelOf,
  poseOfGlide,
  type Triangle,
} from './glide';

export const cornersOf = ({ b, d, h }: Triangle): Point[] => [
  [0, 0],
  [b, 0],
  [d, h],
];

function marksOf(triangle: Triangle, { psi, r, g }: Glide, size: number): Mark[] {
  const [normal, way] = [towards(psi), leftOf(towards(psi))];
  const reflected = cornersOf(triangle).map((corner) =>
    plus(corner, scaled(normal, 2 * (r - along(normal, corner)))),
  );
  const middle = along(way, middleOf(reflected)) + g;
  const ends = [-1, 1].map((side) =>
    plus(scaled(normal, r), scaled(way, middle + side * (size + Math.abs(g)))),
  );
  const outline = [...reflected, reflected[0]].map((corner) => lifted(corner));
  return [
    { shape: 'curve', name: 'Mirror axis', colour: 'accent', points: ends.map((end) => lifted(end)) },
    { shape: 'curve', name: 'The base, mirrored', colour: 'muted', dashed: true, points: outline },
    ...reflected.map((corner): Mark => ({
      shape: 'arrow',
      name: 'Slide',
      colour: 'muted',
      from: lifted(corner),
      to: lifted(plus(corner, scaled(way, 2 * g))),
    })),
  ];
}

const labelAt = (triangle: Triangle, inputs: readonly number[], { psi }: Glide): number | string =>
  labelOf(triangle, inputs, psi) ?? 'On the deltoid';

export function assembliesTable(triangle: Triangle, inputs: readonly number[]): Table {
  const glides = glidesWith(triangle, inputs);
  return {
    title: 'Assemblies',
    columns: [
      { label: 'ψ', quantity: 'angle' },
      { label: 'r', quantity: 'length' },
      { label: 'g', quantity: 'length' },
      { label: 'Aspect' },
      { label: 'Label' },
    ],
    rows: glides.map((each) => [
      each.psi,
      each.r,
      each.g,
      aspectOf(triangle, each),
      labelAt(triangle, inputs, each),
    ]),
    configurations: glides.map((each) => configurationAt(poseOfGlide(each), inputs)),
  };
}

export const glideStudy = (triangle: Triangle, size: number): Study => ({
  id: 'glide',
  name: 'Glide coordinates',
  summary:
    'The platform is the base, mirrored in an axis and slid along it. A cubic gives the axis, and a square root the slide.',
  run({ configuration: { pose, inputs } }) {
    const glide = glideOf(planarPoseOf(pose));
    return {
      facts: [
        { label: 'Normal of the axis, ψ', value: glide.psi, quantity: 'angle' },
        { label: 'Offset of the axis, r', value: glide.r, quantity: 'length' },
        { label: 'Half the slide, g', value: glide.g, quantity: 'length' },
        {
          label: 'Singular at g = 0, and at r =',
          value: criticalOffset(triangle, glide.psi),
          quantity: 'length',
        },
        { label: 'Aspect', value: aspectOf(triangle, glide) },
        { label: 'Label', value: labelAt(triangle, inputs, glide) },
        { label: 'δ₂, δ₃', value: excessesOf(inputs) },
        { label: 'Sum of the squared legs, ν', value: Math.hypot(...inputs) ** 2 },
        { label: 'Real roots ψ of the cubic', value: axisAngles(triangle, inputs), quantity: 'angle' },
      ],
      formulas: [
        { label: 'The cubic, in t = tan ψ', latex: polynomialLatex(cubicOf(triangle, inputs), 't') },
        { label: 'The slide', latex: 'g = \\pm\\sqrt{\\rho_1^2/4 - r^2}' },
      ],
      tables: [assembliesTable(triangle, inputs)],
      marks: marksOf(triangle, glide, size),
    };
  },
});
