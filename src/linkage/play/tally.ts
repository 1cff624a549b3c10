import { FREEDOMS } from './take-up';

export interface Play {
  /** How far the pin must be able to move from the middle of its bore, across the axis and along it. */
  readonly radial: number;
  readonly axial: number;
  /** How far it must be able to tilt, in radians. */
  readonly tilt: number;
  /** By how much the bore must be wider across than the pin for that tilt alone. */
  readonly tiltClearance: number;
  /** The same for the tilt and the radial play together. Compare it with the fit. */
  readonly clearance: number;
}

/** Radial, axial, tilt and clearance. */
const FIGURES = 4;

/** The larger of the clearance across a bore and the end float along it. */
export const looseness = (clearance: number, axial: number): number => Math.max(clearance, 2 * axial);

/** Adds up what the errors need of each joint in one placement. */
export class Tally {
  private readonly sums: Float64Array;
  private readonly squares: Float64Array;
  private readonly hubLength: number;

  constructor(joints: number, hubLength: number) {
    this.sums = new Float64Array(FIGURES * joints);
    this.squares = new Float64Array(FIGURES * joints);
    this.hubLength = hubLength;
  }

  /** Returns the most looseness that this one error needs. */
  // prettier-ignore
  add(play: Float64Array): number {
    const half = this.hubLength / 2;
    let most = 0;
    for (let from = 0, to = 0; from < play.length; from += FREEDOMS, to += FIGURES) {
      const x = play[from], y = play[from + 1], aboutX = play[from + 3], aboutY = play[from + 4];
      const radial = x * x + y * y, tilt = aboutX * aboutX + aboutY * aboutY, axial = Math.abs(play[from + 2]);
      // At one of the hub's ends, the tilt adds to the shift.
      const clearance = 2 * Math.sqrt(radial + half * half * tilt + 2 * half * Math.abs(x * aboutY - y * aboutX));
      this.count(to, Math.sqrt(radial));
      this.count(to + 1, axial);
      this.count(to + 2, Math.sqrt(tilt));
      this.count(to + 3, clearance);
      most = Math.max(most, looseness(clearance, axial));
    }
    return most;
  }

  playOf(joint: number): { worst: Play; typical: Play } {
    const own = (all: Float64Array): Float64Array => all.subarray(FIGURES * joint, FIGURES * (joint + 1));
    const named = ([radial, axial, tilt, clearance]: Float64Array): Play => ({
      radial,
      axial,
      tilt,
      tiltClearance: tilt * this.hubLength,
      clearance,
    });
    return { worst: named(own(this.sums)), typical: named(own(this.squares).map(Math.sqrt)) };
  }

  private count(index: number, size: number): void {
    this.sums[index] += size;
    this.squares[index] += size * size;
  }
}
