import { FileUp, PencilOff, Plus, Trash2 } from 'lucide-react';
import { useDesign } from '../../store/design';
import {
  addControlPoint,
  canAddControlPoint,
  canRemoveControlPoint,
  controlPointsOf,
  removeControlPoint,
} from '../../store/edits/curve';
import { importCurve } from '../../store/files';
import { useView } from '../../store/view';
import { chooseFile } from '../commands/choose-file';
import type { Command } from '../commands/command';

/** Undefined during a drag, and where undo has taken the selected point away. */
function selectedPoint(): number | undefined {
  const { design, gesture } = useDesign.getState();
  const { selected } = useView.getState();
  if (gesture || selected?.kind !== 'point') return undefined;
  return selected.index < controlPointsOf(design).length ? selected.index : undefined;
}

export const CURVE_COMMANDS = {
  import: { label: 'Choose a file', icon: FileUp, run: () => chooseFile(importCurve) },
  addPoint: {
    label: 'Add point',
    icon: Plus,
    available: () => canAddControlPoint(useDesign.getState().design),
    run: () => addControlPoint(selectedPoint()),
  },
  removePoint: {
    label: 'Remove',
    icon: Trash2,
    shortcuts: ['Delete', 'Backspace'],
    available: () => selectedPoint() !== undefined && canRemoveControlPoint(useDesign.getState().design),
    run: () => {
      const index = selectedPoint();
      if (index !== undefined) removeControlPoint(index);
    },
  },
  stopSketching: {
    label: 'Stop drawing',
    icon: PencilOff,
    shortcuts: ['Escape'],
    available: () => useView.getState().sketchPlane !== undefined,
    run: () => useView.setState({ sketchPlane: undefined }),
  },
} as const satisfies Record<string, Command>;
