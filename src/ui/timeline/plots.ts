/* Whether the timeline has grown to show its plots, and where on them the pointer is. */
import { create } from 'zustand';

interface PlotsState {
  readonly open: boolean;
  /** The drive angle under a pointer that only hovers. */
  readonly pointed?: number;
}

export const usePlots = create<PlotsState>(() => ({ open: false }));

export const showPlots = (open: boolean): void => usePlots.setState({ open });
export const pointAt = (pointed: number | undefined): void => usePlots.setState({ pointed });
