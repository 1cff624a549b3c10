/* The Cube's vertical Darboux motion: on equal legs it turns by 2u about the diagonal and slides along it with sin²u. */
import { movePoint } from '../../../../geometry/pose';
import { type Quaternion, rotationAbout } from '../../../../geometry/quaternion';
import { advance, ORIGIN, subtract, unit, type Vec3 } from '../../../../geometry/vector';
import type { Motion } from '../../../model/robot';
import { lengthSetting } from '../../../model/setting';
import type { Mark, Study } from '../../../model/study';
import { columnsOf, pointIn, pointSettings, sharesOf, sheet } from '../legs/reporting';
import { lineMarks } from '../legs/wrenches';
import { centreOf, type Cube, holding, legsOf, onDiagonal, poseAt } from './geometry';

const DIAGONAL = unit([1, 1, 1]);

/** A value of sin²u this near to 0 or 1 is there but for rounding. */
const AT_END = 1e-12;

const STEPS = 96;

export const darbouxOrientation = (u: number): Quaternion => rotationAbout(DIAGONAL, 2 * u);

const legAt = (cube: Cube, u: number): number => holding(cube, darbouxOrientation(u)).inputs[0];

/** The slide along the diagonal for each radian of turn. */
const pitchAt = ({ platform }: Cube, u: number): number => (2 / Math.sqrt(3)) * platform * Math.sin(2 * u);

/** Every u in (−π/2, π/2] at which the legs have this length. */
export function darbouxInverse({ base, platform }: Cube, leg: number): number[] {
  const radicand = 3 * base ** 2 - 2 * platform ** 2 + 3 * leg ** 2;
  const noise = AT_END * platform ** 2;
  if (radicand < -noise) return [];
  const roots = radicand > noise ? [Math.sqrt(radicand), -Math.sqrt(radicand)] : [0];
  return roots.flatMap((root) => {
    const squaredSine = (root - 3 * base + 2 * platform) / (4 * platform);
    if (Math.abs(squaredSine) <= AT_END) return [0];
    if (Math.abs(squaredSine - 1) <= AT_END) return [Math.PI / 2];
    if (squaredSine < 0 || squaredSine > 1) return [];
    const u = Math.asin(Math.sqrt(squaredSine));
    return [u, -u];
  });
}

/** The squared length is a parabola in sin²u, so it is extreme at the ends or at the vertex. */
function legRange(cube: Cube): number[] {
  const vertex = Math.max(0, 1 / 2 - (3 * cube.base) / (4 * cube.platform));
  return [legAt(cube, Math.asin(Math.sqrt(vertex))), legAt(cube, Math.PI / 2)];
}

export const darbouxMotion = (cube: Cube): Motion => ({
  id: 'darboux',
  name: 'Vertical Darboux motion',
  at: (share) => holding(cube, darbouxOrientation(Math.PI * share)),
  stages: [
    { name: 'Rising along the diagonal', from: 0 },
    { name: 'Sinking back', from: 0.5 },
  ],
});

function darbouxMarks(cube: Cube, chosen: Vec3): Mark[] {
  const carried = (point: Vec3, share: number): Vec3 =>
    movePoint(poseAt(cube, darbouxOrientation(Math.PI * share)), point);
  const pathOf = (point: Vec3): Vec3[] => sharesOf(STEPS).map((share) => carried(point, share));
  const { balls } = legsOf(cube);
  const centre = centreOf(cube);
  const ruling = subtract(balls[0], centre);
  return [
    ...balls.map((ball, colour): Mark => ({
      name: "Balls' ellipses",
      colour,
      shape: 'curve',
      points: pathOf(ball),
    })),
    { name: "The point's path", colour: 'accent', shape: 'curve', points: pathOf(chosen) },
    {
      name: 'Right conoid',
      colour: 'muted',
      ...sheet((share, out) => carried(advance(centre, ruling, out), share), STEPS, 4),
    },
    ...lineMarks(
      'Both axodes',
      'warning',
      [{ point: ORIGIN, direction: DIAGONAL }],
      Math.max(cube.base, cube.platform),
    ),
  ];
}

export const darbouxStudy = (cube: Cube): Study => ({
  id: 'darboux',
  name: 'Vertical Darboux motion',
  summary:
    "With equal legs the platform can screw along the cube's diagonal. Its points run on ellipses, and a line from its centre sweeps a right conoid.",
  standing: true,
  settings: [
    {
      ...lengthSetting('leg', 'Length of all three legs', legAt(cube, Math.PI / 6)),
      must: 'not be negative',
    },
    ...pointSettings('Point of the platform', [-cube.platform, cube.platform / 2, 0]),
  ],
  run({ numbers }) {
    const found = darbouxInverse(cube, numbers.leg);
    const along = sharesOf(STEPS).map((share) => Math.PI * share);
    const slideAt = (u: number): number => Math.sqrt(3) * poseAt(cube, darbouxOrientation(u)).position[0];
    return {
      facts: [
        { label: 'Poses of the motion with this leg length', value: found.length },
        { label: 'Shortest and longest legs', value: legRange(cube), quantity: 'length' },
        { label: 'Stroke along the diagonal', value: slideAt(Math.PI / 2), quantity: 'length' },
        { label: 'Fixed and moving axode: the line through the origin along', value: onDiagonal(1) },
      ],
      formulas: [
        { label: 'Turn', latex: 'x = \\left(\\cos u,\\ \\tfrac{\\sin u}{\\sqrt3}\\,(1, 1, 1)\\right)' },
        { label: 'Slide', latex: 't = \\tfrac43 h_1 \\sin^2 u\\,(1, 1, 1)' },
        {
          label: 'From the leg length',
          latex: '\\sin^2 u = \\frac{\\pm\\sqrt{3h_0^2 - 2h_1^2 + 3r^2} - 3h_0 + 2h_1}{4h_1}',
        },
      ],
      tables: [
        {
          title: 'Poses with this leg length',
          columns: [...columnsOf('u, Turn', 'angle'), ...columnsOf('Slide, Instantaneous pitch', 'length')],
          rows: found.map((u) => [u, 2 * u, slideAt(u), pitchAt(cube, u)]),
          configurations: found.map((u) => holding(cube, darbouxOrientation(u))),
        },
      ],
      plots: [
        {
          title: 'Along the motion',
          along: { label: 'Turn', quantity: 'angle', values: along.map((u) => 2 * u) },
          curves: [
            { label: 'Leg length', quantity: 'length', values: along.map((u) => legAt(cube, u)) },
            { label: 'Slide', quantity: 'length', values: along.map(slideAt) },
            { label: 'Instantaneous pitch', quantity: 'length', values: along.map((u) => pitchAt(cube, u)) },
          ],
        },
      ],
      marks: darbouxMarks(cube, pointIn(numbers)),
    };
  },
});
