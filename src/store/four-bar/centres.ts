import { create } from 'zustand';

/** What the scene shows of a four-bar's instant centres. */
export interface CentresState {
  readonly centres: boolean;
  readonly lines: boolean;
  readonly axis: boolean;
  readonly paths: boolean;
}

export const useCentres = create<CentresState>(() => ({
  centres: false,
  lines: false,
  axis: false,
  paths: false,
}));
