/* A 3-RPS cannot tilt without shifting sideways: its centre goes twice round a circle as the tilt goes round once. */
import { length, type Vec3 } from '../../../../geometry/vector';
import { TURN } from '../../../../math/angle';
import type { Configuration, Motion } from '../../../model/robot';
import type { Study } from '../../../model/study';
import { lengthsOf } from '../legs/legs';
import { columnsOf, sharesOf } from '../legs/reporting';
import { configurationOf, MODES, stanceIn } from './modes';
import { legsIn, platformPose, type Stance, type Tripod } from './tripod';

/** A platform that leans less than this shifts too little to be seen, so the motion leans it this far. */
const VISIBLE_TILT = Math.PI / 4;

/** A passive part below this is at the junction of the modes, to within what a double root is known to. */
const UPSIDE_DOWN = 1e-6;

const SAMPLES = sharesOf(96);

const tiltOf = ({ x, y, rest }: Stance): number => 2 * Math.atan2(Math.hypot(x, y), Math.abs(rest));

const leaning = (stance: Stance, tilt: number, azimuth: number): Stance => ({
  ...stance,
  x: Math.sin(tilt / 2) * Math.cos(azimuth),
  y: Math.sin(tilt / 2) * Math.sin(azimuth),
  rest: Math.cos(tilt / 2),
});

const holding = (tripod: Tripod, stance: Stance): Configuration =>
  configurationOf(stance, lengthsOf(legsIn(tripod, stance)));

export const parasiticMotion = (tripod: Tripod): Motion => ({
  id: 'parasitic',
  name: 'Wobble, with its parasitic shift',
  at(share, from) {
    const stance = stanceIn(from);
    const tilt = Math.max(tiltOf(stance), VISIBLE_TILT);
    return holding(tripod, leaning(stance, tilt, Math.atan2(stance.y, stance.x) + TURN * share));
  },
});

export const parasiticStudy = (tripod: Tripod): Study => ({
  id: 'parasitic',
  name: 'Operation mode and parasitic motion',
  summary:
    'Which of its two kinds of motion the platform is in, and the sideways shift that comes with its tilt.',
  run({ configuration }) {
    const stance = stanceIn(configuration);
    const centreOf = (other: Stance): Vec3 => platformPose(tripod.platform, other).position;
    const shiftOf = (other: Stance): number => length(centreOf({ ...other, height: 0 }));
    const [centre, tilt] = [centreOf(stance), tiltOf(stance)];
    const onAxis: Vec3 = [0, 0, stance.height];
    const circleAt = (lean: number): Vec3[] =>
      SAMPLES.map((share) => centreOf(leaning(stance, lean, Math.PI * share)));
    const tilts = SAMPLES.map((share) => Math.PI * share);
    const twins = MODES.map(({ torsion }) => holding(tripod, { ...stance, torsion }));
    const junction = Math.abs(stance.rest) < UPSIDE_DOWN;
    return {
      facts: [
        {
          label: 'Operation mode',
          value: junction
            ? 'Both: they meet where the platform is upside down'
            : MODES[configuration.mode].name,
        },
        { label: 'Tilt', value: tilt, quantity: 'angle' },
        { label: 'Further tilt to the other mode', value: Math.PI - tilt, quantity: 'angle' },
        { label: 'Parasitic shift (x, y)', value: centre.slice(0, 2), quantity: 'length' },
        { label: 'Distance from the axis', value: shiftOf(stance), quantity: 'length' },
        { label: 'Greatest possible shift', value: tripod.platform, quantity: 'length' },
      ],
      formulas: [
        { label: 'The two modes', latex: 'q_1 q_4 = 0' },
        { label: 'The shift, in both', latex: 'x = h\\,(q_2^2 - q_3^2), \\quad y = -2h\\,q_2 q_3' },
      ],
      tables: [
        {
          title: 'This height and tilt in each mode',
          columns: [{ label: 'Mode' }, ...columnsOf('Leg 1, Leg 2, Leg 3', 'length')],
          rows: twins.map(({ mode, inputs }) => [MODES[mode].name, ...inputs]),
          configurations: twins,
        },
      ],
      plots: [
        {
          title: 'Parasitic shift',
          along: { label: 'Tilt', quantity: 'angle', values: tilts },
          curves: [
            {
              label: 'Distance from the axis',
              quantity: 'length',
              values: tilts.map((lean) => shiftOf(leaning(stance, lean, 0))),
            },
          ],
        },
      ],
      marks: [
        { name: 'Axis', colour: 'muted', shape: 'curve', points: [[0, 0, 0], onAxis], dashed: true },
        { name: 'Parasitic shift', colour: 'warning', shape: 'arrow', from: onAxis, to: centre },
        { name: 'Centre at this tilt', colour: 'accent', shape: 'curve', points: circleAt(tilt) },
        { name: 'Greatest shift', colour: 'muted', shape: 'curve', points: circleAt(Math.PI), dashed: true },
      ],
    };
  },
});
