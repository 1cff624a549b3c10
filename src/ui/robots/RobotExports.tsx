import { Menu } from '@base-ui/react/menu';
import type { ReactElement } from 'react';
import { fileStem } from '../../formats/file-name';
import { ROBOT_FORMATS, type RobotFormat } from '../../formats/robots/exports';
import { useDesign } from '../../store/design';
import { exportFile } from '../../store/files';
import { useRobot } from '../../store/robots/robot';
import { untilReported, useStudy } from '../../store/robots/study';
import { getSolver } from '../../store/solving/solver';
import { ExportItem } from '../shell/ExportItem';
import styles from '../shell/ExportMenu.module.css';

const write = (format: RobotFormat): Promise<void> =>
  exportFile(async (onProgress) => {
    if (format === 'glb') return getSolver().robots.write(format, useDesign.getState().design);
    const report = await untilReported(onProgress);
    const [{ design }, { task }] = [useDesign.getState(), useRobot.getState()];
    if (report || !task) return getSolver().robots.write(format, design, report);
    if (format !== 'csv')
      throw new Error(useStudy.getState().refusal?.message ?? 'The study has no report yet.');
    // The solutions need not wait for a study that was stopped or refused.
    return getSolver().robots.write(format, { ...design, task: { ...task, study: undefined } });
  });

const capture = (shot: 'takePicture' | 'takeVideo'): Promise<void> =>
  exportFile(async (onProgress) =>
    (await import('../../scene/capture/capture'))[shot](
      fileStem(useDesign.getState().design.name),
      onProgress,
    ),
  );

export default function RobotExports(): ReactElement {
  const hindrance = useRobot(({ standing }) =>
    standing === 'apart' ? 'Needs an assembled robot' : undefined,
  );
  const unstudied = useStudy(({ phase, report }) =>
    report || phase === 'running' ? undefined : 'Needs an open study',
  );
  const undrawn = useStudy(({ phase, report }) =>
    phase === 'running' || report?.marks?.length ? undefined : 'Needs a study that draws something',
  );
  return (
    <div className={styles.columns}>
      <Menu.Group className={styles.group}>
        <Menu.GroupLabel className={styles.heading}>Show it</Menu.GroupLabel>
        <ExportItem {...ROBOT_FORMATS.glb} hindrance={hindrance} onClick={() => write('glb')} />
        <ExportItem {...ROBOT_FORMATS.mesh} hindrance={unstudied ?? undrawn} onClick={() => write('mesh')} />
        <ExportItem
          label="Picture"
          description="The scene as you see it, as PNG"
          onClick={() => capture('takePicture')}
        />
        <ExportItem
          label="Video"
          description="The timeline’s motion, as MP4 or WebM"
          hindrance={hindrance}
          onClick={() => capture('takeVideo')}
        />
      </Menu.Group>
      <Menu.Group className={styles.group}>
        <Menu.GroupLabel className={styles.heading}>Numbers</Menu.GroupLabel>
        <ExportItem {...ROBOT_FORMATS.csv} hindrance={hindrance} onClick={() => write('csv')} />
        <ExportItem {...ROBOT_FORMATS.report} hindrance={unstudied} onClick={() => write('report')} />
      </Menu.Group>
    </div>
  );
}
