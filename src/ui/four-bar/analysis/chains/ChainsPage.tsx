import type { ReactElement } from 'react';
import { ownChain } from '../../../../four-bar/study/own-chain';
import { type PageProps, useInstant } from '../chosen';
import { DhChain } from './DhChain';
import { RsChainSection } from './RsChainSection';
import { StudyPoint } from './StudyPoint';

/** Until they are edited, the chains are the four-bar's own and move with it. */
export function ChainsPage({ candidate }: PageProps): ReactElement {
  const { fourBar, figures } = candidate;
  const { values } = useInstant(candidate);
  const own = ownChain(fourBar, values);
  return (
    <>
      <DhChain own={own} size={figures.across} />
      <RsChainSection fourBar={fourBar} own={own} size={figures.across} />
      <StudyPoint size={figures.across} />
    </>
  );
}
