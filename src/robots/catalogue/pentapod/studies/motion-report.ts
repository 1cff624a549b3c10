/* What the cover and the optimiser both show of a path. */
import type { Configuration } from '../../../model/robot';
import type { Plot, Report, Series, Table } from '../../../model/study';
import { measuresOf, samplesOf } from '../optimiser/measures';
import type { Path } from '../optimiser/terrain';
import { configurationOf, placementOf } from '../placement';
import type { Machine } from './machine';

/** Of the motion, for plots, swept lines and playing. */
const SAMPLES = 61;

const ALONG: Series = {
  label: 'Share of the path',
  values: Array.from({ length: SAMPLES }, (_, i) => i / (SAMPLES - 1)),
};

export const COVERED =
  'Overlapping balls without a singularity hold the whole motion through the breakpoints, with rounding and the turning of the axis allowed for.';

export interface Sampled {
  readonly samples: Path;
  readonly clearances: readonly number[];
}

export function sampled({ terrain }: Machine, path: Path): Sampled {
  const { surface, obstacle } = terrain();
  const samples = samplesOf(surface, path, SAMPLES);
  return { samples, clearances: samples.map((point) => obstacle.clearance(point)) };
}

const configurationsOf = ({ design }: Machine, points: Path): Configuration[] =>
  points.map((point) => configurationOf(design, placementOf(design, point)));

export const clearancePlot = (motions: Readonly<Record<string, Sampled>>): Plot => ({
  title: 'Clearance from singularities',
  along: ALONG,
  curves: Object.entries(motions).map(([label, { clearances }]) => ({
    label,
    quantity: 'length',
    values: clearances,
  })),
});

/** The motion for the timeline, and the plot of its legs. */
export function played(machine: Machine, { samples }: Sampled): { playback: Report['playback']; legs: Plot } {
  const configurations = configurationsOf(machine, samples);
  const curves = machine.robot.inputs.map(({ label, quantity }, i) => ({
    label,
    quantity,
    values: configurations.map(({ inputs }) => inputs[i]),
  }));
  return { playback: { along: ALONG, configurations }, legs: { title: 'Leg lengths', along: ALONG, curves } };
}

export function measuresTable(paths: Readonly<Record<string, Path>>): Table {
  const measures = Object.values(paths).map(measuresOf);
  return {
    title: 'Measures',
    columns: ['', ...Object.keys(paths)].map((label) => ({ label })),
    rows: [
      ['Breakpoints', ...Object.values(paths).map((path) => path.length)],
      ['Length', ...measures.map(({ length }) => length)],
      ['Total curvature', ...measures.map(({ curvature }) => curvature)],
      ['Geodesic energy', ...measures.map(({ geodesicEnergy }) => geodesicEnergy)],
      ['Bending energy', ...measures.map(({ bendingEnergy }) => bendingEnergy)],
    ],
  };
}

export function breakpointTable(machine: Machine, title: string, path: Path): Table {
  const configurations = configurationsOf(machine, path);
  const { obstacle } = machine.terrain();
  return {
    title,
    columns: [
      ...machine.robot.modes[0].pose.map(({ name, quantity }) => ({ label: name, quantity })),
      { label: 'Ball', quantity: 'length' },
    ],
    rows: configurations.map(({ pose }, i) => [...pose, obstacle.clearance(path[i])]),
    configurations,
  };
}
