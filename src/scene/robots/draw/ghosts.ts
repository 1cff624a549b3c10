import { Group } from 'three';
import { scale } from '../../../geometry/vector';
import type { Segment } from '../../../robots/figure/outline';
import { useDesign } from '../../../store/design';
import { useRobot } from '../../../store/robots/robot';
import { viewport } from '../../camera/viewport';
import { shrinkFor } from '../../ink/layers';
import type { Palette } from '../../ink/palette';
import { COINCIDENT, CROWD, type Ghost } from '../ghosts';
import { Dots, Strokes } from '../marks/drawables';

/**
 * Widths are in pixels. The more ghosts there are the fainter they get, and all but a few pass behind the machine,
 * so that it still stands out.
 */
const LOOKS = [
  { upTo: 3, layer: 12, legs: 0.3, platform: 0.5, width: 1.8 },
  { upTo: CROWD, layer: -200, legs: 0.1, platform: 0.26, width: 1.3 },
  { upTo: Infinity, layer: -200, legs: 0.1, platform: 0.09, width: 1 },
];
const LEG_WIDTH = 1.1;
const DOT = { width: 5, opacity: 0.45 };

/** Solutions share legs and plates, and the same line drawn many times would be black. */
const distinct = (segments: readonly Segment[], size: number): Segment[] => [
  ...new Map(
    segments.map((ends) => [
      ends
        .flat()
        .map((part) => Math.round(part / (COINCIDENT * size)))
        .join(),
      ends,
    ]),
  ).values(),
];

/** The share of their opacity that ghosts keep while they trail behind the machine. */
const TRAILING = 0.6;

/** However many, they take three draw calls, and cost nothing while they stay the same. */
export class GhostOutlines extends Group {
  private readonly legs = new Strokes();
  private readonly platforms = new Strokes();
  private readonly dots = new Dots();
  private filled: { readonly ghosts?: readonly Ghost[]; readonly outlined?: boolean } = {};

  constructor() {
    super();
    this.add(this.legs, this.platforms, this.dots);
  }

  show(ghosts: readonly Ghost[], palette: Palette): void {
    const { solutions, solved } = useRobot.getState();
    // A crowd's outlines would slow a drag down, and its dots show how it moves.
    const outlined = ghosts.length <= CROWD || !useDesign.getState().gesture;
    if (ghosts !== this.filled.ghosts || outlined !== this.filled.outlined)
      this.fill(ghosts, outlined, solutions?.robot.size ?? 1);
    const legsAlone = ghosts.every((ghost) => ghost.platform.length === 0);
    const look = LOOKS.find(({ upTo }) => legsAlone || ghosts.length <= upTo) ?? LOOKS[0];
    const [share, shrink] = [solved ? 1 : TRAILING, shrinkFor(look.layer)];
    this.position.set(...scale(viewport.eye, 1 - shrink));
    this.scale.setScalar(shrink);
    if (legsAlone) this.legs.paint(palette.ink, look.width, share * look.platform);
    else this.legs.paint(palette.ink, LEG_WIDTH, share * look.legs);
    this.platforms.paint(palette.ink, look.width, share * look.platform);
    this.dots.paint(palette.ink, DOT.width, share * DOT.opacity);
  }

  private fill(ghosts: readonly Ghost[], outlined: boolean, size: number): void {
    this.filled = { ghosts, outlined };
    const drawn = outlined ? ghosts : [];
    this.legs.fill(
      distinct(
        drawn.flatMap(({ legs }) => legs),
        size,
      ),
    );
    this.platforms.fill(
      distinct(
        drawn.flatMap(({ platform }) => platform),
        size,
      ),
    );
    this.dots.fill(ghosts.length > CROWD ? ghosts.map(({ anchor }) => anchor) : []);
  }

  override dispose(): void {
    for (const drawable of [this.legs, this.platforms, this.dots]) drawable.dispose();
  }
}
