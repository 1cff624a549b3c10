import { doublePointTests } from '../../four-bar/classes/double-points';
import { mobilityOf, type Reach } from '../../four-bar/classes/mobility';
import { planarClass, type PlanarClass } from '../../four-bar/classes/planar-class';
import type { FourBar } from '../../four-bar/four-bar';
import { type Kinematics, kinematicsOf } from '../../four-bar/rates/kinematics';
import { toDegrees } from '../../math/angle';
import { fourBarOf } from './dimensions';
import { whyStill } from './obstacle';
import type { FourBarTask } from './task';

type Range = readonly [from: number, to: number];

/** Only a planar four-bar has a `row`, `factors`, `grashof` and `foldings`. */
export interface FourBarAnalysis extends Partial<Omit<PlanarClass, 'input' | 'output'>> {
  readonly form: FourBar['form'];
  readonly assemblable: boolean;
  readonly input?: Reach['swing'];
  readonly output?: Reach['swing'];
  /** Anticlockwise, in degrees; or a slider's travel. */
  readonly inputRanges: readonly Range[];
  readonly outputRanges: readonly Range[];
  readonly doublePoints?: ReturnType<typeof doublePointTests>;
  /** For each mode. */
  readonly kinematics: readonly Kinematics[];
  /** Why it does not move. */
  readonly message?: string;
}

export function analyseFourBar(task: FourBarTask): FourBarAnalysis {
  const fourBar = unsigned(fourBarOf(task));
  const mobility = mobilityOf(fourBar);
  const obstacle = mobility ? undefined : whyStill(fourBar);
  return {
    form: fourBar.form,
    assemblable: !obstacle || obstacle.cause === 'rigid',
    input: mobility?.input.swing,
    output: mobility?.output.swing,
    ...(fourBar.form === 'planar' && planarClass(fourBar.lengths)),
    inputRanges: rangesOf(mobility?.input),
    outputRanges: rangesOf(mobility?.output),
    doublePoints: fourBar.form === 'rssr' ? doublePointTests(fourBar) : undefined,
    kinematics: mobility ? ([1, -1] as const).map((mode) => kinematicsOf(fourBar, mode)) : [],
    message: obstacle?.message,
  };
}

/** A point of the design space may have negative lengths, and is of the class of their sizes. */
function unsigned(fourBar: FourBar): FourBar {
  if (fourBar.form !== 'planar') return fourBar;
  const [input, coupler, output, ground] = fourBar.lengths.map(Math.abs);
  return { ...fourBar, lengths: [input, coupler, output, ground] };
}

function rangesOf(reach: Reach | undefined): Range[] {
  const written = (value: number): number => (reach?.swing === 'slider' ? value : toDegrees(value));
  return reach?.arcs.map(({ from, to }) => [written(from), written(to)]) ?? [];
}
