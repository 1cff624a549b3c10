import { Fragment, type ReactElement } from 'react';
import type { DualQuaternion } from '../../../geometry/dual-quaternion';
import { motionOf } from '../../../linkage/algebra';
import type { Linkage } from '../../../linkage/linkage';
import { Note } from '../../controls/Section';
import { jointName } from '../../text/names';
import { formatInColumn } from '../../text/numbers';
import { Cells, Table } from '../Table';
import styles from '../tables.module.css';
import { chainsOf, normFactor } from './factors';

export function Algebra({ linkage }: { readonly linkage: Linkage }): ReactElement {
  const chains = chainsOf(linkage);
  const coefficients = motionOf(linkage).map((value, power) => ({ name: `t${superscript(power)}`, value }));
  return (
    <>
      <Note>
        The tool’s displacement from drive angle 0 is a dual quaternion polynomial C(t), with t = cot(drive
        angle / 2).
      </Note>
      <DualQuaternions label="Motion polynomial" heading="C" rows={coefficients.toReversed()} />
      <Note>Its norm C C* has the factors</Note>
      <ul className={styles.formula}>
        {chains[0].map(({ joint }) => (
          <li key={joint}>{normFactor(linkage.joints[joint].gearing)}</li>
        ))}
      </ul>
      {chains.map((chain, index) => {
        const rows = chain.map(({ joint, factor }) => ({ name: jointName(linkage, joint), value: factor }));
        return (
          <Fragment key={index}>
            <Note>
              Chain {index + 1}, from the ground to the tool: C ={' '}
              {rows.map(({ name }) => (
                <Fragment key={name}>
                  (t&nbsp;−&nbsp;h<sub>{name}</sub>)
                </Fragment>
              ))}
            </Note>
            <DualQuaternions label={`Factors of chain ${index + 1}`} heading="h" rows={rows} />
          </Fragment>
        );
      })}
    </>
  );
}

const superscript = (power: number): string =>
  String(power).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]);

interface DualQuaternionsProps {
  readonly label: string;
  readonly heading: string;
  readonly rows: readonly { readonly name: string; readonly value: DualQuaternion }[];
}

/** Two lines each: the primal part, and below it the dual part, which has the size of a length. */
function DualQuaternions({ label, heading, rows }: DualQuaternionsProps): ReactElement {
  const dualSize = Math.max(...rows.flatMap(({ value }) => value.slice(4).map(Math.abs)));
  return (
    <Table label={label} columns={[heading, '1', 'i', 'j', 'k']}>
      {rows.map(({ name, value }) => (
        <Fragment key={name}>
          <tr>
            <th scope="row">{name}</th>
            <Cells texts={value.slice(0, 4).map((part) => formatInColumn(part, 1, 5))} />
          </tr>
          <tr>
            <th scope="row">&ensp;+ ε</th>
            <Cells texts={value.slice(4).map((part) => formatInColumn(part, dualSize, 5))} />
          </tr>
        </Fragment>
      ))}
    </Table>
  );
}
