import { type ReactNode, useEffect, useState } from 'react';
import { openDesign } from '../../store/files';
import styles from './Shell.module.css';

/** Opens a file that is dropped anywhere on the window. */
export function FileDrop(): ReactNode {
  const [hovering, setHovering] = useState(false);

  useEffect(() => {
    function onDrag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setHovering(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
      const file = event.type === 'drop' && event.dataTransfer.files.item(0);
      if (file) void openDesign(file);
    }
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      window.addEventListener(type, onDrag, { signal: listening.signal });
    return () => listening.abort();
  }, []);

  return (
    hovering && (
      <div className={styles.drop}>Drop a design, an SVG drawing, or a table of poses or points</div>
    )
  );
}
