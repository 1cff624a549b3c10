import { Lock } from 'lucide-react';
import type { ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Vec3 } from '../../geometry/vector';
import { useDesign } from '../../store/design';
import { selectSolved, useResult } from '../../store/result';
import { isHandle, useView } from '../../store/view';
import { axisEnds } from '../draw/markers';
import { shownHinge, shownLinkage } from '../model/placed';
import { Pinned } from './Pinned';

/** The names of more axes than this would bury the linkage. */
const MOST_NAMES = 32;

/** Only the hinges that have something to show get an element. The pointer finds the others by `PICKING`. */
export function HingeHandles(): ReactElement[] {
  const ids = useResult(
    useShallow((result) => selectSolved(result)?.chosen.linkage.joints.map(({ id }) => id) ?? []),
  );
  const { selected, hovered, showAxes } = useView();
  const fixedPlaces = useDesign(useShallow(({ design }) => Object.keys(design.bodies?.hinges ?? {})));
  return ids.flatMap((id, joint) => {
    const lit = isHandle(selected, 'hinge', joint) || isHandle(hovered, 'hinge', joint);
    const [fixed, named] = [fixedPlaces.includes(id), lit || (showAxes && ids.length <= MOST_NAMES)];
    return fixed || named ? [<HingeHandle key={id} {...{ id, joint, lit, fixed, named }} />] : [];
  });
}

interface HingeHandleProps {
  readonly id: string;
  readonly joint: number;
  readonly lit: boolean;
  readonly fixed: boolean;
  readonly named: boolean;
}

function HingeHandle({ id, joint, lit, fixed, named }: HingeHandleProps): ReactElement {
  const movable = useResult((result) => {
    const solved = selectSolved(result);
    return solved?.build !== undefined && solved.chosen.kind === 'loop';
  });
  return (
    <>
      <Pinned
        at={() => shownHinge(joint)}
        className={`scene-hinge ${movable ? 'is-movable' : ''} ${fixed ? 'is-fixed' : ''}`}
        title={`Hinge ${id.toUpperCase()}${fixed ? ', fixed' : ''}${movable ? ': drag it along its axis' : ''}`}
      >
        {fixed && <Lock size={10} strokeWidth={2.5} />}
      </Pinned>
      {named && (
        <Pinned at={() => axisTip(joint)} className={`scene-tag is-axis ${lit ? 'is-lit' : ''}`}>
          {id}
        </Pinned>
      )}
    </>
  );
}

function axisTip(joint: number): Vec3 | undefined {
  const placed = shownLinkage();
  return placed?.skeleton.joints.has(joint) ? axisEnds(placed, joint)[1] : undefined;
}
