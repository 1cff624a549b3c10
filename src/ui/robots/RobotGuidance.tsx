import { House, RotateCw, Undo2 } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { goHome, startAfresh, take } from '../../store/robots/edits';
import { assembleAgain, useRobot } from '../../store/robots/robot';
import { drawnReport, useStudy } from '../../store/robots/study';
import { remark, useRobotView } from '../../store/robots/view';
import { Button } from '../controls/Button';
import { Card } from '../stage/Card';
import { useDragHint } from '../stage/Hint';

export default function RobotGuidance(): ReactNode {
  const beside = useRobotView((view) => view.besideSpace);
  const space = useStudy((state) => drawnReport(state, beside)?.space);
  const hint = useDragHint(space ? 'the dot to move the robot' : 'the platform or an actuator');
  const said = useRobotView((view) => view.remark);
  const troubled = useRobot(({ standing, failure }) => standing === 'apart' || failure !== undefined);
  if (troubled) return <Trouble />;
  if (said) return <Card tone={said.tone} message={said.text} onDismiss={() => remark(undefined)} />;
  return (!space || space.chart) && hint;
}

/** Why no machine stands in the scene, and the way back to one. */
function Trouble(): ReactElement {
  const { task, open, refusal, machine, solutions, failure } = useRobot();
  if (failure !== undefined) {
    return (
      <Card tone="error" message={`Solving failed, and your design is unchanged. ${failure}`}>
        <Button look="primary" icon={RotateCw} onClick={assembleAgain}>
          Try again
        </Button>
      </Card>
    );
  }
  if (refusal) {
    return (
      <Card tone="warning" message={refusal.message}>
        <Button look="outlined" icon={House} onClick={startAfresh}>
          Reset this robot
        </Button>
      </Card>
    );
  }
  const last = machine?.robot === open?.robot ? machine?.assembly : undefined;
  const cause = task?.inputs
    ? 'The legs cannot meet the platform with the actuators at these values.'
    : 'The platform cannot reach this pose.';
  return (
    <Card tone="warning" message={solutions?.direct.undecided ?? cause}>
      {last && (
        <Button look="primary" icon={Undo2} onClick={() => take(last)}>
          Back to the last assembly
        </Button>
      )}
      <Button look="outlined" icon={House} onClick={task?.inputs || task?.assembly ? goHome : startAfresh}>
        {task?.inputs || task?.assembly ? 'Go home' : 'Reset this robot'}
      </Button>
    </Card>
  );
}
