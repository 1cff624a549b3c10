import type { Stations } from '../bodies/stations';
import type { Choice } from './choice';
import type { CurveReport } from './solution';

/** What was on screen a moment ago, for the next preview to stay close to. */
export interface Trail {
  readonly choice?: Choice;
  readonly fit?: CurveReport['fit'];
  readonly stations?: Stations;
  /** Whether to prove the bodies as they are, which is what dragging a hinge is about. */
  readonly prove?: boolean;
}
