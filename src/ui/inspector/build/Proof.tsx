import { LocateFixed } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Clearance } from '../../../bodies/clearance';
import type { ShownBuild } from '../../../design/solution';
import { distance } from '../../../geometry/vector';
import type { Linkage } from '../../../linkage/linkage';
import { scrubTo } from '../../../store/playback';
import { Button } from '../../controls/Button';
import { Note, Property, Section } from '../../controls/Section';
import { useShownDesign, useUnits } from '../../shown';
import { pairName } from '../../text/names';
import { formatDegrees, formatLowerBound, formatNumber } from '../../text/numbers';

interface ProofProps {
  readonly linkage: Linkage;
  readonly build: ShownBuild;
}

export function Proof({ linkage, build: { bodies, clearance } }: ProofProps): ReactElement {
  const units = useUnits();
  const length = [...bodies.bars, ...bodies.pins].reduce((sum, { from, to }) => sum + distance(from, to), 0);
  const tightest = clearance?.tightest;
  return (
    <Section title="Clearance">
      <Property name="Total length" note="Of all bars and pins">
        {formatNumber(length)} {units}
      </Property>
      <Property name="Proved gap" note="Lower bound, whole cycle">
        {clearance?.verdict === 'clear'
          ? `${formatLowerBound(clearance.lowerBound, 3)} ${units}`
          : clearance
            ? 'none'
            : '…'}
      </Property>
      <Property
        name={tightest && tightest.gap < 0 ? 'Deepest overlap found' : 'Tightest gap found'}
        note={tightest ? `Between ${pairName(linkage, bodies, tightest.pair)}` : 'Checking…'}
      >
        {tightest ? `${formatNumber(Math.abs(tightest.gap))} ${units}` : '…'}
      </Property>
      <Button
        look="outlined"
        icon={LocateFixed}
        unavailable={!tightest}
        onClick={() => tightest && scrubTo(tightest.angle)}
      >
        {tightest ? `Go there: ${formatDegrees(tightest.angle)}` : 'Go there'}
      </Button>
      {clearance && clearance.verdict !== 'clear' && <Advice verdict={clearance.verdict} />}
    </Section>
  );
}

function Advice({ verdict }: Pick<Clearance, 'verdict'>): ReactElement {
  const anyFixed = useShownDesign(({ bodies }) => bodies?.hinges !== undefined);
  return (
    <Note>
      {verdict === 'collides'
        ? 'The search found no way round the collision.'
        : 'The proof could show neither a gap nor an overlap.'}{' '}
      Try {anyFixed && 'freeing the fixed hinges, '}a smaller bar radius, another candidate, or poses further
      apart.
    </Note>
  );
}
