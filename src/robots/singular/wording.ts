/* The settings and the words that the studies of loci share. */
import type { Vec3 } from '../../geometry/vector';
import { relay, type Stepwise } from '../../math/stepwise';
import type { Configuration, Robot } from '../model/robot';
import type { Setting } from '../model/setting';
import type { Fact, Question, Report, Table } from '../model/study';
import { heldIn, pointAt, sectionOf, type Side, spaceOf } from '../spaces/section';
import {
  cellsSetting,
  keepsLimits,
  limitsSetting,
  workingModeIn,
  workingModeSettings,
} from '../spaces/settings';
import type { Locus, Scope } from './loci';
import { type Picture, pictureOf } from './picture';

export const CELLS = cellsSetting(48, [8, 128]);

/** Those of the working modes and the limits, where the robot has any. */
export const scopeSettings = (robot: Robot): Setting[] => [
  ...workingModeSettings(robot, 'present'),
  ...(robot.modes.some(({ limits }) => limits.length > 0) ? [limitsSetting('ignored')] : []),
];

export const scopeOf = (robot: Robot, of: Side, question: Question): Scope => ({
  robot,
  section: sectionOf(robot, of, question),
  workingMode: workingModeIn(robot, question),
  withinLimits: keepsLimits(question),
});

/** For `Study.dependsOn`. */
export const keyOf = ({ section, workingMode }: Scope): string =>
  `${heldIn(section)} ${workingMode ?? 'all'}`;

export function scopeFacts({ robot, section, workingMode }: Scope): Fact[] {
  const { mode, variables, axes, through } = section;
  return [
    ...(robot.modes.length > 1 ? [{ label: 'Operation mode', value: robot.modes[mode].name }] : []),
    ...(workingMode === '' ? [] : [{ label: 'Working mode', value: workingMode ?? 'All' }]),
    ...variables.flatMap(({ label, quantity }, i) =>
      axes.includes(i) ? [] : [{ label: `${label} is held at`, value: through[i], quantity }],
    ),
  ];
}

export const placesOf = ({ section }: Scope, configurations: readonly Configuration[]): Vec3[] =>
  configurations.map((configuration) => pointAt(section, configuration[section.of]));

export const columnsFor = (variables: Robot['inputs']): Table['columns'] =>
  variables.map(({ label, quantity }) => ({ label, quantity }));

const REASONS: Readonly<Record<Picture['method'], (count: number) => string>> = {
  grid: (count) =>
    `The surfaces are found on a grid of ${count} cells each way. It misses what is smaller than a cell, singularities that form only curves, and sheets across which the sign does not change.`,
  slice: (count) => `The curves are followed from ${count} random starts, which may miss a small one.`,
  stack: (count) =>
    `No closed-form inverse spans this solid, so it is drawn as ${count} slices. Their curves are followed from random starts, which may miss a small one.`,
};

function reportOn(scope: Scope, loci: readonly Locus[], name: string, picture: Picture): Report {
  const { marks, method, count, everywhere, progress } = picture;
  const stateOf = (label: string): string => {
    if (everywhere.includes(label)) return 'The whole of this section';
    if (marks.some((mark) => mark.name === label)) return 'Drawn';
    return progress < 1 ? 'Searching' : `No ${method === 'slice' ? 'curve' : 'surface'} found`;
  };
  const labels = new Set(loci.map((locus) => locus.name));
  return {
    facts: [...scopeFacts(scope), ...[...labels].map((label) => ({ label, value: stateOf(label) }))],
    certainty: { level: 'limited by resolution', because: REASONS[method](count) },
    marks,
    space: spaceOf(scope.section, name),
  };
}

/** The loci in a space of this name, as they refine. */
export function* lociReports(
  scope: Scope,
  loci: readonly Locus[],
  name: string,
  resolution: number,
): Stepwise<Report, Report> {
  const last = yield* relay(pictureOf(scope, loci, resolution), (picture) => ({
    ...reportOn(scope, loci, name, picture),
    progress: picture.progress,
  }));
  return reportOn(scope, loci, name, last);
}
