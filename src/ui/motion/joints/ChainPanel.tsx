import { Plus, Trash2 } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { motionOfChain } from '../../../design/joints/motion';
import { MAX_CHAIN_JOINTS, type OpenChainTask } from '../../../design/joints/task';
import { addChainJoint, removeChainJoint, setChainRoot } from '../../../store/edits/joints';
import { Button, IconButton } from '../../controls/Button';
import { between } from '../../controls/fields/limits';
import { NumberField } from '../../controls/fields/NumberField';
import { ButtonRow, FieldRow, Note, Section } from '../../controls/Section';
import { LineRows } from '../LineRows';
import { MotionAlgebra } from '../polynomial/MotionAlgebra';

/** Beyond these one joint whips round thousands of times faster than another. */
const LIMITS = { re: between(-1000, 1000), im: between(0.001, 1000) };

export function ChainPanel({ task }: { readonly task: OpenChainTask }): ReactElement {
  const { joints } = task;
  const remove = (index: number): ReactElement => (
    <IconButton
      label="Remove the joint"
      icon={Trash2}
      unavailable={joints.length === 1}
      onClick={() => removeChainJoint(index)}
    />
  );
  return (
    <>
      <Section title="Joints" aside={<Note>from the ground to the tool</Note>}>
        <LineRows tools={remove} more={(index) => <Pace {...{ task, index }} />} />
        <ButtonRow>
          <Button
            look="outlined"
            icon={Plus}
            unavailable={joints.length >= MAX_CHAIN_JOINTS}
            onClick={addChainJoint}
          >
            Add joint
          </Button>
        </ButtonRow>
      </Section>
      <MotionAlgebra motion={useMemo(() => motionOfChain(task), [task])} />
    </>
  );
}

function Pace({ task, index }: { readonly task: OpenChainTask; readonly index: number }): ReactElement {
  const [re, im] = task.joints[index].root;
  return (
    <>
      <Note>Pace: it has turned by θ at t = a + b cot(θ / 2)</Note>
      <FieldRow>
        <NumberField
          label="Pace a"
          mark="a"
          value={re}
          scale={1}
          limit={LIMITS.re}
          onCommit={(typed) => setChainRoot(index, [typed, im])}
        />
        <NumberField
          label="Pace b"
          mark="b"
          value={im}
          scale={1}
          limit={LIMITS.im}
          onCommit={(typed) => setChainRoot(index, [re, typed])}
        />
      </FieldRow>
    </>
  );
}
