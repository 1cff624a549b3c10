import type { ReactElement } from 'react';
import { useShownDesign } from '../shown';
import { FourBarDetails } from './analysis/FourBarDetails';
import { FunctionDetails } from './function/FunctionDetails';
import { PlanarPosesDetails } from './poses/PlanarPosesDetails';

export default function FourBarChoices(): ReactElement {
  const kind = useShownDesign(({ task }) => task.kind);
  return (
    <>
      {kind === 'four-bar-function' && <FunctionDetails />}
      {kind === 'four-bar-poses' && <PlanarPosesDetails />}
      <FourBarDetails />
    </>
  );
}
