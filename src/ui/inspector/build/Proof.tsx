import { LocateFixed, RotateCw } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { totalLength } from '../../../bodies/build';
import { describeLack, remediesFor } from '../../../design/bodies/advice';
import type { ShownBuild, Solved } from '../../../design/solution';
import { searchBodiesAgain, setBarRadius } from '../../../store/edits/bodies';
import { scrubTo } from '../../../store/playback';
import { isAtRest } from '../../../store/result';
import { solveAgain } from '../../../store/solving/solving';
import { Button } from '../../controls/Button';
import { Note, Property, Section } from '../../controls/Section';
import { Warning } from '../../controls/Warning';
import { useShown, useShownDesign, useUnits } from '../../shown';
import { pairName } from '../../text/names';
import { formatDegrees, formatLowerBound, formatNumber } from '../../text/numbers';

export function Proof({ solved }: { readonly solved: Solved }): ReactNode {
  const units = useUnits();
  const done = useShown(isAtRest);
  const kept = useShownDesign((design) => design.kept?.build !== undefined);
  if (!solved.build) return done && <Stopped />;
  const [{ linkage }, { bodies, clearance, lacks = [] }] = [solved.chosen, solved.build];
  const tightest = clearance?.tightest;
  return (
    <Section title="Clearance">
      <Property name="Total length" note="Of all bars and pins">
        {formatNumber(totalLength(bodies))} {units}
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
      {clearance && clearance.verdict !== 'clear' && <Advice solved={solved} build={solved.build} />}
      <Warning sentences={lacks.map((lack) => describeLack(linkage, lack))} />
      {kept && done && (
        <>
          <Note>The bodies that were saved with this design stay for as long as they are clear.</Note>
          <Button look="outlined" icon={RotateCw} onClick={searchBodiesAgain}>
            Search for new bodies
          </Button>
        </>
      )}
    </Section>
  );
}

export function Stopped(): ReactElement {
  return (
    <Section title="Clearance">
      <Note>The search for bars was stopped.</Note>
      <Button look="outlined" icon={RotateCw} onClick={solveAgain}>
        Search again
      </Button>
    </Section>
  );
}

function Advice({ solved, build }: { readonly solved: Solved; readonly build: ShownBuild }): ReactElement {
  const design = useShownDesign((shown) => shown);
  const { clearance, thickest } = build;
  const { cause, remedies } = remediesFor(design, solved);
  const words = {
    hinges: 'freeing the fixed hinges',
    radius: 'a smaller bar radius',
    joints: 'smaller joints',
    surroundings: 'moving the floor or an obstacle',
    object: 'a smaller object',
    candidate: 'another candidate',
  };
  return (
    <>
      <Note>
        {cause ??
          (clearance?.verdict === 'collides'
            ? 'The search found no way round the collision.'
            : 'The proof could show neither a gap nor an overlap.')}{' '}
        Try{' '}
        {new Intl.ListFormat('en', { type: 'disjunction' }).format(remedies.map((remedy) => words[remedy]))}.
      </Note>
      {thickest !== undefined && (
        <Button look="primary" onClick={() => setBarRadius(thickest)}>
          {`Use the thickest that clears: ${formatNumber(thickest)} ${design.units}`}
        </Button>
      )}
    </>
  );
}
