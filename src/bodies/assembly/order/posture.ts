import { ballAround } from '../../../geometry/ball';
import { pointAlong } from '../../../geometry/line';
import { moveLine } from '../../../geometry/pose';
import { rotate } from '../../../geometry/quaternion';
import { distance, scale, type Vec3 } from '../../../geometry/vector';
import type { Linkage } from '../../../linkage/linkage';
import { type Placement, placer } from '../../../linkage/place';
import type { Bodies } from '../../bodies';
import type { Fastening } from '../../parts/part';
import { gapBetween, movePiece, openingOf, type Piece, piecesByLink } from '../pieces';
import { type Holds, sidesFor } from './sides';
import { slidesInto } from './slide';

/** The links that are on the bench. */
export type Present = ReadonlySet<number>;

/** Pieces that move as one, and a ball round them all. */
interface Cluster {
  readonly pieces: readonly Piece[];
  readonly ball: Piece;
}

/** What a machine's postures share. `work` counts the pairs of pieces measured in all of them. */
export class Bench {
  work = 0;
  readonly pieces: readonly Piece[][];
  readonly openings: readonly (Vec3 | undefined)[];
  readonly place: (driveAngle: number) => Placement;

  constructor(
    readonly linkage: Linkage,
    readonly bodies: Bodies,
    readonly fastenings: readonly Fastening[],
  ) {
    this.pieces = piecesByLink(linkage, bodies);
    this.openings = linkage.joints.map((_, joint) => openingOf(linkage, bodies, joint));
    this.place = placer(linkage);
  }
}

/** The machine held at one drive angle, with any of its links taken away. */
export class Posture {
  private readonly placement: Placement;
  private readonly links: readonly Cluster[];
  /** The motor or the crank, which goes on as the drive joint is closed. */
  private readonly driveUnit: readonly Cluster[];

  constructor(
    private readonly bench: Bench,
    readonly driveAngle: number,
  ) {
    this.placement = bench.place(driveAngle);
    this.links = bench.pieces.map((pieces, link) => this.cluster(pieces, link));
    this.driveUnit = (bench.bodies.solids ?? [])
      .filter(({ role }) => role === 'motor' || role === 'crank')
      .map((solid) => this.cluster([solid], solid.link));
  }

  /** Whether all that goes into a joint has its corridor free. */
  canClose(joint: number, present: Present): boolean {
    const { linkage, fastenings } = this.bench;
    const { links } = linkage.joints[joint];
    const others = this.clusters(present, links, joint !== linkage.drive);
    return fastenings[joint].insertions.every(({ way, length, radius }) => {
      const line = moveLine(this.placement[links[0]], way);
      const corridor = { points: [line.point, pointAlong(line, length)], radius };
      return !this.meets(others, (piece) => gapBetween(corridor, piece) <= 0);
    });
  }

  /** A direction in which a link comes away from the others once these joints of it are open. */
  freeSide(link: number, joints: readonly number[], present: Present): Vec3 | undefined {
    const others = this.clusters(present, [link], !joints.includes(this.bench.linkage.drive));
    const { pieces, ball } = this.links[link];
    return sidesFor(this.holdsOn(link, joints)).find((side) => {
      const near = others.filter(
        (other) => gapBetween(ball, other.ball) <= 0 || slidesInto(ball, side, other.ball),
      );
      this.bench.work += others.length;
      return !near.some((other) =>
        other.pieces.some((fixed) => {
          this.bench.work += pieces.length;
          return pieces.some((moving) => slidesInto(moving, side, fixed));
        }),
      );
    });
  }

  private holdsOn(link: number, joints: readonly number[]): Holds {
    const { linkage, fastenings, openings } = this.bench;
    const turned = (way: Vec3, frame: number, isOwn: boolean): Vec3 =>
      scale(rotate(this.placement[frame].quaternion, way), isOwn ? 1 : -1);
    return {
      shoulders: joints.flatMap((joint) => {
        const opening = openings[joint];
        return opening ? [turned(opening, link, linkage.joints[joint].links[1] === link)] : [];
      }),
      journals: joints.flatMap((joint) => {
        const { eye } = fastenings[joint];
        return eye ? [turned(eye.way.direction, eye.link, eye.link === link)] : [];
      }),
    };
  }

  private clusters(present: Present, except: readonly number[], withDriveUnit: boolean): Cluster[] {
    const { joints, drive } = this.bench.linkage;
    const isDriven = withDriveUnit && joints[drive].links.every((link) => present.has(link));
    const links = this.links.filter((_, link) => present.has(link) && !except.includes(link));
    return isDriven ? [...links, ...this.driveUnit] : links;
  }

  private meets(clusters: readonly Cluster[], touches: (piece: Piece) => boolean): boolean {
    this.bench.work += clusters.length;
    return clusters.some(({ ball, pieces }) => {
      if (!touches(ball)) return false;
      this.bench.work += pieces.length;
      return pieces.some(touches);
    });
  }

  private cluster(atHome: readonly Piece[], link: number): Cluster {
    const pieces = atHome.map((piece) => movePiece(this.placement[link], piece));
    const { centre } = ballAround(pieces.flatMap(({ points }) => points));
    const reaches = pieces.flatMap(({ points, radius }) =>
      points.map((point) => distance(point, centre) + radius),
    );
    return { pieces, ball: { points: [centre], radius: Math.max(...reaches) } };
  }
}
