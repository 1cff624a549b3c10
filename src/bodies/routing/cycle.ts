import { composePoses, invertPose } from '../../geometry/pose';
import type { Vec3 } from '../../geometry/vector';
import { distinctGearings, driveAngleAt, jointAngle } from '../../linkage/gearing';
import { isGeared, type Linkage } from '../../linkage/linkage';
import { cycleAngles, type Placement, placer } from '../../linkage/place';
import { TURN } from '../../math/angle';
import { Passage } from './passage';

/** A point strays from its chord by under a ten-thousandth of its lever on a joint. Few samples are ever read. */
const STEPS_PER_TURN = 256;

/** A linkage's cycle, sampled once, from which any link's motion can be seen from any other. */
export class Cycle {
  private readonly placements: readonly Placement[];
  private readonly watched: readonly number[];
  private readonly readings: Float64Array;
  private readonly passages: (Passage | undefined)[][];

  /** `centre` is any point amid the linkage. `watched` are drive angles in [0, 2π) that are always looked at. */
  constructor(
    linkage: Linkage,
    readonly centre: Vec3,
    watched: readonly number[] = [],
  ) {
    const angles = [...new Set([...evenSteps(linkage), ...watched])].sort((a, b) => a - b);
    this.placements = angles.map(placer(linkage));
    this.watched = watched.map((angle) => angles.indexOf(angle));
    this.readings = new Float64Array(4 * angles.length);
    this.passages = linkage.links.map(() => linkage.links.map(() => undefined));
  }

  passage(mover: number, viewer: number): Passage {
    return (this.passages[mover][viewer] ??= new Passage(
      this.placements.map((placement) => composePoses(invertPose(placement[viewer]), placement[mover])),
      this.centre,
      this.watched,
      this.readings,
    ));
  }
}

/** The fewest drive angles from 0 to 2π, both included, between which no joint turns by more than a step. */
function evenSteps(linkage: Linkage): number[] {
  if (!isGeared(linkage)) return [...cycleAngles(linkage, STEPS_PER_TURN), TURN];
  const gearings = distinctGearings(linkage.joints);
  const angles = [0];
  for (let angle = 0; angle < TURN; angles.push(angle)) {
    const ahead = gearings.map((law) => driveAngleAt(law, jointAngle(law, angle) + TURN / STEPS_PER_TURN));
    angle = Math.min(TURN, ...ahead);
  }
  return angles;
}
