/* What the scene shows of the workshop, and the solids for it. None of this is undone or saved. */
import { create } from 'zustand';
import type { Axodes, DesignSpaces } from '../../bodies/spaces/space';
import type { Kit } from '../../formats/workshop/kit';

/** What stands for the links in the scene. */
export type Showing = 'bars' | 'parts' | 'bed' | 'cylinders' | 'carved';

/** Something that a worker makes from the final result. It is dropped as soon as that result is. */
export type Made<Value> =
  | { readonly status: 'working'; readonly progress?: number }
  | { readonly status: 'done'; readonly value: Value }
  | { readonly status: 'failed'; readonly message: string };

export interface WorkshopState {
  readonly showing: Showing;
  /** How far the parts are pulled apart, from 0 to 1. */
  readonly exploded: number;
  readonly showAxodes: boolean;
  /** The link under the pointer in a list. Its part or design space stands out. */
  readonly litLink?: number;
  readonly kit?: Made<Kit>;
  readonly spaces?: Made<DesignSpaces>;
  readonly axodes?: Made<Axodes>;
}

export const useWorkshop = create<WorkshopState>(() => ({ showing: 'bars', exploded: 0, showAxodes: false }));

export function valueOf<Value>(made: Made<Value> | undefined): Value | undefined {
  return made?.status === 'done' ? made.value : undefined;
}
