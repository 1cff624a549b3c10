import type { Pose } from '../../geometry/pose';

/** The printed parts, laid on as many print beds as they need. */
export interface Beds {
  readonly size: readonly [width: number, depth: number];
  readonly count: number;
  /** In the parts' order, by their ids. The pose takes it from home onto its bed, which spans x and y from 0, at z = 0. */
  readonly places: readonly { readonly part: string; readonly bed: number; readonly pose: Pose }[];
  /** The ids of parts that fit the bed in no way that was tried. Each lies on a bed of its own, and juts out. */
  readonly tooLarge: readonly string[];
}
