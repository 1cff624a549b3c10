import type { ReactElement } from 'react';
import { lengthsAtPoint, pointOfLengths, snappedToFoldings } from '../../../four-bar/classes/design-space';
import { FACTOR_NAMES, planarClass } from '../../../four-bar/classes/planar-class';
import type { FourSizes } from '../../../four-bar/four-bar';
import type { Vec3 } from '../../../geometry/vector';
import { useDesign } from '../../../store/design';
import { changeTask } from '../../../store/edits/lines';
import { Note, Section } from '../../controls/Section';
import { formatNumber } from '../../text/numbers';
import styles from './classes.module.css';
import { Octahedron, PLANE_COLOURS } from './Octahedron';

/** A dragged point sticks to a folding plane within this share of the ground's length, or no hand could hit one. */
const STICKY = 0.03;

/** Follows the design itself, not its paced copy, so that the point stays under the pointer. */
export function DesignSpace(): ReactElement | undefined {
  const lengths = useDesign(({ design: { task } }): FourSizes | undefined =>
    task.kind === 'four-bar' && (task.form ?? 'planar') === 'planar' ? task.lengths : undefined,
  );
  if (!lengths || lengths[3] === 0) return undefined;
  const { row, factors, assemblable } = planarClass(lengths);
  const moveTo = (point: Vec3): void =>
    changeTask('four-bar', (task) => ({
      ...task,
      lengths: lengthsAtPoint(snappedToFoldings(point, STICKY), lengths[3]),
    }));
  return (
    <Section
      title="Design space"
      aside={<Note>{assemblable ? `class ${row} of 27` : 'does not close'}</Note>}
    >
      <Octahedron point={pointOfLengths(lengths)} onMove={moveTo} />
      <p className={styles.key}>
        {FACTOR_NAMES.map((name, index) => (
          <span key={name}>
            <i style={{ background: PLANE_COLOURS[index] }} />
            {name[0]}₁ = {formatNumber(factors[index])}
          </span>
        ))}
      </p>
      <Note>
        The lengths over the ground’s, as a point. Drag it, or drag beside it to turn the view. On a coloured
        plane the linkage folds, and across it the class changes. Inside the octahedron it does not close.
      </Note>
    </Section>
  );
}
