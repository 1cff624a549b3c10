import { type CSSProperties, type ReactElement, useLayoutEffect, useState } from 'react';
import { type Landmark, landmark } from '../landmarks';
import styles from './Tour.module.css';

/** Rings one part of the screen and dims the rest. The pointer goes through it. */
export function Spotlight({ on }: { readonly on: Landmark }): ReactElement {
  const [box, setBox] = useState<CSSProperties>();
  useLayoutEffect(() => {
    const part = landmark(on);
    if (!part) return undefined;
    const follow = (): void => {
      const { top, left, width, height } = part.getBoundingClientRect();
      setBox({ top: top + scrollY, left: left + scrollX, width, height });
    };
    part.scrollIntoView({ block: 'nearest' });
    const observer = new ResizeObserver(follow);
    // The page is watched too, since a part can move and keep its size.
    for (const watched of [part, document.body]) observer.observe(watched);
    return () => observer.disconnect();
  }, [on]);
  return <div className={styles.spotlight} style={box} />;
}
