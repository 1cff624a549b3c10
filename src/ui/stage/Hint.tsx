import { type LucideIcon, Move } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import { useGraphics } from '../../scene/graphics';
import { useDesign } from '../../store/design';
import styles from './Stage.module.css';

export function Hint({
  icon: Icon,
  children,
}: {
  readonly icon: LucideIcon;
  readonly children: ReactNode;
}): ReactElement {
  return (
    <p className={styles.hint}>
      <Icon />
      {children}
    </p>
  );
}

/** Says what to drag, until the first edit. */
export function useDragHint(what: string): ReactNode {
  const editing = useDesign(({ arrival }) => arrival === 'edited');
  const drawn = useGraphics(({ status }) => status === 'working');
  const [edited, setEdited] = useState(false);
  if (editing && !edited) setEdited(true);
  return drawn && !edited && <Hint icon={Move}>Drag {what}</Hint>;
}
