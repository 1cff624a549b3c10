import { Slider } from '@base-ui/react/slider';
import { type ReactElement, useEffect } from 'react';
import { beginGesture, endGesture, type GestureKind, useDesign } from '../../store/design';
import styles from './sliding.module.css';

interface GestureSliderProps {
  readonly label: string;
  readonly gesture: GestureKind;
  readonly value: number;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly onChange: (value: number) => void;
}

const STEPS_PER_PAGE = 10;

/** A slider that edits the design. One drag is one step of the history. */
export function GestureSlider({ label, gesture, onChange, ...range }: GestureSliderProps): ReactElement {
  // The slider can vanish in mid-drag with the linkage that it belongs to, and then no release comes.
  useEffect(
    () => () => {
      if (useDesign.getState().gesture?.kind === gesture) endGesture();
    },
    [gesture],
  );

  function slide(value: number): void {
    beginGesture(gesture);
    onChange(value);
  }

  return (
    <Slider.Root
      {...range}
      largeStep={STEPS_PER_PAGE * range.step}
      onValueChange={slide}
      onValueCommitted={endGesture}
    >
      <Slider.Control className={styles.slider} onPointerCancel={endGesture}>
        <Slider.Track className={styles.track}>
          <Slider.Thumb className={styles.thumb} aria-label={label} />
        </Slider.Track>
      </Slider.Control>
    </Slider.Root>
  );
}
