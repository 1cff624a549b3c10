import { Lock } from 'lucide-react';
import type { ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Vec3 } from '../../geometry/vector';
import { useDesign } from '../../store/design';
import { selectSolved, useResult } from '../../store/result';
import { isHandle, useView } from '../../store/view';
import { grabHinge } from '../drag/handles';
import { middleOf } from '../draw/linkage';
import { axisEnds } from '../draw/markers';
import { type PlacedLinkage, shownLinkage } from '../placed';
import { hovering, Pinned } from './Pinned';

/** Follows a point of whichever linkage is shown. */
function onLinkage(find: (placed: PlacedLinkage) => Vec3 | undefined): () => Vec3 | undefined {
  return () => {
    const placed = shownLinkage();
    return placed && find(placed);
  };
}

export function LinkageHandles(): ReactElement {
  const ids = useResult(
    useShallow((result) => selectSolved(result)?.chosen.linkage.joints.map(({ id }) => id)),
  );
  return (
    <>
      <Pinned
        at={onLinkage((placed) => middleOf(placed, placed.linkage.ground))}
        className="scene-tag is-ground"
      >
        Ground
      </Pinned>
      <Pinned at={onLinkage(({ hinges, linkage }) => hinges[linkage.drive])} className="scene-tag is-motor">
        Motor
      </Pinned>
      {ids?.map((id, joint) => (
        <HingeHandle key={id} id={id} joint={joint} />
      ))}
    </>
  );
}

function HingeHandle({ id, joint }: { readonly id: string; readonly joint: number }): ReactElement {
  const lit = useView(
    ({ selected, hovered }) => isHandle(selected, 'hinge', joint) || isHandle(hovered, 'hinge', joint),
  );
  const labelled = useView(({ showAxes }) => showAxes) || lit;
  const movable = useDesign(({ design }) => design.bodies !== undefined);
  const fixed = useDesign(({ design }) => Object.hasOwn(design.bodies?.hinges ?? {}, id));
  return (
    <>
      <Pinned
        at={onLinkage(({ hinges }) => hinges.at(joint))}
        className={`scene-hinge ${movable ? 'is-movable' : ''} ${fixed ? 'is-fixed' : ''}`}
        title={`Hinge ${id.toUpperCase()}${fixed ? ', fixed' : ''}${movable ? ': drag it along its axis' : ''}`}
        onPointerDownCapture={(press) => grabHinge(press, joint)}
        {...hovering({ kind: 'hinge', index: joint })}
      >
        {fixed && <Lock size={10} strokeWidth={2.5} />}
      </Pinned>
      {labelled && (
        <Pinned
          at={onLinkage((placed) => (joint < placed.axes.length ? axisEnds(placed, joint)[1] : undefined))}
          className={`scene-tag is-axis ${lit ? 'is-lit' : ''}`}
        >
          {id}
        </Pinned>
      )}
    </>
  );
}
