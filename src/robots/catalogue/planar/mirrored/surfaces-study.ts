import type { Stepwise } from '../../../../math/stepwise';
import type { Configuration } from '../../../model/robot';
import { choice } from '../../../model/setting';
import type { Question, Report, Study, Table } from '../../../model/study';
import { configurationAt, planarPoseOf } from '../legs/assemble';
import { betaSurfaces, cuspCountMap } from './beta-maps';
import {
  betasOf,
  cuspsInSlice,
  cuspsOf,
  deltoidAt,
  isInSlice,
  levelOf,
  type MirrorCusp,
  type Slice,
  squaredLegsAt,
} from './deltoid';
import { aspectOf, type Glide, glideOf, glidesWith, labelOf, poseOfGlide, type Triangle } from './glide';
import { assembliesTable } from './glide-study';
import {
  criticalSlice,
  criticalSurfaces,
  deltoidSlice,
  type Picture,
  type Scene,
  singularSurfaces,
} from './pictures';

const VIEWS = {
  deltoid: 'The deltoid: a slice of the joint space',
  curves: 'A slice of the poses',
  critical: 'Critical surfaces in ψ, r, g',
  singular: 'Singular surfaces in squared legs',
  counts: 'Cusp counts over d, h',
  betas: 'Thresholds β over d, h',
};

const FORMULAS = [
  {
    label: 'Two axes merge, with c = cos ψ and s = sin ψ',
    latex:
      '\\begin{aligned} r = \\tfrac{c}{h} \\bigl[ & (h^2 + bd - d^2)\\,cs \\\\ & + (2d - b)\\,hc^2 + (b - d)\\,h \\bigr] \\end{aligned}',
  },
  { label: "The deltoid's coordinates", latex: '\\delta_i = (\\rho_i^2 - \\rho_1^2)/4' },
  { label: 'Cusps', latex: '\\tan 3\\psi = \\frac{d^2 - bd - h^2}{(b - 2d)\\,h}, \\quad \\beta = 4r^2' },
];

/** r and g are drawn to at least this many sizes of the robot. */
const REACH = 1.25;

function cuspTable(triangle: Triangle, slice: Slice): Table {
  const holds = ({ psi, r }: MirrorCusp): boolean => isInSlice(triangle, slice, psi, r);
  function configurationOf({ psi, r }: MirrorCusp): Configuration {
    const g = Math.sqrt(
      (slice.level - levelOf(squaredLegsAt(triangle, psi, r, 0), slice.legs)) / (4 * slice.legs),
    );
    return configurationAt(poseOfGlide({ psi, r, g }), squaredLegsAt(triangle, psi, r, g).map(Math.sqrt));
  }
  const cusps = cuspsOf(triangle);
  return {
    title: 'Cusps',
    columns: [
      { label: 'Cusp' },
      { label: 'ψ', quantity: 'angle' },
      { label: 'r', quantity: 'length' },
      ...['δ₂', 'δ₃', 'β', 'In the slice'].map((label) => ({ label })),
    ],
    rows: cusps.map((cusp, k) => [
      k + 1,
      cusp.psi,
      cusp.r,
      ...deltoidAt(triangle, cusp.psi).slice(0, 2),
      cusp.beta,
      holds(cusp) ? 'Yes' : 'No',
    ]),
    configurations: cusps.map((cusp) => (holds(cusp) ? configurationOf(cusp) : undefined)),
  };
}

function* pictureOf(view: string, scene: Scene, firstSquared: number): Stepwise<Picture> {
  if (view === 'counts') return yield* cuspCountMap(scene.triangle, firstSquared);
  if (view === 'betas') return betaSurfaces(scene.triangle);
  if (view === 'critical') return criticalSurfaces(scene);
  if (view === 'singular') return singularSurfaces(scene);
  return view === 'curves' ? criticalSlice(scene) : deltoidSlice(scene);
}

function* run(
  triangle: Triangle,
  size: number,
  { configuration, numbers, words }: Question,
): Stepwise<Report> {
  const { pose, inputs } = configuration;
  const squared = inputs.map((leg) => leg * leg);
  // The thresholds are values of ρ₁², so their maps know no other slice.
  const legs = words.slice === 'nu' && words.view !== 'counts' ? 3 : 1;
  const slice: Slice = { legs, level: numbers.level || levelOf(squared, legs) };
  const present = glideOf(planarPoseOf(pose));
  const labelAt = ({ psi }: Glide): number | undefined => labelOf(triangle, inputs, psi);
  const assemblies = glidesWith(triangle, inputs).map((glide) => ({
    ...glide,
    tag: `${['−', '', '+'][aspectOf(triangle, glide) + 1]}${labelAt(glide) ?? ''}`,
  }));
  const farthest = Math.max(Math.sqrt(slice.level) / 2, inputs[0] / 2, size);
  const scene = { triangle, reach: REACH * size * Math.ceil(farthest / size), slice, present, assemblies };
  return {
    facts: [
      { label: `Slice at ${legs === 1 ? 'ρ₁²' : 'ν'}`, value: slice.level, unit: 'L²' },
      { label: 'Cusps in the slice', value: cuspsInSlice(triangle, slice).length },
      { label: 'Thresholds β', value: betasOf(triangle), unit: 'L²' },
      { label: 'Aspect', value: aspectOf(triangle, present) },
      { label: 'Label', value: labelAt(present) ?? 'On the deltoid' },
    ],
    certainty: {
      level: 'limited by resolution',
      because:
        'The numbers are closed forms, worked out in floating point. The pictures are samples of them.',
    },
    formulas: FORMULAS,
    tables: [cuspTable(triangle, slice), assembliesTable(triangle, inputs)],
    ...(yield* pictureOf(words.view, scene, slice.level)),
  };
}

export const surfacesStudy = (triangle: Triangle, size: number): Study => ({
  id: 'mirrored-singularities',
  name: 'Deltoid and labels',
  topic: 'Singularities',
  summary:
    "Within the deltoid each aspect holds three assemblies. An assembly's label is the arc that it survives crossing, and 0 outside.",
  settings: [
    choice('view', 'Picture', Object.entries(VIEWS)),
    choice('slice', 'Slice at a fixed', [
      ['rho1', 'ρ₁²'],
      ['nu', 'ν, the sum of the squared legs'],
    ]),
    {
      kind: 'number',
      quantity: 'number',
      name: 'level',
      label: 'Its value (0: the present one)',
      initial: 0,
      must: 'not be negative',
    },
  ],
  run: (question) => run(triangle, size, question),
});
