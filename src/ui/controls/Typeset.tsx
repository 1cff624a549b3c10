import { render } from 'katex';
import 'katex/dist/katex.min.css';
import { type ReactElement, useLayoutEffect, useRef } from 'react';
import styles from './Typeset.module.css';

/** A formula that breaks into lines at its outer signs. KaTeX is heavy, so only lazy panels may import this. */
export function Typeset({ latex }: { readonly latex: string }): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (element.current) render(latex, element.current, { throwOnError: false });
  }, [latex]);
  return <div ref={element} className={styles.typeset} />;
}
