import { type ReactElement, type ReactNode, useState } from 'react';
import type { CurveTask } from '../../design/curve/task';
import { useDesign } from '../../store/design';
import { curveOf, setLayout } from '../../store/edits/curve';
import { selectSolved } from '../../store/result';
import { Note, Section } from '../controls/Section';
import { Segmented } from '../controls/Segmented';
import { Tabs } from '../controls/Tabs';
import { useShown, useShownDesign } from '../shown';
import styles from './curve.module.css';
import { StrokeFit } from './StrokeFit';
import { ControlPoints } from './ways/ControlPoints';
import { Formulas } from './ways/Formulas';
import { Importing } from './ways/Importing';
import { Sketching } from './ways/Sketching';

const WAYS = { Formula: Formulas, Sketch: Sketching, Smooth: ControlPoints, Import: Importing };
type Way = keyof typeof WAYS;
const WAY_NAMES = Object.keys(WAYS) as Way[];

const LAYOUTS = [
  { value: 'auto', name: 'Automatic' },
  { value: 'spatial', name: 'Spatial' },
] as const;

const AUTOMATIC = {
  planar: 'Planar, as the curve lies in a plane: all axes are parallel.',
  spherical: 'Spherical, as the curve lies on a sphere: all axes meet at its centre.',
  spatial: 'Spatial, as the curve lies neither in a plane nor on a sphere.',
};

interface TaskProps {
  readonly task: CurveTask;
}

export default function CurvePanel(): ReactNode {
  const task = useShownDesign(curveOf);
  if (!task) return null;
  return (
    <>
      <WaysIn task={task} />
      {task.points && <StrokeFit task={task} />}
      <LayoutChoice task={task} />
    </>
  );
}

const wayOf = ({ points, smooth }: CurveTask): Way => (!points ? 'Formula' : smooth ? 'Smooth' : 'Sketch');

/** Looking at a tab changes nothing. The tabs follow a curve that is opened, or becomes one of another kind. */
function useWay(task: CurveTask): [Way, (way: Way) => void] {
  const opened = useDesign(({ arrival }) => arrival === 'replaced');
  const [way, setWay] = useState(wayOf(task));
  const [before, setBefore] = useState(task);
  if (task !== before) {
    setBefore(task);
    const own = wayOf(task);
    // A plain stroke may as well have come from a file.
    const imported = own === 'Sketch' && way === 'Import';
    if (!imported && (opened || own !== wayOf(before))) setWay(own);
  }
  return [way, setWay];
}

function WaysIn({ task }: TaskProps): ReactElement {
  const [way, setWay] = useWay(task);
  const WayIn = WAYS[way];
  return (
    <Section title="Curve">
      <Tabs label="Way in" look="inline" names={WAY_NAMES} current={way} onChange={setWay}>
        <div className={styles.way}>
          <WayIn task={task} />
        </div>
      </Tabs>
    </Section>
  );
}

function LayoutChoice({ task: { layout = 'auto' } }: TaskProps): ReactElement {
  const natural = useShown((state) => selectSolved(state)?.curve?.layout.kind);
  const automatic = natural
    ? AUTOMATIC[natural]
    : 'Planar or spherical where the curve is, and otherwise spatial.';
  return (
    <Section title="Layout">
      <Segmented label="Layout" options={LAYOUTS} value={layout} onChange={setLayout} />
      <Note>
        {layout === 'auto'
          ? automatic
          : 'Tilted axes leave no flat position at which the linkage could switch mode.'}
      </Note>
    </Section>
  );
}
