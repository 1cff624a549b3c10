import { SegmentPair } from '../../geometry/segment';
import type { Linkage } from '../../linkage/linkage';
import type { BodyPair } from '../clearance';
import { bodyRefs, pairsKeptApart } from '../pairs';
import { bodiesAt } from '../stations';
import { bottomOfDip, SETTLED } from './dip';
import { elbowContact } from './elbow';
import { type Contact, endsOf, jointOf, type Layout, NEAR } from './layout';
import type { SolidScanner } from './solid-scanner';
import { FRAMES, type Track } from './track';

/** Samples of a cycle to begin with. The proof adds those that they miss. */
const SAMPLES = 20;
/** Centre lines this near are taken to pass through each other, which no small step can undo. */
const CROSSING = 0.08;
/** A sample must be this much lower than the one before to be a dip, and not noise on a constant distance. */
const DIP = 1 - 1e-9;

/** The elbows, and the step that the contacts lead to, take about as long as this many distances. */
const WORK_OF_A_SURVEY = 40;

/** A pair other than two bars at one pin, with what is remembered of it. */
interface Watched {
  readonly stations: readonly number[];
  /** Both bodies lie on the axes of one link, and never move against each other. */
  readonly rigid: boolean;
  /** The places of the stations at the last scan, and a guess from below at the least distance there. */
  readonly places: Float64Array;
  least: number;
}

export interface Survey {
  readonly contacts: readonly Contact[];
  /** By how much the pairs miss their spacing, in sum. */
  readonly shortfall: number;
}

/** Finds where a layout's bodies come close, from samples. It guides the search and proves nothing. */
export class Scanner {
  /** The distances measured so far: the search's measure of its own work. */
  work = 0;
  private readonly pairs: Watched[];
  private readonly segments = new SegmentPair();
  private times = Array.from({ length: SAMPLES }, (_, sample) => (sample * FRAMES) / SAMPLES);
  private squares = new Float64Array(SAMPLES);

  constructor(
    loop: Linkage,
    readonly track: Track,
    private readonly solids?: SolidScanner,
  ) {
    const { joints } = track;
    const anyBodies = bodiesAt(
      loop,
      loop.joints.map(() => [0, 0]),
      0,
    );
    // Pins that are fixed to one link cannot collide, but their hubs need room too.
    const pins = bodyRefs(anyBodies).slice(joints);
    const onOneLink = pins.flatMap((pin, joint): BodyPair[] =>
      joint % 2 === 0 ? [[pins[(joint + joints - 1) % joints], pin]] : [],
    );
    this.pairs = [...pairsKeptApart(loop, anyBodies), ...onOneLink].flatMap(([first, second]) => {
      const adjacent =
        first.kind === second.kind && [1, joints - 1].includes(Math.abs(second.index - first.index));
      if (adjacent && first.kind === 'bar') return [];
      const stations = [...endsOf(first, joints), ...endsOf(second, joints)];
      return [{ stations, rigid: adjacent, places: new Float64Array(4), least: 0 }];
    });
  }

  /** Samples this drive angle too from now on. */
  watch(driveAngle: number): void {
    const time = this.track.timeAt(driveAngle) % FRAMES;
    if (this.times.every((other) => Math.abs(other - time) > SETTLED)) {
      this.times = [...this.times, time].sort((a, b) => a - b);
      this.squares = new Float64Array(this.times.length);
    }
    for (const pair of this.pairs) pair.least = 0;
    this.solids?.forget();
  }

  /** Undefined as soon as two bodies are seen to pass through each other. */
  survey(layout: Layout): Survey | undefined {
    const { pairs, track } = this;
    const contacts: Contact[] = [];
    let shortfall = 0;
    this.work += WORK_OF_A_SURVEY;
    for (let joint = 0; joint < track.joints; joint++) {
      const contact = elbowContact(track.home, layout, joint);
      if (contact.distance < CROSSING) return undefined;
      contacts.push(contact);
      shortfall += Math.max(0, 1 - contact.distance);
    }
    for (let index = 0; index < pairs.length; index++) {
      const pair = pairs[index];
      if (staysFar(pair, layout)) continue;
      for (let end = 0; end < 4; end++) pair.places[end] = layout[pair.stations[end]];
      pair.least = this.scan(pair, contacts);
      if (pair.least < CROSSING) {
        // The pair that spoilt this layout is the likeliest to spoil the next.
        pairs.copyWithin(1, 0, index)[0] = pair;
        return undefined;
      }
      shortfall += Math.max(0, 1 - pair.least);
    }
    if (!this.solids) return { contacts, shortfall };
    const missing = this.solids.survey(layout, this.times, contacts);
    this.work += this.solids.takeWork();
    return missing === undefined ? undefined : { contacts, shortfall: shortfall + missing };
  }

  /** Adds the pair's near dips to `contacts`, and returns its least distance, exactly only if that is near. */
  private scan(pair: Watched, contacts: Contact[]): number {
    if (pair.rigid) return this.record(pair, 0, contacts);
    const { times, squares } = this;
    const count = times.length;
    let lowest = 0;
    for (let i = 0; i < count; i++) {
      squares[i] = this.squareAt(pair, times[i]);
      if (squares[i] < squares[lowest]) lowest = i;
    }
    let least = Infinity;
    for (let i = 0; i < count && least >= CROSSING; i++) {
      const before = squares[i > 0 ? i - 1 : count - 1];
      const after = squares[i + 1 < count ? i + 1 : 0];
      if (i !== lowest && !(squares[i] < DIP * before && squares[i] <= after)) continue;
      // The dip is hardly deeper below this sample than its higher neighbour is above it.
      const floor = 2 * Math.sqrt(squares[i]) - Math.sqrt(Math.max(before, after));
      least = Math.min(least, floor > NEAR ? floor : this.record(pair, this.bottom(pair, i), contacts));
    }
    return least;
  }

  /** Squared distance is smooth even where segments cross. */
  private bottom(pair: Watched, sample: number): number {
    return bottomOfDip(this.times, this.squares, sample, (time) => this.squareAt(pair, time));
  }

  private record(pair: Watched, time: number, contacts: Contact[]): number {
    const distance = Math.sqrt(this.squareAt(pair, time));
    if (distance >= NEAR || distance < CROSSING) return distance;
    const { shares, offset } = this.segments;
    const weights = [shares[0] - 1, -shares[0], 1 - shares[1], shares[1]];
    const slopes = pair.stations.map(
      (station, end) => (weights[end] * this.track.alongAxis(jointOf(station), time, offset)) / distance,
    );
    contacts.push({ distance, stations: pair.stations, slopes });
    return distance;
  }

  private squareAt({ stations, places }: Watched, time: number): number {
    this.work++;
    for (let end = 0; end < 4; end++) {
      this.track.writePoint(jointOf(stations[end]), places[end], time, this.segments.ends, 3 * end);
    }
    return this.segments.measure();
  }
}

/** No point of a body moves further than its stations slide, so a far pair need not be scanned after a small step. */
function staysFar(pair: Watched, layout: Layout): boolean {
  return pair.least - slide(pair, layout, 0) - slide(pair, layout, 2) > NEAR;
}

/** How far the body whose ends are `end` and the next has moved since its scan, at most. */
function slide({ stations, places }: Watched, layout: Layout, end: number): number {
  return Math.max(
    Math.abs(layout[stations[end]] - places[end]),
    Math.abs(layout[stations[end + 1]] - places[end + 1]),
  );
}
