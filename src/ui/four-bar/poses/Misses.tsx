import type { ReactNode } from 'react';
import { selectPoseFit } from '../../../store/solving/pose-fit';
import { Section } from '../../controls/Section';
import { usePages } from '../../inspector/pages';
import { Cells, Table } from '../../inspector/Table';
import { useShown, useUnits } from '../../shown';
import { toDegrees } from '../../../math/angle';
import { formatNumber } from '../../text/numbers';

const ROWS_A_PAGE = 12;

/** By how much a fitted four-bar misses each pose. */
export function Misses(): ReactNode {
  const [misses, units] = [useShown(selectPoseFit)?.misses ?? [], useUnits()];
  const { shown, pager } = usePages('Page of misses', [...misses.entries()], ROWS_A_PAGE);
  if (misses.length === 0) return null;
  return (
    <Section title="Misses">
      {pager}
      <Table label="Misses" columns={['Pose', `Distance, ${units}`, 'Angle, °']}>
        {shown.map(([index, { distance, angle }]) => (
          <tr key={index}>
            <th scope="row">{index + 1}</th>
            <Cells texts={[distance, toDegrees(angle)].map((miss) => formatNumber(miss, 2))} />
          </tr>
        ))}
      </Table>
    </Section>
  );
}
