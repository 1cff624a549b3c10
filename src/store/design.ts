/* The design on screen and its history. */
import { create } from 'zustand';
import type { Design } from '../design/design';
import { GALLERY } from '../design/gallery/gallery';

/** Edits that begin as a drag name what is dragged. */
export type GestureKind =
  'pose' | 'guide' | 'point' | 'hinge' | 'seed' | 'obstacle' | 'line' | 'parameter' | 'value';

export interface DesignState {
  readonly design: Design;
  /** Whether the design grew out of the one before it, or took its place by undo, redo or opening. */
  readonly arrival: 'edited' | 'replaced';
  readonly past: readonly Design[];
  readonly future: readonly Design[];
  /** The drag in progress. Its edits become one step of the history when it ends. */
  readonly gesture?: { readonly kind: GestureKind; readonly before: Design };
}

const HISTORY_LIMIT = 500;

export const useDesign = create<DesignState>(() => ({
  design: GALLERY[0].design,
  arrival: 'replaced',
  past: [],
  future: [],
}));

function remembering(...designs: readonly Design[]): Pick<DesignState, 'past' | 'future'> {
  return { past: [...useDesign.getState().past, ...designs].slice(-HISTORY_LIMIT), future: [] };
}

/** Changes the design: one step of the history, or part of the drag in progress. */
export function edit(change: (design: Design) => Design): void {
  const { design, gesture } = useDesign.getState();
  const changed = change(design);
  if (changed === design) return;
  useDesign.setState({ design: changed, arrival: 'edited', ...(gesture ? {} : remembering(design)) });
}

/** Adds to the last edit without making a step of its own. */
export function amend(design: Design): void {
  useDesign.setState({ design });
}

/**
 * Makes one step of the history out of several edits that are each solved in full, such as the stages of a formula
 * being typed. Pass each to the returned function. Any other change in between starts a new step.
 */
export function editRun(): (makeEdit: () => void) => void {
  let pastOfRun: readonly Design[] | undefined;
  return (makeEdit) => {
    const { design, past } = useDesign.getState();
    makeEdit();
    if (useDesign.getState().design === design) return;
    if (past === pastOfRun) useDesign.setState({ past });
    else pastOfRun = useDesign.getState().past;
  };
}

/**
 * Opens another design. It is a step like any other, so that the one before is never lost. Nor is one that it
 * `displaces` from another workbench, which may be from an earlier visit and so not yet in the history.
 */
export function load(design: Design, displaces?: Design): void {
  endGesture();
  const { design: left, past } = useDesign.getState();
  const rescued = displaces && displaces !== design && !past.includes(displaces) ? [displaces] : [];
  // Undoing everything must still end on the design that the history began with.
  const first = rescued.length > 0 && past.length === 0 ? [left] : [];
  useDesign.setState({ design, arrival: 'replaced', ...remembering(...first, ...rescued, left) });
}

export function beginGesture(kind: GestureKind): void {
  const { design, gesture } = useDesign.getState();
  if (!gesture) useDesign.setState({ gesture: { kind, before: design } });
}

export function endGesture(): void {
  const { design, gesture } = useDesign.getState();
  if (!gesture) return;
  useDesign.setState({
    gesture: undefined,
    ...(design === gesture.before ? {} : remembering(gesture.before)),
  });
}

export function cancelGesture(): void {
  const { gesture } = useDesign.getState();
  if (gesture) useDesign.setState({ gesture: undefined, design: gesture.before, arrival: 'replaced' });
}

export function undo(): void {
  const { design, past, future, gesture } = useDesign.getState();
  const previous = past.at(-1);
  if (!previous || gesture) return;
  useDesign.setState({
    design: previous,
    arrival: 'replaced',
    past: past.slice(0, -1),
    future: [design, ...future],
  });
}

export function redo(): void {
  const { design, past, future, gesture } = useDesign.getState();
  if (future.length === 0 || gesture) return;
  useDesign.setState({
    design: future[0],
    arrival: 'replaced',
    past: [...past, design],
    future: future.slice(1),
  });
}
