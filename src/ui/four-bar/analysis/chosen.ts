/* What the pages share: the choices made on them, and what is computed once for a candidate. */
import { useMemo } from 'react';
import { create } from 'zustand';
import type { FourBarCandidate } from '../../../design/solution';
import type { JointPair } from '../../../four-bar/equations/hinges';
import type { FourBar } from '../../../four-bar/four-bar';
import { type Instant, instantsAlong } from '../../../four-bar/rates/instant';
import { type Sweep, sweepOf } from '../../../four-bar/rates/sweep';
import type { DhStep } from '../../../four-bar/study/dh-chain';
import type { RsChain } from '../../../four-bar/study/rs-chain';
import { useShownAngle } from '../../shown';
import { MODES } from './words';

export const PAGES = ['Class', 'Equation', 'Rates', 'Centres', 'Chains'] as const;

export interface PageProps {
  readonly candidate: FourBarCandidate;
}

/** They outlast a change of page or candidate, and are no part of the design. */
interface Choices {
  readonly page: (typeof PAGES)[number];
  readonly pair: JointPair;
  readonly plane: 'angles' | 'tangents';
  readonly graph: string;
  /** Of the input, in radians or lengths a second. */
  readonly speed: number;
  /** Chains as edited. Without them the four-bar's own are shown. */
  readonly dhChain?: readonly DhStep[];
  readonly rsChain?: RsChain;
}

export const useChoices = create<Choices>(() => ({
  page: 'Class',
  pair: '14',
  plane: 'angles',
  graph: '',
  speed: 1,
}));

export const choose = (change: Partial<Choices>): void => useChoices.setState(change);

/** In the order of `MODES`. */
export const useSweeps = (fourBar: FourBar): readonly Sweep[] =>
  useMemo(() => MODES.map((mode) => sweepOf(fourBar, mode)), [fourBar]);

/** At the playhead, as often as text can be read. */
export function useInstant({ cycle }: FourBarCandidate): Instant {
  const phase = useShownAngle();
  return useMemo(() => instantsAlong(cycle)(phase), [cycle, phase]);
}
