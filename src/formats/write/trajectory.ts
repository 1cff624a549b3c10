import Papa from 'papaparse';
import { describeFault } from '../../design/drive/fault';
import { planRequest } from '../../design/drive/plan';
import { warningsOf } from '../../design/drive/warnings';
import { InputError } from '../../design/input-error';
import { toDegrees } from '../../math/angle';
import { roundedTo } from '../../math/numbers/digits';
import type { Machine, OutputFile } from '../machine';

/** A table of about 15 MB, which a spreadsheet still opens. */
const MOST_ROWS = 250_000;
/** A tick within this share of a step of the end gives way to the end itself. */
const SAME_TICK = 1e-6;
/** More than any motor resolves, and few enough that 90° does not read 89.99999999999999. */
const DIGITS = 12;

const FIELDS = ['time (s)', 'angle (deg)', 'speed (deg/s)', 'acceleration (deg/s^2)'];

/** A row at each tick of the rate, and the last at the end exactly, even where that is less than a step on. */
export function write(
  { linkage, stops = [], trajectory: request = {} }: Machine,
  stem: string,
): OutputFile[] {
  const plan = planRequest(request, linkage, stops);
  if (plan.outcome === 'unplanned') throw new InputError(describeFault(plan));
  const { trajectory, rate } = plan;
  const ticks = Math.max(1, Math.ceil(trajectory.seconds * rate - SAME_TICK));
  if (ticks >= MOST_ROWS) {
    throw new InputError(
      `trajectory.rate: ${rate} rows a second for ${trajectory.seconds} s make ${ticks + 1} rows, and the limit is ${MOST_ROWS}. Lower the rate, or shorten the move.`,
    );
  }
  const data = [...Array.from({ length: ticks }, (_, tick) => tick / rate), trajectory.seconds].map(
    (time) => {
      const { angle, speed, acceleration } = trajectory.at(time);
      return [time, ...[angle, speed, acceleration].map((value) => roundedTo(toDegrees(value), DIGITS))];
    },
  );
  const bytes = new TextEncoder().encode(`${Papa.unparse({ fields: FIELDS, data })}\r\n`);
  return [{ name: `${stem}.trajectory.csv`, mediaType: 'text/csv', bytes, warnings: warningsOf(plan) }];
}
