import { type ReactElement, useState } from 'react';
import { type Biquadratic, jointValueOf, rootsAt, swapped } from '../../../four-bar/equations/biquadratic';
import type { JointPair } from '../../../four-bar/equations/hinges';
import { pairEquation } from '../../../four-bar/equations/pairs';
import { jointsOfPair, slideScale } from '../../../four-bar/equations/variables';
import { toDegrees } from '../../../math/angle';
import { Property, Section } from '../../controls/Section';
import { Segmented } from '../../controls/Segmented';
import { useUnits } from '../../shown';
import { formatInColumn } from '../../text/numbers';
import { type PageProps, useInstant } from './chosen';
import { ValueField } from './ValueField';
import { slides, symbolOf } from './words';

function rootsText(equation: Biquadratic, given: number, size: number): string {
  const roots = rootsAt(equation, given);
  if (typeof roots === 'string') return roots === 'free' ? 'any value' : roots;
  const variable = equation.variables[1];
  const texts = [roots.rising, roots.falling]
    .map((root) => jointValueOf(variable, root))
    // An equation that is linear in a slide has its second root at infinity.
    .filter(Number.isFinite)
    .sort((a, b) => a - b)
    .map((value) =>
      variable === 'slide' ? formatInColumn(value, size, 6) : `${formatInColumn(toDegrees(value), 100, 7)}°`,
    );
  return [...new Set(texts)].join(' or ');
}

/** Solves a pair's equation for one joint. Until a value is typed, the other is where the linkage has it. */
export function Solutions({ candidate, pair }: PageProps & { readonly pair: JointPair }): ReactElement {
  const { fourBar } = candidate;
  const [{ values }, units, joints] = [useInstant(candidate), useUnits(), jointsOfPair(pair)];
  const [{ given, typed }, setQuestion] = useState<{ given: number; typed?: number }>({ given: joints[0] });
  const value = typed ?? values[given - 1];
  const [sought, equation] =
    given === joints[0]
      ? [joints[1], pairEquation(fourBar, pair)]
      : [joints[0], swapped(pairEquation(fourBar, pair))];
  return (
    <Section title="Its roots">
      <Segmented
        label="Given joint"
        options={joints.map((joint) => ({ value: joint, name: `Given ${symbolOf(fourBar, joint)}` }))}
        value={given}
        onChange={(joint) => setQuestion({ given: joint })}
      />
      <Property name={symbolOf(fourBar, given)}>
        <ValueField
          label="Given value"
          value={value}
          unit={slides(fourBar, given) ? units : '°'}
          size={slides(fourBar, given) ? slideScale(fourBar) : undefined}
          onCommit={(next) => setQuestion({ given, typed: next })}
        />
      </Property>
      <Property name={symbolOf(fourBar, sought)}>{rootsText(equation, value, slideScale(fourBar))}</Property>
    </Section>
  );
}
