import { House } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { allToFile, fromFile, toFile } from '../../../design/robots/degrees';
import { colourOfInput } from '../../../robots/figure/paints';
import type { Variable } from '../../../robots/model/robot';
import { useDesign } from '../../../store/design';
import { type Coordinates as List, coordinatesOf, goHome, setCoordinate } from '../../../store/robots/edits';
import { useResting } from '../../../store/robots/placed';
import { useRobot } from '../../../store/robots/robot';
import { IconButton } from '../../controls/Button';
import { Note, Section } from '../../controls/Section';
import { paced, useUnits } from '../../shown';
import { scaleOf, unitOf } from '../quantities';
import styles from './panel.module.css';
import { SlidValue } from './SlidValue';

/** A slider that is held must keep up with the pointer. During other drags the numbers may lag. */
const mayLag = (): boolean => (useDesign.getState().gesture?.kind ?? 'value') !== 'value';
const [usePacedRobot, usePacedResting] = [paced(useRobot, mayLag), paced(useResting, mayLag)];

/** The actuators and the platform's pose: either sets the other. */
export function Coordinates(): ReactNode {
  const state = usePacedRobot();
  const now = coordinatesOf(state, usePacedResting().placed);
  if (!state.open || !now) return null;
  const { inputs, modes, size } = state.open.robot;
  const mode = modes[now.mode];
  return (
    <>
      <Section
        title="Actuators"
        aside={<IconButton label="Go to the home pose" icon={House} onClick={goHome} />}
      >
        <Sliders list="inputs" variables={inputs} values={now.inputs} size={size} />
      </Section>
      <Section title="Platform" aside={modes.length > 1 && <Note>{mode.name}</Note>}>
        <Sliders list="pose" variables={mode.pose} values={now.pose} size={size} />
      </Section>
    </>
  );
}

interface SlidersProps {
  readonly list: List;
  readonly variables: readonly Variable[];
  readonly values: readonly number[];
  readonly size: number;
}

function Sliders({ list, variables, values, size }: SlidersProps): ReactElement {
  const units = useUnits();
  const figure = usePacedResting(({ placed }) => placed?.figure);
  return (
    <div className={styles.rows}>
      {variables.map((variable, index) => (
        <SlidValue
          key={variable.name}
          label={variable.label}
          gesture="value"
          value={toFile(values[index], variable)}
          range={allToFile(variable.range, [variable, variable])}
          scale={scaleOf(variable, size)}
          unit={unitOf(variable, units)}
          colour={list === 'inputs' && figure ? colourOfInput(figure, index) : undefined}
          onChange={(value, how) => setCoordinate(list, index, fromFile(value, variable), how)}
        />
      ))}
    </div>
  );
}
