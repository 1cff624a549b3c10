import { type ReactElement, useMemo } from 'react';
import type { FourBarCandidate } from '../../../design/solution';
import { doublePointTests } from '../../../four-bar/classes/double-points';
import { mobilityOf, type Reach } from '../../../four-bar/classes/mobility';
import { planarClass } from '../../../four-bar/classes/planar-class';
import type { FourSizes, Rssr } from '../../../four-bar/four-bar';
import { Note, Property, Section } from '../../controls/Section';
import { Cells, Table } from '../../inspector/Table';
import { useUnits } from '../../shown';
import { formatDegrees, formatNumber } from '../../text/numbers';

const SWINGS: Record<Reach['swing'], string> = {
  crank: 'crank',
  rocker: 'rocker',
  '0-rocker': '0-rocker',
  'pi-rocker': 'π-rocker',
  slider: 'slider',
};

export function Classification({
  candidate: { fourBar },
}: {
  readonly candidate: FourBarCandidate;
}): ReactElement {
  const [mobility, units] = [useMemo(() => mobilityOf(fourBar), [fourBar]), useUnits()];
  function rangeOf({ swing, arcs }: Reach): string {
    if (swing === 'crank') return 'Turns all the way round';
    const written = (value: number): string =>
      swing === 'slider' ? `${formatNumber(value)} ${units}` : formatDegrees(value);
    return arcs.map(({ from, to }) => `${written(from)} to ${written(to)}`).join(', or ');
  }
  return (
    <Section title="Class">
      {mobility && (
        <>
          <Property name="Input" note={rangeOf(mobility.input)}>
            {SWINGS[mobility.input.swing]}
          </Property>
          <Property name="Output" note={rangeOf(mobility.output)}>
            {SWINGS[mobility.output.swing]}
          </Property>
        </>
      )}
      {fourBar.form === 'planar' && <Planar lengths={fourBar.lengths} />}
      {fourBar.form === 'rssr' && <DoublePoints rssr={fourBar} />}
    </Section>
  );
}

function Planar({ lengths }: { readonly lengths: FourSizes }): ReactElement {
  const { row, factors, grashof, foldings } = planarClass(lengths);
  const signs = factors.map((factor) => '−0+'[Math.sign(factor) + 1]).join(' ');
  return (
    <>
      <Property name="Class" note={`A₁, C₁, D₁ have the signs ${signs}`}>
        {row} of 27
      </Property>
      <Property name="Grashof" note="Longest + shortest < the other two">
        {grashof ? 'yes' : 'no'}
      </Property>
      <Property name="Foldings" note="Positions with all hinges in line">
        {foldings}
      </Property>
    </>
  );
}

function DoublePoints({ rssr }: { readonly rssr: Rssr }): ReactElement {
  return (
    <>
      <Table label="Tests at 0° and 180°" columns={['Link', 'Ω', 'Δ', 'At infinity']}>
        {Object.entries(doublePointTests(rssr)).map(([link, { atZero, atHalfTurn, doublePoint }]) => (
          <tr key={link}>
            <th scope="row">{link}</th>
            <Cells texts={[formatNumber(atZero), formatNumber(atHalfTurn), doublePoint]} />
          </tr>
        ))}
      </Table>
      <Note>
        A link reaches 0° if Ω ≥ 0, and 180° if Δ ≥ 0. It can reach both and still not go round, so the ranges
        come from the quartic.
      </Note>
    </>
  );
}
