import { type ReactElement, useRef } from 'react';
import type { Vec3 } from '../../geometry/vector';
import { useDesign } from '../../store/design';
import { type PoseList, posesOf } from '../../store/edits/poses';
import { useView } from '../../store/view';
import { viewport } from '../camera/viewport';
import { type Grip, UNIT_AXES } from '../drag/grips';
import { grabPose } from '../drag/handles';
import { useEachFrame } from '../frames';
import { gizmoOutline } from './gizmo-outline';
import './gizmo.css';
import { Pinned } from './Pinned';

const AXIS_NAMES = ['x', 'y', 'z'];

/** In the order of drawing: where two overlap, the later is the one taken. */
const GRIP_NAMES: readonly (readonly [Grip['kind'], string])[] = [
  ['plane', 'Move across'],
  ['arc', 'Turn about'],
  ['arrow', 'Move along'],
];

/** Arrows, planes and arcs round the selected pose. */
export function Gizmo(): ReactElement | undefined {
  const selected = useView((view) => view.selected);
  if (selected?.kind !== 'pose' && selected?.kind !== 'guide') return undefined;
  const { kind: list, index } = selected;
  return (
    <Pinned at={() => positionOf(list, index)} className="scene-gizmo">
      <svg viewBox="-120 -120 240 240">
        {GRIP_NAMES.flatMap(([kind, name]) =>
          AXIS_NAMES.map((axisName, axis) => (
            <GizmoGrip key={kind + axis} {...{ list, index, kind, axis }} title={`${name} ${axisName}`} />
          )),
        )}
      </svg>
    </Pinned>
  );
}

function positionOf(list: PoseList, index: number): Vec3 | undefined {
  return posesOf(useDesign.getState().design, list).at(index)?.position;
}

interface GizmoGripProps {
  readonly list: PoseList;
  readonly index: number;
  readonly kind: Grip['kind'];
  readonly axis: number;
  readonly title: string;
}

function GizmoGrip({ list, index, kind, axis, title }: GizmoGripProps): ReactElement {
  const group = useRef<SVGGElement>(null);
  const written = useRef('');
  useEachFrame(() => {
    // During a drag the gizmo keeps its shape, and the style sheet hides all grips but the one held.
    const position = !useDesign.getState().gesture && positionOf(list, index);
    if (!position) return;
    const outline = gizmoOutline(viewport, position, kind, axis);
    if (outline === written.current) return;
    written.current = outline;
    group.current?.querySelectorAll('path').forEach((path) => path.setAttribute('d', outline));
  });
  return (
    <g
      ref={group}
      className={`is-${kind}`}
      color={`var(--axis-${AXIS_NAMES[axis]})`}
      onPointerDownCapture={(press) => grabPose(press, list, index, { kind, direction: UNIT_AXES[axis] })}
    >
      <title>{title}</title>
      <path className="scene-gizmo-reach" />
      <path className="scene-gizmo-mark" />
    </g>
  );
}
