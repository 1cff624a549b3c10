import { LockOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import { GIVEN_FACTORS, type MultiBennettTask } from '../../../design/multi-bennett/task';
import { unlockMotors } from '../../../store/edits/multi-bennett';
import { Button } from '../../controls/Button';
import { Note, Section } from '../../controls/Section';
import { useShown } from '../../shown';
import { LineRows } from '../LineRows';
import { Alternations } from './Alternations';
import { FactorField } from './FactorField';

export function MultiBennettPanel({ task }: { readonly task: MultiBennettTask }): ReactElement {
  const stuck = useShown(({ solution }) => solution?.outcome === 'unsolved');
  return (
    <>
      <Section title="Three of eight joints" aside={<Note>the rest follow</Note>}>
        {GIVEN_FACTORS.map((name) => (
          <FactorField key={name} name={name} entries={task[name]} />
        ))}
        <Note>Of (t − h)(s − ℓ)(t − m)(s − n). The dual part of n follows too.</Note>
        <LineRows
          more={(index) =>
            GIVEN_FACTORS[index] === 'n' && (
              <Note>Only its direction is free. Given a new point, it tilts until it comes there.</Note>
            )
          }
        />
        {stuck && task.lock && (
          <Button icon={LockOpen} look="outlined" onClick={unlockMotors}>
            Unlock {task.lock.parameter}
          </Button>
        )}
      </Section>
      <Alternations task={task} />
    </>
  );
}
