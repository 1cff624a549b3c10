/* A study's report as CSV: its findings, and a file for each table and each plot. */
import Papa from 'papaparse';
import type { Units } from '../../design/design';
import { reportInDegrees, unitOfFact } from '../../design/robots/degrees';
import type { Plot, Report, Table } from '../../robots/model/study';
import { fileStem } from '../file-name';
import type { OutputFile } from '../machine';
import { neededReport, type RobotDesign } from './robot-design';

export const write = (design: RobotDesign, stem: string): OutputFile[] =>
  reportFiles(neededReport(design), stem, design.units);

export function reportFiles(given: Report, stem: string, units: Units): OutputFile[] {
  const report = reportInDegrees(given);
  return [
    fileOf(`${stem}.findings`, findingsOf(report, units), units),
    ...tablesOf(report).map((table, index) =>
      fileOf(`${stem}.${index + 1}-${fileStem(table.title)}`, table, units),
    ),
  ];
}

/** Text that a spreadsheet would take for a formula, as it would the working mode "++-", gets an apostrophe. */
export function fileOf(name: string, { columns, rows }: Table, units: Units): OutputFile {
  const suffixes = { length: ` (${units})`, angle: ' (deg)', number: '' };
  const headings = columns.map(({ label, quantity = 'number' }) => label + suffixes[quantity]);
  const text = Papa.unparse([headings, ...rows], { escapeFormulae: true });
  return { name: `${name}.csv`, mediaType: 'text/csv', bytes: new TextEncoder().encode(`${text}\r\n`) };
}

export const tablesOf = ({ tables = [], plots = [] }: Report): Table[] => [
  ...tables,
  ...plots.map(plotTable),
];

/** A vector takes a row for each of its values. */
function findingsOf({ facts, certainty, progress = 1 }: Report, units: Units): Table {
  const rows = facts.flatMap((fact) =>
    [fact.value]
      .flat()
      .map((value, index, all) => [
        all.length > 1 ? `${fact.label} ${index + 1}` : fact.label,
        value,
        unitOfFact(fact, units),
        fact.certainty ?? certainty?.level ?? '',
      ]),
  );
  return {
    title: 'Findings',
    columns: ['finding', 'value', 'unit', 'certainty'].map((label) => ({ label })),
    rows: [
      ...(certainty ? [['Certainty', certainty.because, '', certainty.level]] : []),
      ...(progress < 1 ? [['Stopped at', Math.floor(100 * progress), '%', '']] : []),
      ...rows,
    ],
  };
}

function plotTable({ title, along, curves }: Plot): Table {
  const columns = [along, ...curves];
  return {
    title,
    columns,
    rows: along.values.map((_, row) => columns.map(({ values }) => values[row] ?? '')),
  };
}
