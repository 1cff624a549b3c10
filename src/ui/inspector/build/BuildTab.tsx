import type { ReactElement } from 'react';
import type { BuildRequest } from '../../../bodies/build';
import { addBodies, canHaveBodies, removeBodies, setBarRadius, setGap } from '../../../store/edits/choices';
import { selectSolved } from '../../../store/result';
import { positiveLength } from '../../controls/fields/limits';
import { NumberField } from '../../controls/fields/NumberField';
import { Note, Property, Section } from '../../controls/Section';
import { Switch } from '../../controls/Switch';
import { useShown, useShownDesign, useUnits } from '../../shown';
import { formatNumber } from '../../text/numbers';
import { Hinges } from './Hinges';
import { Proof } from './Proof';

export function BuildTab(): ReactElement {
  const scissor = useShown((state) => selectSolved(state)?.chosen.kind === 'scissor');
  const request = useShownDesign(({ bodies }) => bodies);
  const forLoops = useShownDesign(canHaveBodies);
  const units = useUnits();
  if (forLoops && !scissor) return <LoopBuild />;
  return (
    <Section title="Bars and pins">
      <Note>
        A scissor has axes only. Bars, their proof of clearance and STL parts exist for single loops so far,
        so its links may pass through each other as drawn.
      </Note>
      {forLoops && (
        <Note>
          {request &&
            `Your bars of radius ${formatNumber(request.barRadius)} ${units} are kept for the next loop. `}
          Pick a loop among the candidates, if there is one, to get bars and their proof.
        </Note>
      )}
      <Note>
        To build a scissor, export the linkage file or the DH table, and give the links their shapes in CAD.
      </Note>
    </Section>
  );
}

function LoopBuild(): ReactElement {
  const request = useShownDesign(({ bodies }) => bodies);
  const solved = useShown(selectSolved);
  const toggle = (
    <Switch
      label="Bars and pins"
      on={request !== undefined}
      onChange={(on) => (on ? addBodies() : removeBodies())}
    />
  );
  return (
    <>
      <Section title="Bars and pins" aside={(request ?? solved) && toggle}>
        {request ? (
          <Dimensions request={request} />
        ) : (
          <Note>
            Bodies give a linkage thickness, so that it can be proved free of collisions and printed.
          </Note>
        )}
      </Section>
      {request && solved?.build && (
        <>
          <Proof linkage={solved.chosen.linkage} build={solved.build} />
          <Hinges candidate={solved.chosen} stations={solved.build.stations} fixed={request.hinges ?? {}} />
        </>
      )}
    </>
  );
}

function Dimensions({ request: { barRadius, gap } }: { readonly request: BuildRequest }): ReactElement {
  const length = { unit: useUnits(), limit: positiveLength };
  return (
    <>
      <Property name="Bar radius">
        <NumberField
          label="Bar radius"
          value={barRadius}
          scale={10 * barRadius}
          onCommit={setBarRadius}
          {...length}
        />
      </Property>
      <Property name="Running gap" note="To keep between bodies">
        <NumberField
          label="Running gap"
          placeholder="auto"
          value={gap}
          scale={barRadius}
          onCommit={setGap}
          onClear={() => setGap(undefined)}
          {...length}
        />
      </Property>
    </>
  );
}
