import type { ReactElement } from 'react';
import { useDesign } from '../../store/design';
import { obstaclesOf } from '../../store/edits/surroundings';
import { grabObstacle } from '../drag/handles';
import { hovering, Pinned, useLit } from './Pinned';

export function ObstacleHandles(): ReactElement[] {
  const count = useDesign(({ design }) => obstaclesOf(design).length);
  return [...Array(count).keys()].map((index) => <ObstacleHandle key={index} index={index} />);
}

function ObstacleHandle({ index }: { readonly index: number }): ReactElement {
  const lit = useLit('obstacle', index);
  return (
    <Pinned
      at={() => obstaclesOf(useDesign.getState().design).at(index)?.position}
      className={`scene-number is-guide ${lit ? 'is-lit' : ''}`}
      title={`Drag obstacle ${index + 1}`}
      {...hovering({ kind: 'obstacle', index })}
      onPointerDownCapture={(press) => grabObstacle(press, index)}
    >
      O{index + 1}
    </Pinned>
  );
}
