import { memo, type MouseEvent, type ReactElement } from 'react';
import { isHandle, select, useView } from '../../store/view';
import { CommandButton } from '../commands/CommandButton';
import { useLighting } from '../lighting';
import { formatInColumn } from '../text/numbers';
import { POSE_COMMANDS } from './commands';
import { type PosePlace, taskSpan, usePose } from './pose-at';
import { PoseEditor } from './PoseEditor';
import styles from './poses.module.css';

export const PoseRow = memo(function PoseRow({ list, index }: PosePlace): ReactElement {
  const selected = useView((view) => isHandle(view.selected, list, index));
  const name = `${list === 'pose' ? 'Pose' : 'Guide'} ${index + 1}`;

  return (
    <li
      className={styles.row}
      data-list={list}
      data-selected={selected || undefined}
      {...useLighting(list, index)}
    >
      <div className={styles.rowHead}>
        <button
          type="button"
          className={styles.title}
          aria-label={name}
          aria-expanded={selected}
          onClick={() => select(selected ? undefined : { kind: list, index })}
        >
          <span className={styles.badge}>{index + 1}</span>
          {list === 'pose' ? 'Pose' : 'Guide'}
          {!selected && <Whereabouts list={list} index={index} />}
        </button>
        {selected && (
          <div className={styles.tools} role="presentation" onClick={keepFocusInPanel}>
            {list === 'pose' && <CommandButton command={POSE_COMMANDS.earlier} />}
            {list === 'pose' && <CommandButton command={POSE_COMMANDS.later} />}
            <CommandButton command={list === 'pose' ? POSE_COMMANDS.makeGuide : POSE_COMMANDS.makePose} />
            <CommandButton command={POSE_COMMANDS.remove} />
          </div>
        )}
      </div>
      {selected && <PoseEditor list={list} index={index} />}
    </li>
  );
});

function Whereabouts(place: PosePlace): ReactElement {
  const span = taskSpan();
  const coordinates = usePose(place)?.position.map((value) => formatInColumn(value, span, 3));
  return <span className={styles.whereabouts}>{coordinates?.join(', ')}</span>;
}

/** These buttons move the selection to another row and vanish. The keyboard's focus follows the selection. */
function keepFocusInPanel({ currentTarget: tools }: MouseEvent): void {
  const panel = tools.closest('aside');
  requestAnimationFrame(() => {
    if (tools.isConnected) return;
    const row = panel?.querySelector('li[data-selected]') ?? panel;
    row?.querySelector('button')?.focus();
  });
}
