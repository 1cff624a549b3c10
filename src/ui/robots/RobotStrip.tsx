import type { ReactElement } from 'react';
import { useStudy } from '../../store/robots/study';
import { type RobotView, useRobotView } from '../../store/robots/view';
import { Segmented } from '../controls/Segmented';
import styles from './robots.module.css';

const GHOSTS: readonly { value: RobotView['ghosts']; name: string }[] = [
  { value: 'direct', name: 'Assemblies' },
  { value: 'inverse', name: 'Working modes' },
  { value: 'none', name: 'None' },
];

/** Chooses what the scene holds: the machine or a study's space, and which ghosts. */
export default function RobotStrip(): ReactElement {
  const ghosts = useRobotView((view) => view.ghosts);
  const beside = useRobotView((view) => view.besideSpace);
  const space = useStudy(({ report }) => report?.space?.name);
  return (
    <div className={styles.strip}>
      {space !== undefined && (
        <Segmented
          label="Scene"
          options={[
            { value: true, name: 'Machine' },
            { value: false, name: space },
          ]}
          value={beside}
          onChange={(besideSpace) => useRobotView.setState({ besideSpace })}
        />
      )}
      {(space === undefined || beside) && (
        <>
          <span aria-hidden>Ghosts</span>
          <Segmented
            label="Ghosts"
            options={GHOSTS}
            value={ghosts}
            onChange={(chosen) => useRobotView.setState({ ghosts: chosen })}
          />
        </>
      )}
    </div>
  );
}
