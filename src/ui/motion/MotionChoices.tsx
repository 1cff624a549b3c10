import type { ReactNode } from 'react';
import { ScissorChoices } from '../scissor/ScissorChoices';
import { useShownDesign } from '../shown';
import { Factorizations } from './factors/Factorizations';
import { LinesChoices } from './lines/LinesChoices';
import { MultiBennettDetails } from './multi-bennett/MultiBennettDetails';

export default function MotionChoices(): ReactNode {
  const task = useShownDesign((design) => design.task);
  if (task.kind === 'multi-bennett') return <MultiBennettDetails />;
  if (task.kind === 'lines') return <LinesChoices />;
  if (task.kind === 'bennett') return null;
  return (
    <>
      <Factorizations />
      <ScissorChoices />
    </>
  );
}
