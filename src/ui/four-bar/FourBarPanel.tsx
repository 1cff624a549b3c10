import type { ReactElement } from 'react';
import type { Task } from '../../design/design';
import { switchTask } from '../../store/workbenches';
import { Section } from '../controls/Section';
import { Segmented } from '../controls/Segmented';
import { useShownDesign } from '../shown';
import { DesignSpace } from './classes/DesignSpace';
import { DimensionsPanel } from './dimensions/DimensionsPanel';
import { FunctionPanel } from './function/FunctionPanel';
import { PlanarPosesPanel } from './poses/PlanarPosesPanel';

const WAYS: readonly { readonly value: Task['kind']; readonly name: string }[] = [
  { value: 'four-bar', name: 'Dimensions' },
  { value: 'four-bar-function', name: 'Function' },
  { value: 'four-bar-poses', name: 'Poses' },
];

export default function FourBarPanel(): ReactElement {
  const task = useShownDesign((design) => design.task);
  return (
    <>
      <Section title="Four-bar">
        <Segmented label="Given by" options={WAYS} value={task.kind} onChange={switchTask} />
      </Section>
      {task.kind === 'four-bar' && <DimensionsPanel task={task} />}
      <DesignSpace />
      {task.kind === 'four-bar-function' && <FunctionPanel task={task} />}
      {task.kind === 'four-bar-poses' && <PlanarPosesPanel task={task} />}
    </>
  );
}
