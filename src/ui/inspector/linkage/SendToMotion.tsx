import { Sigma } from 'lucide-react';
import type { ReactElement } from 'react';
import { designFor } from '../../../design/design';
import { motionOfTool } from '../../../design/joints/motion';
import { MAX_MOTION_DEGREE } from '../../../design/motion/task';
import type { Linkage } from '../../../linkage/linkage';
import { wayToTool } from '../../../linkage/place';
import { useDesign } from '../../../store/design';
import { showDesign } from '../../../store/workbenches';
import { Button } from '../../controls/Button';
import { Note, Section } from '../../controls/Section';

export function SendToMotion({ linkage }: { readonly linkage: Linkage }): ReactElement {
  const degree = wayToTool(linkage).length;
  function send(): void {
    const { name, units } = useDesign.getState().design;
    showDesign({ ...designFor(motionOfTool(linkage)), name, units });
  }
  return (
    <Section title="The motion">
      <Note>
        {degree > MAX_MOTION_DEGREE
          ? `Its polynomial has degree ${degree}, and the Motion workbench takes up to ${MAX_MOTION_DEGREE}.`
          : 'See the tool’s motion as a polynomial, with every mechanism that performs it.'}
      </Note>
      <Button look="outlined" icon={Sigma} unavailable={degree > MAX_MOTION_DEGREE} onClick={send}>
        Open as a polynomial
      </Button>
    </Section>
  );
}
