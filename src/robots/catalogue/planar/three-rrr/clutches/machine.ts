/* What the studies of the NaVARo's clutches know of it. */
import type { PlanarPose } from '../../../../../four-bar/dyads/plane';
import type { Configuration, Robot, Variable } from '../../../../model/robot';
import type { NumberSetting } from '../../../../model/setting';
import type { Mark } from '../../../../model/study';
import { configurationAt } from '../../legs/assemble';
import { drivenAngles, USABLE } from '../actuation';
import type { Triangles } from '../triangles';
import type { Posed } from './homing';

export interface Navaro {
  readonly triangles: Triangles;
  readonly home: PlanarPose;
  /** The actuation mode of the design. */
  readonly present: string;
  readonly robotIn: (mode: string) => Robot;
}

/** The thesis's measure. The studio's gauge is another: the ratio of the extreme singular values. */
export const FROBENIUS = 'Frobenius index';

export const USABLE_SETTING: NumberSetting = {
  kind: 'number',
  quantity: 'number',
  name: 'usable',
  label: `Least ${FROBENIUS}`,
  initial: USABLE,
  range: [0, 1],
};

/** Six from the legs' palette and two more. Where no mode will do, grey. */
export const colourOfMode = (mode: number | undefined): Mark['colour'] =>
  mode === undefined ? 'muted' : mode < 6 ? mode : mode === 6 ? 'warning' : 'accent';

export const perLeg = (label: string): Pick<Variable, 'label' | 'quantity'>[] =>
  [1, 2, 3].map((number) => ({ label: `${label} ${number}`, quantity: 'angle' }));

/** With the inputs of the design's mode, which are those that the studio draws. */
export const configurationOf = ({ present }: Navaro, { pose, stance }: Posed): Configuration =>
  configurationAt(pose, drivenAngles(stance, present));
