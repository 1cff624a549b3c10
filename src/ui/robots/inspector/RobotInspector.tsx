import { lazy, type ReactElement, useState } from 'react';
import { type RobotState, useRobot } from '../../../store/robots/robot';
import { Tabs } from '../../controls/Tabs';
import { Explained } from '../../help/glossary/Explained';
import summary from '../../inspector/Summary.module.css';
import { Boundary } from '../../recovery/Boundary';
import shared from '../robots.module.css';
import { useDragging, useShownRobot } from '../shown';
import { Gauge } from './Gauge';
import styles from './inspector.module.css';
import { Solutions } from './Solutions';

const StudiesTab = lazy(() => import('../studies/StudiesTab'));

const TABS = ['Solutions', 'Studies'] as const;

/** The tab in front, and for which robot and study it was picked. */
interface Picked {
  readonly tab: (typeof TABS)[number];
  readonly robot?: string;
  readonly study?: string;
}

function outcomeOf({ solutions, failure }: RobotState): string {
  if (failure !== undefined) return 'not solved';
  if (!solutions) return 'solving…';
  const { solutions: found, selfMotion, undecided } = solutions.direct;
  if (selfMotion) return 'a self-motion';
  if (found.length === 0 && !solutions.assembly) return undecided ? 'undecided' : 'no assembly';
  // The assembly on screen is one, even if the solver has missed it.
  const count = Math.max(found.length, 1);
  return `${undecided ? 'at least ' : ''}${count} ${count === 1 ? 'assembly' : 'assemblies'}`;
}

export default function RobotInspector(): ReactElement {
  const [robot, study] = [useRobot(({ task }) => task?.robot), useRobot(({ task }) => task?.study)];
  const [picked, setPicked] = useState<Picked>({
    tab: 'Solutions',
  });
  // A study that is opened from elsewhere, as by an example, comes to the front.
  if (study !== picked.study || robot !== picked.robot)
    setPicked({
      robot,
      study,
      tab: study !== undefined ? 'Studies' : robot === picked.robot ? picked.tab : 'Solutions',
    });
  return (
    <>
      <div className={summary.summary}>
        <Status />
        <Gauge />
      </div>
      <Tabs
        label="Details"
        look="page"
        names={TABS}
        current={picked.tab}
        onChange={(tab) => setPicked({ ...picked, tab })}
      >
        <Boundary key={picked.tab} name="This tab">
          {picked.tab === 'Solutions' ? <Solutions /> : <StudiesTab />}
        </Boundary>
      </Tabs>
    </>
  );
}

function Status(): ReactElement {
  const [name, outcome] = [useShownRobot(({ open }) => open?.robot.name), useShownRobot(outcomeOf)];
  const dragging = useDragging();
  const busy = useShownRobot(({ open, solved, failure }) => !!open && !solved && failure === undefined);
  return (
    <p
      role="status"
      className={`${summary.status} ${shared.perishable}`}
      aria-busy={busy || dragging}
      data-following={dragging || undefined}
    >
      {name === undefined ? (
        'No robot'
      ) : (
        <>
          {name},{' '}
          <span className={styles.outcome}>
            <Explained>{outcome}</Explained>
          </span>
        </>
      )}
    </p>
  );
}
