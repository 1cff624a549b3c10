import type { ReactNode } from 'react';
import { hardwareFor } from '../../bodies/parts/hardware';
import { BOLT_SIZES, type JointRequest } from '../../bodies/parts/joint-request';
import { MILLIMETRES_PER_UNIT } from '../../design/design';
import { changeJoints } from '../../store/edits/bodies';
import { positiveLength } from '../controls/fields/limits';
import { NumberField } from '../controls/fields/NumberField';
import { Note, Property, Section } from '../controls/Section';
import { Segmented } from '../controls/Segmented';
import { Select } from '../controls/Select';
import { useShownDesign, useUnits } from '../shown';
import { formatNumber } from '../text/numbers';

const KINDS: readonly { readonly value: JointRequest['kind']; readonly name: string }[] = [
  { value: 'pin', name: 'Printed pin' },
  { value: 'bolt', name: 'Bolt' },
  { value: 'bearing', name: 'Ball bearing' },
];

export function Joints(): ReactNode {
  const [bodies, units] = [useShownDesign((design) => design.bodies), useUnits()];
  if (!bodies) return null;
  const { joints, barRadius } = bodies;
  const settle = (request?: JointRequest): ReturnType<typeof hardwareFor> =>
    hardwareFor(request, barRadius, 1 / MILLIMETRES_PER_UNIT[units]);
  const [hardware, usual] = [settle(joints), settle({ kind: joints?.kind })];
  return (
    <Section title="Joints">
      <Segmented
        label="Kind of joint"
        options={KINDS}
        value={hardware.kind}
        onChange={(kind) => changeJoints({ kind })}
      />
      {usual.kind !== 'pin' && (
        <Property name="Bolt size">
          <Select
            label="Bolt size"
            options={[
              { value: undefined, name: `auto: ${usual.size}` },
              ...BOLT_SIZES.map((size) => ({ value: size, name: size })),
            ]}
            value={joints?.size}
            onChange={(size) => changeJoints({ size })}
          />
        </Property>
      )}
      <Property name="Fit" note="Bores are this much wider">
        <NumberField
          label="Fit clearance"
          unit={units}
          placeholder={formatNumber(hardware.fit, 2)}
          value={joints?.fit}
          scale={10 * hardware.fit}
          limit={positiveLength}
          onCommit={(fit) => changeJoints({ fit })}
          onClear={() => changeJoints({ fit: undefined })}
        />
      </Property>
      {hardware.hubRadius > barRadius && (
        <Note>
          These joints need hubs of {formatNumber(hardware.hubRadius)} {units} radius. The search and the
          proof allow for them.
        </Note>
      )}
    </Section>
  );
}
