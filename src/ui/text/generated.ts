import type { Candidate } from '../../design/solution';
import { formatNumber } from './numbers';

/** The structural error of a function generator that is not exact, as people read it. */
export function structuralErrorOf(candidate: Candidate): { rms: string; max: string } | undefined {
  const generates = candidate.kind === 'four-bar' ? candidate.generates : undefined;
  if (!generates || generates.exact) return undefined;
  const text = (error: number): string => `${formatNumber(error, 2)}${generates.inDegrees ? '°' : ''}`;
  return { rms: text(generates.rms), max: text(generates.max) };
}
