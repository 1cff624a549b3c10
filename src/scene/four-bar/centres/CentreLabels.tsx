import { type ReactNode, useState } from 'react';
import type { CentreName } from '../../../four-bar/rates/centres';
import type { Pixel } from '../../camera/viewport';
import { useEachFrame } from '../../frames';
import { Pinned } from '../../overlay/Pinned';
import { type Marker, markerOf, SECONDARY, shownCentres } from './shown-centres';

const JOINTS = ['P14', 'P12', 'P23', 'P34'] as const;

const ASIDE: Pixel = [-22, -20];

/** Names the six instant centres. One that is out of view is named at its signpost, unless it is a joint. */
export default function CentreLabels(): ReactNode {
  return [...JOINTS, ...SECONDARY].map((name) => <Label key={name} name={name} />);
}

function Label({ name }: { readonly name: CentreName }): ReactNode {
  const [remark, setRemark] = useState('');
  function marker(): Marker | undefined {
    const shown = shownCentres();
    const found = shown && markerOf(shown, name);
    return found?.towards && JOINTS.some((joint) => joint === name) ? undefined : found;
  }
  useEachFrame(() => {
    const found = marker();
    setRemark(found?.atInfinity ? ' at infinity' : found?.towards ? ' out of view' : '');
  });
  return (
    <Pinned at={() => marker()?.at} aside={() => ASIDE} className="scene-tag">
      {name + remark}
    </Pinned>
  );
}
