import type { ComponentProps, ReactElement } from 'react';
import type { Vec3 } from '../../geometry/vector';
import { useDesign } from '../../store/design';
import { acceptSuggestion, type PoseList, posesOf } from '../../store/edits/poses';
import { useResult } from '../../store/result';
import { grabPose } from '../drag/handles';
import { claimPress } from '../drag/pointer';
import { hovering, Pinned, useLit } from './Pinned';

export function PoseHandles(): ReactElement {
  return (
    <>
      <ListHandles list="guide" />
      <ListHandles list="pose" />
      <Ghost />
    </>
  );
}

function ListHandles({ list }: { readonly list: PoseList }): ReactElement[] {
  const count = useDesign(({ design }) => posesOf(design, list).length);
  return Array.from({ length: count }, (_, index) => <PoseHandle key={index} list={list} index={index} />);
}

/** A pose can be taken by its dart or by its number. */
function PoseHandle({ list, index }: { readonly list: PoseList; readonly index: number }): ReactElement {
  const lit = useLit(list, index);
  const at = (): Vec3 | undefined => posesOf(useDesign.getState().design, list).at(index)?.position;
  const grab: ComponentProps<'div'> = {
    ...hovering({ kind: list, index }),
    onPointerDownCapture: (press) => grabPose(press, list, index),
  };
  return (
    <>
      <Pinned at={at} className="scene-grip" {...grab} />
      <Pinned
        at={at}
        className={`scene-number is-${list} ${lit ? 'is-lit' : ''}`}
        title={`Drag ${list} ${index + 1}`}
        {...grab}
      >
        {list === 'guide' && 'G'}
        {index + 1}
      </Pinned>
    </>
  );
}

function Ghost(): ReactElement | undefined {
  const suggestion = useResult((result) => result.suggestion);
  if (typeof suggestion !== 'object') return undefined;
  const accept = {
    at: () => suggestion.pose.position,
    onPointerDownCapture: claimPress,
    onClick: acceptSuggestion,
  };
  return (
    <>
      <Pinned className="scene-ghost" title={`Ghost of pose ${suggestion.index + 1}`} {...accept} />
      <Pinned className="scene-ghost-label" {...accept}>
        Move {suggestion.index + 1} here
      </Pinned>
    </>
  );
}
