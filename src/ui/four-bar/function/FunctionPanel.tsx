import type { ReactElement } from 'react';
import { DEFAULT_GROUND, type FunctionTask, RATIO_LIMITS } from '../../../design/four-bar-function/task';
import { between, positiveLength } from '../../controls/fields/limits';
import { NumberField } from '../../controls/fields/NumberField';
import { Property, Section } from '../../controls/Section';
import { Segmented } from '../../controls/Segmented';
import { useUnits } from '../../shown';
import { change, setAngles, spreadPoints, switchToFunction, switchToPairs } from './edits';
import { Formula } from './Formula';
import { Pairs } from './Pairs';

const FORM_OPTIONS = [
  { value: 'planar', name: 'Planar' },
  { value: 'spherical', name: 'Spherical' },
  { value: 'rssr', name: 'RSSR' },
] as const;

const SOURCES = [
  { value: true, name: 'Formula' },
  { value: false, name: 'Angle pairs' },
];

const MEASURES = [
  { value: 'degrees', name: 'Degrees' },
  { value: 'tangents', name: 'tan(θ / 2)' },
] as const;

const RATIO_LIMIT = between(RATIO_LIMITS.least, RATIO_LIMITS.most);

export function FunctionPanel({ task }: { readonly task: FunctionTask }): ReactElement {
  const { form = 'planar', angles = 'degrees', ground = DEFAULT_GROUND } = task;
  const typed = task.function !== undefined;
  return (
    <>
      <Section title="Function generator">
        <Segmented
          label="Form"
          options={FORM_OPTIONS}
          value={form}
          onChange={(next) => spreadPoints(task, { form: next })}
        />
        <Segmented
          label="Prescribed by"
          options={SOURCES}
          value={typed}
          onChange={(next) => (next ? switchToFunction() : switchToPairs(task))}
        />
        <Segmented
          label="Angles"
          options={MEASURES}
          value={angles}
          onChange={(next) => setAngles(task, next)}
        />
      </Section>
      {typed ? <Formula task={task} /> : <Pairs task={task} />}
      <Section title="Size">
        <Property name="Ground">
          <NumberField
            label="Ground length"
            unit={useUnits()}
            value={ground}
            scale={ground}
            limit={positiveLength}
            onCommit={(length) => change({ ground: length })}
          />
        </Property>
        <Property
          name="Link ratio"
          note={form === 'spherical' ? 'at most, to 90°' : 'at most, to the ground'}
        >
          <NumberField
            label="Largest link ratio"
            placeholder="auto"
            value={task.maxRatio}
            scale={10}
            limit={RATIO_LIMIT}
            onCommit={(maxRatio) => change({ maxRatio })}
            onClear={() => change({ maxRatio: undefined })}
          />
        </Property>
      </Section>
    </>
  );
}
