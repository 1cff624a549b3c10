import { type ReactElement, useLayoutEffect, useRef } from 'react';
import type { Condition, Singularity } from '../../../robots/kinematics/condition';
import { usePlaced, warningsOf } from '../../../store/robots/placed';
import { useRobot } from '../../../store/robots/robot';
import { drawnReport, useStudy } from '../../../store/robots/study';
import { useRobotView } from '../../../store/robots/view';
import { Explained } from '../../help/glossary/Explained';
import { useShownPlaced } from '../shown';
import styles from './inspector.module.css';

const AT: Record<Singularity, string> = {
  parallel: 'Parallel singularity: the actuators cannot stop the motion of the red arrows.',
  serial: 'Serial singularity: the platform has lost the motion of the amber arrows.',
  'parallel and serial': 'Parallel and serial singularity: the red motion is loose, and the amber is lost.',
  constraint: 'Constraint singularity: the platform can pass into another kind of motion.',
};

function verdictOn(condition: Condition): { tone: 'regular' | 'near' | 'singular'; text: string } {
  const { loose, lost } = warningsOf(condition);
  if (condition.singularity) return { tone: 'singular', text: AT[condition.singularity] };
  if (loose)
    return {
      tone: 'near',
      text: 'Near a parallel singularity: the actuators barely hold the motion of the red arrows.',
    };
  if (lost)
    return {
      tone: 'near',
      text: 'Near a serial singularity: the motion of the amber arrows is almost lost.',
    };
  return { tone: 'regular', text: 'Regular: the actuators make and hold every motion of the platform.' };
}

/** A study's space has no arrows to point to. */
const withoutArrows = (text: string): string => `${text.split(':')[0]}. The Machine view shows more.`;

function write(element: HTMLElement | null, text: string): void {
  if (element && element.textContent !== text) element.textContent = text;
}

/** The conditioning of the machine on screen. It follows drags and playback without rendering React. */
export function Gauge(): ReactElement {
  const [gauge, meter] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  const [bar, figure, verdict] = [
    useRef<HTMLDivElement>(null),
    useRef<HTMLElement>(null),
    useRef<HTMLParagraphElement>(null),
  ];
  const apart = useRobot(({ standing }) => standing === 'apart');
  const beside = useRobotView((view) => view.besideSpace);
  const inSpace = useStudy((state) => drawnReport(state, beside)?.space !== undefined);
  useLayoutEffect(() => {
    function slide(): void {
      const conditioning = apart ? 0 : (usePlaced.getState().placed?.condition.conditioning ?? 0);
      bar.current?.style.setProperty('transform', `scaleX(${conditioning.toFixed(3)})`);
    }
    function say(): void {
      const condition = apart ? undefined : useShownPlaced.getState().placed?.condition;
      const { tone, text } = condition ? verdictOn(condition) : { tone: 'regular', text: '' };
      const conditioning = condition?.conditioning.toFixed(3);
      gauge.current?.setAttribute('data-tone', tone);
      meter.current?.setAttribute('aria-valuenow', conditioning ?? '0');
      write(figure.current, conditioning ?? '–');
      write(verdict.current, inSpace && tone !== 'regular' ? withoutArrows(text) : text);
    }
    slide();
    say();
    const stops = [usePlaced.subscribe(slide), useShownPlaced.subscribe(say)];
    return () => stops.forEach((stop) => stop());
  });
  return (
    <div ref={gauge} className={styles.gauge}>
      <p>
        <Explained>Conditioning</Explained> <b ref={figure} />
      </p>
      <div
        ref={meter}
        role="meter"
        aria-label="Conditioning"
        aria-valuemin={0}
        aria-valuemax={1}
        aria-valuenow={0}
      >
        <div ref={bar} />
      </div>
      <p ref={verdict} />
    </div>
  );
}
