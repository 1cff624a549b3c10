import { type ReactNode, useEffect } from 'react';
import { handlesOf } from '../../design/four-bar/reshape';
import { selectFourBar } from '../../store/four-bar/four-bar';
import { selectSolved, useResult } from '../../store/result';
import { Pinned } from '../overlay/Pinned';
import './four-bar-handles.css';
import { grabPoint, shownPoint } from './grab-point';
import { keepPosition } from './keep-position';

const NAMES = ['input’s pivot', 'input’s pin', 'output’s pin', 'output’s pivot', 'coupler point'];

/** With another link as the ground, or the tool elsewhere, the scene's points are no longer those of the task. */
export default function FourBarHandles(): ReactNode {
  const form = useResult((result) =>
    selectSolved(result)?.offTask ? undefined : selectFourBar(result)?.fourBar.form,
  );
  useEffect(keepPosition, []);
  if (!form) return null;
  return handlesOf(form).map((handle) => (
    <Pinned
      key={handle}
      at={() => shownPoint(handle)}
      className="scene-point is-four-bar"
      title={`Drag the ${NAMES[handle]}`}
      onPointerDownCapture={(press) => grabPoint(press, handle)}
    />
  ));
}
