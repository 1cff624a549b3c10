import Papa from 'papaparse';
import type { Units } from '../../design/design';
import { accepted, analyseRobot, type Solution, type Solutions } from '../../design/robots/analyse';
import { asRobotTask, openRobot } from '../../design/robots/open';
import type { Robot } from '../../robots/model/robot';
import type { Plot, Report, Table } from '../../robots/model/study';
import { fileStem } from '../file-name';
import type { OutputFile } from '../machine';
import type { RobotDesign } from './robot-design';

type Column = Table['columns'][number] & {
  readonly cell: (solution: Solution, index: number) => string | number | undefined;
};

export function write({ task, units }: RobotDesign, stem: string): OutputFile[] {
  const { robot } = accepted(openRobot(asRobotTask(task)));
  const { inverse = { solutions: [] }, study, ...direct } = analyseRobot(task, units);
  const solutionFiles = Object.entries({ direct, inverse }).map(([problem, found]) => ({
    ...fileOf(`${stem}.${problem}`, solutionTable(problem, robot, found), units),
    warnings: [
      found.selfMotion && `The ${problem} solutions are samples. ${found.selfMotion}`,
      found.undecided,
    ].flatMap((note) => note ?? []),
  }));
  const studyFiles = (study ? tablesOf(study) : []).map((table, index) =>
    fileOf(`${stem}.${index + 1}-${fileStem(table.title)}`, table, units),
  );
  return [...solutionFiles, ...studyFiles];
}

/** Text that a spreadsheet would take for a formula, as it would the working mode "++-", gets an apostrophe. */
export function fileOf(name: string, { columns, rows }: Table, units: Units): OutputFile {
  const suffixes = { length: ` (${units})`, angle: ' (deg)', number: '' };
  const headings = columns.map(({ label, quantity = 'number' }) => label + suffixes[quantity]);
  const text = Papa.unparse([headings, ...rows], { escapeFormulae: true });
  return { name: `${name}.csv`, mediaType: 'text/csv', bytes: new TextEncoder().encode(`${text}\r\n`) };
}

function solutionTable(title: string, { inputs, modes }: Robot, { solutions, shown }: Solutions): Table {
  const variables = new Map(
    modes.flatMap(({ pose, passive }) => [...pose, ...passive]).map((each) => [each.name, each]),
  );
  const columns: Column[] = [
    { label: 'solution', cell: (_, index) => index + 1 },
    { label: 'shown', cell: (_, index) => (index === shown ? 'yes' : 'no') },
    { label: 'operation mode', cell: ({ modeName }) => modeName },
    { label: 'working mode', cell: ({ workingMode }) => workingMode },
    ...inputs.map(({ name, quantity }, at): Column => ({
      label: name,
      quantity,
      cell: (each) => each.inputs[at],
    })),
    ...[...variables.values()].map(({ name, quantity }): Column => ({
      label: name,
      quantity,
      cell: ({ pose, passive }) => ({ ...pose, ...passive })[name],
    })),
    ...['x', 'y', 'z'].map((name, axis): Column => ({
      label: `platform ${name}`,
      quantity: 'length',
      cell: ({ position }) => position[axis],
    })),
    ...['qx', 'qy', 'qz', 'qw'].map((name, at): Column => ({
      label: `platform ${name}`,
      cell: ({ quaternion }) => quaternion[at],
    })),
    { label: 'conditioning', cell: ({ conditioning }) => conditioning },
    { label: 'singularity', cell: ({ singularity }) => singularity },
    { label: 'degenerate', cell: ({ degenerate }) => degenerate },
    { label: 'beyond limits', cell: ({ beyondLimits }) => beyondLimits.join('; ') },
  ];
  return {
    title,
    columns,
    rows: solutions.map((each, index) => columns.map(({ cell }) => cell(each, index) ?? '')),
  };
}

const tablesOf = ({ tables = [], plots = [] }: Report): Table[] => [...tables, ...plots.map(plotTable)];

function plotTable({ title, along, curves }: Plot): Table {
  const columns = [along, ...curves];
  return {
    title,
    columns,
    rows: along.values.map((_, row) => columns.map(({ values }) => values[row] ?? '')),
  };
}
