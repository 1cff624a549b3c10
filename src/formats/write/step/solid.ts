import type { TopoDS_Shape } from 'replicad-opencascadejs';
import { carryOut, type Tactic } from './booleans';
import { checkedSolid, type Draft } from './check';
import { type Kernel, scoped } from './kernel';
import type { Frame } from './primitives';

/** The quickest first. Even the largest fuzz is far below any fit. */
const TACTICS: readonly Tactic[] = [
  { seed: 1, reversed: 0, fuzz: 0, order: 'together' },
  { seed: 2, reversed: 1, fuzz: 1e-5, order: 'together' },
  { seed: 3, reversed: 1, fuzz: 1e-5, order: 'together' },
  { seed: 4, reversed: 0, fuzz: 1e-5, order: 'forwards' },
  { seed: 5, reversed: 1, fuzz: 1e-4, order: 'backwards' },
  { seed: 6, reversed: 0.5, fuzz: 1e-3, order: 'forwards' },
];

/** The shape as a true solid, owned by `kernel`. Undefined if no tactic gives one that agrees with its mesh. */
export function solidOf({ oc, own }: Kernel, draft: Draft, frame: Frame): TopoDS_Shape | undefined {
  for (const tactic of TACTICS) {
    try {
      const solid = scoped(oc, (kernel) => {
        const checked = checkedSolid(
          kernel,
          carryOut(kernel, draft.shape, frame, tactic),
          draft,
          frame.millimetres,
        );
        // A second handle, which outlives all that it took to make the solid.
        return checked && own(oc.TopoDS.Solid(checked));
      });
      if (solid) return solid;
    } catch (error) {
      // The kernel's own failures arrive as exceptions of wasm, which are no Errors.
      if (error instanceof Error) throw error;
    }
  }
  return undefined;
}
