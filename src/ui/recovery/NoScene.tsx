import { MonitorOff, RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { startGraphics, useGraphics } from '../../scene/graphics';
import { type WorkbenchKind, workbenchOf } from '../../store/workbenches';
import { Button } from '../controls/Button';
import { useShownDesign } from '../shown';
import styles from './recovery.module.css';

const WITHOUT_A_SCENE: Record<WorkbenchKind, string> = {
  poses: 'You can still type or import poses, compare the candidates and export parts.',
  curve:
    'You can still type a formula or import a drawing, and export its scissor. Sketching needs the view.',
  motion: 'You can still type a motion, read its factors and export its linkage.',
  'four-bar': 'You can still type lengths, a function or poses, read the class and the plots, and export.',
  robots: 'You can still type poses and actuator values, list the solutions and run the studies.',
};

/** Says why the stage is empty, when the browser draws no 3D. */
export function NoScene(): ReactNode {
  const status = useGraphics((graphics) => graphics.status);
  const workbench = useShownDesign(workbenchOf);
  if (status === 'working') return null;
  return (
    <div className={styles.empty}>
      <MonitorOff />
      <p role={status === 'lost' ? 'alert' : undefined}>
        {status === 'lost'
          ? 'The browser has taken the graphics card from the 3D view. It usually comes back by itself.'
          : 'The 3D view needs WebGL 2, which this browser has turned off or lacks.'}
      </p>
      <p>{WITHOUT_A_SCENE[workbench]}</p>
      {status === 'lost' && (
        <Button look="primary" icon={RotateCw} onClick={startGraphics}>
          Restart the 3D view
        </Button>
      )}
    </div>
  );
}
