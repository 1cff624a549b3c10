import type { ReactElement, ReactNode } from 'react';
import { useLighting } from '../lighting';
import { JointLabel, type JointProps } from './JointLabel';
import styles from './tables.module.css';

interface TableProps {
  readonly label: string;
  readonly columns: readonly string[];
  readonly children: ReactNode;
}

/** It scrolls sideways where its numbers are too long for the panel, and so takes the keyboard's focus. */
export function Table({ label, columns, children }: TableProps): ReactElement {
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex
    <div className={styles.frame} role="group" aria-label={label} tabIndex={0}>
      <table aria-label={label}>
        <thead>
          <tr>
            {columns.map((column) => (
              <th key={column} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}

export const Cells = ({ texts }: { readonly texts: readonly string[] }): ReactNode =>
  texts.map((text, column) => <td key={column}>{text}</td>);

export function JointRow({
  linkage,
  joint,
  children,
}: JointProps & { readonly children: ReactNode }): ReactElement {
  return (
    <tr {...useLighting('hinge', joint)}>
      <th scope="row">
        <JointLabel linkage={linkage} joint={joint} />
      </th>
      {children}
    </tr>
  );
}
