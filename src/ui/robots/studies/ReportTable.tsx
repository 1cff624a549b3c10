import { type ReactElement, useState } from 'react';
import { toFile } from '../../../design/robots/degrees';
import type { Table as Tabled } from '../../../robots/model/study';
import { Button } from '../../controls/Button';
import { Section } from '../../controls/Section';
import { Table } from '../../inspector/Table';
import { useUnits } from '../../shown';
import { formatInColumn, formatNumber } from '../../text/numbers';
import { Cells, ChoosableRow } from '../ChoosableRow';
import { withUnit } from '../quantities';
import styles from '../robots.module.css';
import { DownloadTable } from './DownloadTable';

/** So many rows are laid out at first, and as many more at each request. */
const PAGE = 40;

/** A column of numbers below this, such as residuals, is written with exponents. */
const TINY = 1e-5;

/** A column of whole numbers has no decimals, and in any other the points line up. */
function writerOf({ columns, rows }: Tabled, column: number): (cell: string | number) => string {
  const shown = (value: number): number => toFile(value, columns[column]);
  const numbers = rows
    .map((row) => row[column])
    .flatMap((cell) => (typeof cell === 'number' ? shown(cell) : []));
  const largest = numbers.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const digits = numbers.every(Number.isInteger) ? 1 : undefined;
  const write = (value: number): string =>
    largest < TINY ? formatNumber(value, 2) : formatInColumn(value, largest, digits);
  return (cell) => (typeof cell === 'string' ? cell : write(shown(cell)));
}

export function ReportTable({
  table,
  stale,
}: {
  readonly table: Tabled;
  readonly stale: boolean;
}): ReactElement {
  const { title, columns, rows, configurations } = table;
  const units = useUnits();
  const [count, setCount] = useState(PAGE);
  const writers = columns.map((_, column) => writerOf(table, column));
  const download = <DownloadTable {...{ title, stale }} part={{ tables: [table] }} />;
  return (
    <Section title={title} aside={download}>
      <div className={styles.choosable}>
        <Table label={title} columns={columns.map((column) => withUnit(column.label, column, units))}>
          {rows.slice(0, count).map((row, index) => {
            const [first, ...texts] = writers.map((write, column) => write(row[column] ?? ''));
            const configuration = configurations?.[index];
            return configuration ? (
              <ChoosableRow
                key={index}
                label={`Go to row ${index + 1}: ${first}`}
                {...{ configuration, texts }}
                isStale={() => stale}
              >
                {first}
              </ChoosableRow>
            ) : (
              <tr key={index}>
                <th scope="row">{first}</th>
                <Cells texts={texts} />
              </tr>
            );
          })}
        </Table>
        {rows.length > count && (
          <Button look="outlined" onClick={() => setCount(count + PAGE)}>
            Show more of {rows.length} rows
          </Button>
        )}
      </div>
    </Section>
  );
}
