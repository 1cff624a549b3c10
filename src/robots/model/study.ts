/* A study answers one question about a robot. Its report is plain data, which the studio shows and exports. */
import type { Vec3 } from '../../geometry/vector';
import type { Stepwise } from '../../math/stepwise';
import type { Configuration } from './robot';
import type { Dimensions, Options, Quantity, Refusal, Setting } from './setting';

export interface Study {
  /** Its key in design files. */
  readonly id: string;
  readonly name: string;
  /** What it tells, in a sentence or two. */
  readonly summary: string;
  readonly settings?: readonly Setting[];
  /** Whether the report holds for every configuration, and need not be made again after a drag. */
  readonly standing?: boolean;
  /** A long study pauses between steps and yields its reports so far. */
  run(question: Question): Report | Refusal | Stepwise<Report | Refusal, Report>;
}

export interface Question {
  readonly configuration: Configuration;
  /** The values of the number settings, and of the choices and texts. */
  readonly numbers: Dimensions;
  readonly words: Options;
}

export interface Report {
  readonly facts: readonly Fact[];
  readonly formulas?: readonly { readonly label: string; readonly latex: string }[];
  readonly tables?: readonly Table[];
  readonly plots?: readonly Plot[];
  /** Drawn about the machine, or in its place if they lie in a `space` of their own. */
  readonly marks?: readonly Mark[];
  readonly space?: { readonly name: string; readonly axes: readonly [string, string, string] };
  /** In a report so far: how much is done, from 0 to 1. */
  readonly progress?: number;
}

export interface Fact {
  readonly label: string;
  readonly value: string | number | readonly number[];
  readonly quantity?: Quantity;
}

export interface Table {
  readonly title: string;
  readonly columns: readonly { readonly label: string; readonly quantity?: Quantity }[];
  readonly rows: readonly (readonly (string | number)[])[];
  /** For each row, the configuration that a click on it goes to. */
  readonly configurations?: readonly (Configuration | undefined)[];
}

export interface Series {
  readonly label: string;
  readonly quantity?: Quantity;
  /** Null leaves a gap. */
  readonly values: readonly (number | null)[];
}

export interface Plot {
  readonly title: string;
  readonly along: Series;
  readonly curves: readonly Series[];
}

export type Mark = (
  | { readonly shape: 'points'; readonly points: readonly Vec3[] }
  | { readonly shape: 'curve'; readonly points: readonly Vec3[]; readonly dashed?: boolean }
  | { readonly shape: 'arrow'; readonly from: Vec3; readonly to: Vec3 }
  | { readonly shape: 'label'; readonly at: Vec3; readonly text: string }
  /** See-through. Three numbers a vertex, and three vertices a triangle. */
  | { readonly shape: 'surface'; readonly vertices: Float32Array; readonly triangles: Uint32Array }
) & {
  /** Its entry in the legend. Marks of one name are shown and hidden together. */
  readonly name: string;
  /** A number picks from the palette of the legs. */
  readonly colour: number | 'accent' | 'warning' | 'muted';
};
