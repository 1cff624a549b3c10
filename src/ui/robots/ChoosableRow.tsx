import type { ReactElement, ReactNode } from 'react';
import type { Configuration } from '../../robots/model/robot';
import { take } from '../../store/robots/edits';
import { light, useRobotView } from '../../store/robots/view';
import styles from './robots.module.css';

/** A cell with more letters than this is a sentence, and wraps. */
const PROSE = 24;

export const Cells = ({ texts }: { readonly texts: readonly string[] }): ReactNode =>
  texts.map((text, column) => (
    <td key={column}>{text.length > PROSE ? <p className={styles.prose}>{text}</p> : text}</td>
  ));

interface ChoosableRowProps {
  readonly configuration: Configuration;
  /** Of the button that the first cell is, for the keyboard. */
  readonly label: string;
  readonly texts: readonly string[];
  readonly shown?: boolean;
  /** Whether the row is out of date, and so neither lights nor is taken. */
  readonly isStale: () => boolean;
  /** The first cell. */
  readonly children: ReactNode;
}

/** A row that lights its configuration in the scene, and goes there at a click. */
export function ChoosableRow({
  configuration,
  label,
  texts,
  shown,
  isStale,
  children,
}: ChoosableRowProps): ReactElement {
  const lit = useRobotView((view) => view.lit === configuration);
  const isLive = (): boolean => !shown && !isStale();
  const [enter, leave] = [
    (): void => light(isLive() ? configuration : undefined),
    (): void => light(undefined),
  ];
  return (
    <tr
      data-lit={lit || undefined}
      onPointerEnter={enter}
      onPointerLeave={leave}
      onFocus={enter}
      onBlur={leave}
      onClick={() => isLive() && take(configuration)}
    >
      <th scope="row">
        <button type="button" aria-label={label} aria-pressed={shown}>
          {children}
        </button>
      </th>
      <Cells texts={texts} />
    </tr>
  );
}
