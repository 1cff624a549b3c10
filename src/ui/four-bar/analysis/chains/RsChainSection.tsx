import { type ReactElement, useState } from 'react';
import type { FourBar } from '../../../../four-bar/four-bar';
import type { DhStep } from '../../../../four-bar/study/dh-chain';
import { constraintHyperplanes, halvesOf, type RsChain } from '../../../../four-bar/study/rs-chain';
import { Button } from '../../../controls/Button';
import { Note, Property, Section } from '../../../controls/Section';
import { Segmented } from '../../../controls/Segmented';
import { Typeset } from '../../../controls/Typeset';
import { useUnits } from '../../../shown';
import { choose, useChoices } from '../chosen';
import { sumLatex } from '../words';
import { ValueField } from '../ValueField';

const FIELDS: readonly (readonly [key: keyof RsChain, name: string, isLength: boolean])[] = [
  ['baseTwist', 'Twist to the hinge', false],
  ['baseDistance', 'Distance to the hinge', true],
  ['angle', 'Hinge angle', false],
  ['offset', 'Offset along the hinge', true],
  ['arm', 'Arm to the ball', true],
  ['reach', 'From ball to end', true],
];

const SIDES = [
  { value: 'input', name: 'From the input' },
  { value: 'output', name: 'From the output' },
] as const;

interface RsChainProps {
  readonly fourBar: FourBar;
  readonly own: readonly DhStep[];
  readonly size: number;
}

/** The first two links of a four-bar that is no RSSR, with a ball in place of the pin between them. */
function firstLinks(fourBar: FourBar, [first, second]: readonly DhStep[]): RsChain {
  const chain = {
    baseTwist: 0,
    baseDistance: 0,
    angle: first.angle,
    offset: first.offset,
    arm: first.distance,
    reach: second.distance,
  };
  if (fourBar.form !== 'spherical') return chain;
  const { radius, twists } = fourBar;
  return {
    ...chain,
    offset: radius * Math.cos(twists[0]),
    arm: radius * Math.sin(twists[0]),
    reach: 2 * radius * Math.sin(twists[1] / 2),
  };
}

export function RsChainSection({ fourBar, own, size }: RsChainProps): ReactElement {
  const [edited, units] = [useChoices(({ rsChain }) => rsChain), useUnits()];
  const [side, setSide] = useState<'input' | 'output'>('input');
  const chain =
    edited ??
    (fourBar.form === 'rssr'
      ? halvesOf(fourBar, own[0].angle, own[7].angle)[side]
      : firstLinks(fourBar, own));
  return (
    <Section
      title="RS chain"
      aside={edited && <Button onClick={() => choose({ rsChain: undefined })}>Reset</Button>}
    >
      {fourBar.form === 'rssr' && !edited && (
        <Segmented label="Half of the RSSR" options={SIDES} value={side} onChange={setSide} />
      )}
      <Note>
        {edited
          ? 'An edited copy: the four-bar is unchanged.'
          : fourBar.form === 'rssr'
            ? 'A hinge and a ball. Both halves end at the coupler’s far end.'
            : 'The input and the coupler, as if a ball joined them.'}
      </Note>
      {FIELDS.map(([key, name, isLength]) => (
        <Property key={key} name={name}>
          <ValueField
            label={name}
            unit={isLength ? units : '°'}
            value={chain[key]}
            size={isLength ? size : undefined}
            onCommit={(value) => choose({ rsChain: { ...chain, [key]: value } })}
          />
        </Property>
      ))}
      <h3>Constraint hyperplanes</h3>
      <div role="group" aria-label="Constraint hyperplanes">
        {constraintHyperplanes(chain).map((plane, form) => (
          <Typeset
            key={form}
            latex={`${sumLatex([[1, `y_${form}`, size], ...plane.slice(0, 4).map((weight, part) => [weight, `x_${part}`] as const)])} = 0`}
          />
        ))}
      </div>
      <Note>However the ball turns, the Study parameters of the chain’s end satisfy all four.</Note>
    </Section>
  );
}
