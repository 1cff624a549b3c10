import { RotateCw, Square, X } from 'lucide-react';
import { type ReactElement, type ReactNode, useCallback, useMemo } from 'react';
import type { Study } from '../../../robots/model/study';
import { studiesOf } from '../../../robots/studies/studies';
import { openStudy, setStudySetting } from '../../../store/robots/edits';
import { useRobot } from '../../../store/robots/robot';
import { runAgain, stopStudy } from '../../../store/robots/study';
import { Button, IconButton } from '../../controls/Button';
import { Note, Section } from '../../controls/Section';
import { Warning } from '../../controls/Warning';
import { Settings } from '../panel/Settings';
import { useShownStudy } from '../shown';
import { Verdict } from './Verdict';
import { ReportView } from './ReportView';
import { StudyList } from './StudyList';
import styles from './studies.module.css';

export default function StudiesTab(): ReactElement {
  const open = useRobot((state) => state.open);
  const id = useRobot(({ task }) => task?.study);
  const studies = useMemo(() => (open ? studiesOf(open.robot, open) : []), [open]);
  const opened = studies.find((study) => study.id === id);
  return opened ? <OpenStudy key={opened.id} study={opened} /> : <StudyList studies={studies} />;
}

function OpenStudy({ study: { id, name, summary, settings = [] } }: { readonly study: Study }): ReactElement {
  const given = useRobot(({ task }) => task?.studies?.[id]);
  const { phase, report, stale = false, refusal } = useShownStudy();
  const onChange = useCallback(
    (setting: string, value: number | string) => setStudySetting(id, setting, value),
    [id],
  );
  const unplaced = refusal && !settings.some((setting) => setting.name === refusal.setting);
  return (
    <>
      <Section
        title={name}
        aside={<IconButton label="Close the study" icon={X} onClick={() => openStudy(undefined)} />}
      >
        <Note>{summary}</Note>
        <Warning sentences={unplaced ? [refusal.message] : []} />
        {report && (
          <div className={styles.outcome} aria-busy={stale}>
            <Verdict report={report} stopped={phase === 'stopped'} />
          </div>
        )}
        <Settings {...{ settings, given, refusal, onChange }} />
      </Section>
      {report && (
        <div className={styles.report} aria-busy={stale}>
          <ReportView {...{ report, stale }} />
        </div>
      )}
      <Progress />
    </>
  );
}

function Progress(): ReactNode {
  const { phase, report, stale } = useShownStudy();
  if (phase === 'stopped') {
    return (
      <div className={styles.fleeting}>
        <Note>{report ? 'Stopped. This is the report so far.' : 'Stopped.'}</Note>
        <Button look="outlined" icon={RotateCw} onClick={runAgain}>
          Run again
        </Button>
      </div>
    );
  }
  if (phase !== 'running') return null;
  return (
    <div className={styles.fleeting}>
      <progress aria-label="Progress of the study" value={stale ? undefined : report?.progress} />
      <Button look="outlined" icon={Square} onClick={stopStudy}>
        Stop
      </Button>
    </div>
  );
}
