import type { ReactElement } from 'react';
import { useDesign } from '../../store/design';
import { controlPointsOf } from '../../store/edits/curve';
import { grabControlPoint } from '../drag/handles';
import { grabSeed, seedHandle } from '../drag/seed';
import { Deviation } from './Deviation';
import { hovering, Pinned, useLit } from './Pinned';

export function CurveHandles(): ReactElement {
  const count = useDesign(({ design }) => controlPointsOf(design).length);
  return (
    <>
      <Deviation />
      {Array.from({ length: count }, (_, index) => (
        <ControlPoint key={index} index={index} />
      ))}
      <Seed />
    </>
  );
}

function ControlPoint({ index }: { readonly index: number }): ReactElement {
  return (
    <Pinned
      at={() => controlPointsOf(useDesign.getState().design).at(index)}
      className={`scene-point ${useLit('point', index) ? 'is-lit' : ''}`}
      title={`Drag point ${index + 1}`}
      onPointerDownCapture={(press) => grabControlPoint(press, index)}
      {...hovering({ kind: 'point', index })}
    />
  );
}

function Seed(): ReactElement {
  return (
    <Pinned
      at={seedHandle}
      className={`scene-seed ${useLit('seed', 0) ? 'is-lit' : ''}`}
      title="Drag the seed joint"
      onPointerDownCapture={(press) => grabSeed(press)}
      {...hovering({ kind: 'seed', index: 0 })}
    >
      <span className="scene-tag">Seed</span>
    </Pinned>
  );
}
