import { type KeyboardEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import { isPhased } from '../../linkage/drive/swing';
import { toDegrees, toRadians } from '../../math/angle';
import { scrubTo, usePlayback } from '../../store/playback';
import { selectSolved } from '../../store/result';
import { CommandButton } from '../commands/CommandButton';
import { COMMANDS } from '../commands/commands';
import { Field } from '../controls/fields/Field';
import { between } from '../controls/fields/limits';
import { NumberField } from '../controls/fields/NumberField';
import { Note } from '../controls/Section';
import { useShown, useShownAngle } from '../shown';
import { parseNumber } from '../text/numbers';
import styles from './Timeline.module.css';

const SPEEDS = between(1, 120);

export function Transport(): ReactElement {
  const playing = usePlayback((state) => state.playing);
  const speed = usePlayback((state) => state.speed);
  const paired = useShown((state) => selectSolved(state)?.chosen.linkage.secondDrive !== undefined);
  const phased = useShown((state) => {
    const linkage = selectSolved(state)?.chosen.linkage;
    return linkage !== undefined && isPhased(linkage);
  });
  return (
    <div className={styles.transport}>
      <div className={styles.play}>
        <CommandButton command={playing ? COMMANDS.pause : COMMANDS.play} look="outlined" />
      </div>
      <div>
        <Note>{paired ? 'Motor 1' : phased ? 'Phase' : 'Drive angle'}</Note>
        <DriveAngleField />
      </div>
      <div>
        <Note>Speed</Note>
        <NumberField
          label="Speed"
          unit="rpm"
          value={speed}
          scale={100}
          limit={SPEEDS}
          onCommit={(value) => usePlayback.setState({ speed: value })}
        />
      </div>
    </div>
  );
}

const written = (angle: number): string => toDegrees(angle).toFixed(1);

/** Written to directly, except while it has the focus. */
function DriveAngleField(): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const typed = useRef(false);
  const [error, setError] = useState<string>();
  const angle = useShownAngle();

  useEffect(() => {
    if (input.current && input.current !== document.activeElement) input.current.value = written(angle);
  }, [angle]);

  function revert(field: HTMLInputElement): void {
    field.value = written(usePlayback.getState().angle);
    typed.current = false;
    setError(undefined);
  }

  function commit(field: HTMLInputElement): boolean {
    const degrees = parseNumber(field.value);
    if (degrees === undefined) return false;
    if (typed.current) scrubTo(toRadians(degrees % 360));
    revert(field);
    return true;
  }

  function onKeyDown({ key, currentTarget }: KeyboardEvent<HTMLInputElement>): void {
    if (key === 'Enter' && !commit(currentTarget)) setError('Type a number.');
    if (key === 'Escape') revert(currentTarget);
  }

  return (
    <Field
      ref={input}
      label="Drive angle, typed"
      unit="°"
      error={error}
      onInput={() => (typed.current = true)}
      onKeyDown={onKeyDown}
      onBlur={({ currentTarget }) => commit(currentTarget) || revert(currentTarget)}
    />
  );
}
