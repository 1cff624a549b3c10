import type { ReactElement } from 'react';
import { taskLines } from '../../design/task-lines';
import { useDesign } from '../../store/design';
import { linesOf } from '../../store/edits/lines';
import { grabLine } from '../drag/handles';
import { hovering, Pinned, useLit } from './Pinned';

export function LineHandles(): ReactElement[] {
  const count = useDesign(({ design }) => linesOf(design).length);
  return [...Array(count).keys()].map((index) => <LineHandle key={index} index={index} />);
}

function LineHandle({ index }: { readonly index: number }): ReactElement {
  const lit = useLit('line', index);
  const noun = useDesign(({ design }) => taskLines(design.task)?.noun);
  const name = useDesign(({ design }) => taskLines(design.task)?.nameOf(index));
  return (
    <Pinned
      at={() => linesOf(useDesign.getState().design).at(index)?.point}
      className={`scene-number ${lit ? 'is-lit' : ''}`}
      title={`Drag ${noun} ${name}`}
      {...hovering({ kind: 'line', index })}
      onPointerDownCapture={(press) => grabLine(press, index)}
    >
      {name}
    </Pinned>
  );
}
