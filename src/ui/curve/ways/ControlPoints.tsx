import { Spline } from 'lucide-react';
import { memo, type ReactElement, useEffect, useMemo, useRef } from 'react';
import { controlPointsFor } from '../../../design/curve/stroke';
import type { CurveTask } from '../../../design/curve/task';
import { ballAround } from '../../../geometry/ball';
import { ORIGIN, type Vec3 } from '../../../geometry/vector';
import { replaceCurve, setControlPoint } from '../../../store/edits/curve';
import { useView } from '../../../store/view';
import { CommandButton } from '../../commands/CommandButton';
import { Button } from '../../controls/Button';
import { HandleRow, HandleRows } from '../../controls/HandleRow';
import { ButtonRow, Note } from '../../controls/Section';
import { VectorFields } from '../../controls/fields/VectorFields';
import { useUnits } from '../../shown';
import { formatPoint } from '../../text/numbers';
import { CURVE_COMMANDS } from '../commands';
import styles from '../curve.module.css';
import { outlineOf } from '../outline';

export function ControlPoints({ task }: { readonly task: CurveTask }): ReactElement {
  return task.smooth && task.points ? <PointList points={task.points} /> : <Conversion task={task} />;
}

function Conversion({ task }: { readonly task: CurveTask }): ReactElement {
  const outline = useMemo(() => outlineOf(task), [task]);
  function convert(): void {
    if (!outline) return;
    const { tolerance, harmonics } = task;
    replaceCurve({
      points: controlPointsFor(outline),
      smooth: true,
      closed: outline.closed,
      tolerance,
      harmonics,
    });
  }
  return (
    <>
      <Note>
        {outline
          ? 'Put a smooth curve through a few points of this one, and drag them in space.'
          : 'These formulas draw no curve that could be turned into points.'}
      </Note>
      <ButtonRow>
        <Button look="outlined" icon={Spline} unavailable={!outline} onClick={convert}>
          Turn into control points
        </Button>
      </ButtonRow>
    </>
  );
}

function PointList({ points }: { readonly points: readonly Vec3[] }): ReactElement {
  const list = useRef<HTMLDivElement>(null);
  const selected = useView((view) => view.selected);
  // Only its order of magnitude counts, so that a drag of one point does not redraw every row.
  const scale = 10 ** Math.floor(Math.log10(2 * ballAround(points.length > 0 ? points : [ORIGIN]).radius));

  useEffect(() => {
    const row = list.current?.querySelector<HTMLElement>('li[data-selected]');
    if (row && list.current) reveal(row, list.current);
  }, [selected]);

  return (
    <>
      <div ref={list} className={styles.points}>
        <HandleRows>
          {points.map((point, index) => (
            <PointRow key={index} index={index} point={point} scale={scale} />
          ))}
        </HandleRows>
      </div>
      <ButtonRow>
        <CommandButton command={CURVE_COMMANDS.addPoint} look="outlined" worded />
      </ButtonRow>
    </>
  );
}

/** Scrolls the list alone. `scrollIntoView` would also scroll a narrow page away from the scene. */
function reveal({ offsetTop, offsetHeight }: HTMLElement, list: HTMLElement): void {
  list.scrollTop = Math.min(
    offsetTop,
    Math.max(list.scrollTop, offsetTop + offsetHeight - list.clientHeight),
  );
}

interface PointRowProps {
  readonly index: number;
  readonly point: Vec3;
  readonly scale: number;
}

const PointRow = memo(function PointRow({ index, point, scale }: PointRowProps): ReactElement {
  return (
    <HandleRow
      kind="point"
      index={index}
      noun="Point"
      summary={formatPoint(point, scale)}
      tools={<CommandButton command={CURVE_COMMANDS.removePoint} />}
    >
      <Note>Position, {useUnits()}</Note>
      <VectorFields
        label="Position"
        value={point}
        scale={scale}
        onCommit={(moved) => setControlPoint(index, moved)}
      />
    </HandleRow>
  );
});
