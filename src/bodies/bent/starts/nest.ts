/* A scissor is built from the inside out: each cell goes on shells round those before it, and is then pulled tight. */
import { placeNearest } from '../../../geometry/line';
import { advance, centroid, distance, dot, subtract, type Vec3 } from '../../../geometry/vector';
import { jointsOf } from '../../../linkage/linkage';
import { toRadians } from '../../../math/angle';
import type { Random } from '../../../math/random';
import type { Stepwise } from '../../../math/stepwise';
import type { Arm } from '../draft/arm';
import { amend, BLANK, type Draft } from '../draft/draft';
import type { Cell } from './ladder';
import { armsOnShells, bothSides, type Shells, type Sides, sidesFor } from './shells';
import type { Site } from '../draft/site';
import { tighten } from '../draft/tighten';

/** From few bends and much room between shells to the reverse. */
const STYLES = [
  { piece: toRadians(65), growth: 1.25 },
  { piece: toRadians(40), growth: 1.1 },
  { piece: toRadians(25), growth: 1.03 },
];
/** Shells that do not clear are tried this much larger, up to this many times the linkage's size or the spacing. */
const WIDENING = 1.2;
const WIDEST = 60;
/** A stay is this many times as long as its hub is far from the centre. */
const STAY = 10;
/** This many drafts are carried from one cell to the next. */
const BEAM = 2;
/** The share of a cell's work that goes into telling its rivals apart. */
const HEATS = 0.5;

/** A draft that ends in a stay, which leaves the last rung on this side. */
interface Nest {
  readonly draft: Draft;
  readonly side: Vec3;
  /** Where the outermost loop's arms begin. */
  readonly firstArm: number;
}

/** All cells with no clash among them, or undefined. With `withTool`, an arm leads from the first rung to the tip. */
export function* nestCells(
  site: Site,
  ladder: readonly Cell[],
  withTool: boolean,
  work: number,
  random: Random,
): Stepwise<Draft | undefined> {
  let nests = bothSides(ladder[0].below.axis).map((side): Nest => ({ draft: BLANK, side, firstArm: 0 }));
  for (const cells of loopsIn(ladder)) {
    const rivals: Nest[] = [];
    for (const inside of nests) {
      for (const sides of allSides(site, cells, inside.side)) {
        const draft = yield* enclose(site, inside.draft, cells, sides, withTool);
        const firstArm = Math.max(0, inside.draft.arms.length - 1);
        if (draft) rivals.push({ draft, side: sides[sides.length - 1].above, firstArm });
      }
    }
    const share = (work * cells.length) / ladder.length;
    const leaders = yield* race(site, rivals, HEATS * share, random);
    nests = yield* race(site, leaders.slice(0, BEAM), (1 - HEATS) * share, random);
  }
  return nests.at(0)?.draft;
}

/** Tightens each with an equal share of the work, and ranks them. */
function* race(site: Site, nests: readonly Nest[], work: number, random: Random): Stepwise<Nest[]> {
  const tightened: Nest[] = [];
  for (const nest of nests) {
    tightened.push({
      ...nest,
      draft: yield* tighten(site, nest.draft, work / nests.length, random, nest.firstArm),
    });
  }
  return tightened.sort((a, b) => a.draft.cost - b.draft.cost);
}

/** Cells with no rung between them make one loop. */
function loopsIn(ladder: readonly Cell[]): Cell[][] {
  const loops: Cell[][] = [];
  for (const cell of ladder) {
    if (cell.below.joint === undefined) loops[loops.length - 1].push(cell);
    else loops.push([cell]);
  }
  return loops;
}

function allSides(site: Site, [cell, ...rest]: readonly Cell[], below: Vec3): Sides[][] {
  return sidesFor(site, cell, below).flatMap((sides) =>
    rest.length === 0 ? [[sides]] : allSides(site, rest, sides.above).map((later) => [sides, ...later]),
  );
}

/** Puts a loop round the draft, on the smallest shells that clear it, and the moved object too if any do. */
function* enclose(
  site: Site,
  inside: Draft,
  cells: readonly Cell[],
  sides: readonly Sides[],
  withTool: boolean,
): Stepwise<Draft | undefined> {
  const { centre, size } = site.task;
  const kept = inside.arms.slice(0, -1);
  const hub = inside.arms.at(-1)?.points[0];
  const least = hub ? dot(subtract(hub, centre), sides[0].below) + site.spacing : 0;
  let fallback: Draft | undefined;
  const unit = Math.max(size, site.spacing);
  for (
    let innermost = Math.max(least, unit / 2, ...fixedRadii(site, cells));
    innermost < WIDEST * unit;
    innermost *= WIDENING
  ) {
    yield;
    for (const style of STYLES) {
      const shells: Shells = { innermost, ...style };
      const loop = armsOnShells(site, cells, sides, shells);
      const tool = withTool && !hub ? [toolArm(site, cells[0], loop, sides[0].below, innermost)] : [];
      const arms = [...kept, ...tool, ...loop, stayOf(site, loop, sides)];
      const draft = amend(site, inside, arms, Infinity);
      if (draft && hitsOnObject(site, draft) <= hitsOnObject(site, inside)) return draft;
      fallback ??= draft;
    }
  }
  return fallback;
}

/** Tightening cannot get a whole cell from the middle of the object's sweep to outside it. */
function hitsOnObject({ task }: Site, { clashes }: Draft): number {
  return clashes.filter(
    ({ rod, solid }) => solid !== undefined && rod.kind !== 'stay' && task.solids[solid].role === 'object',
  ).length;
}

/** How far out the loop's fixed hinges lie. Shells that start no smaller can shrink on to them. */
function fixedRadii({ linkage, task }: Site, cells: readonly Cell[]): number[] {
  return cells
    .flatMap(({ inward, outward, above }) => [inward, outward, above.joint ?? inward])
    .flatMap((joint) => {
      const place = task.hinges[joint];
      return place === undefined
        ? []
        : [Math.abs(place - placeNearest(linkage.joints[joint].axis, task.centre))];
    });
}

/** If the tool link is not innermost, it passes through the first rung as it would to a further cell. */
function toolArm(site: Site, { below }: Cell, [innermost]: readonly Arm[], side: Vec3, radius: number): Arm {
  const { linkage, task, spacing } = site;
  const [hub] = innermost.points;
  const seat =
    linkage.tool.link === below.outer ? hub : advance(hub, side, -Math.max(2 * spacing, radius / 3));
  const tip = task.goal.nearest(task.centre);
  const bend = centroid([task.centre, tip]);
  return { link: linkage.tool.link, role: 'tool', joints: [innermost.joints[0]], points: [seat, bend, tip] };
}

/** From the outermost link: along the drive's axis if it holds the motor, and else along the rung's. */
function stayOf(site: Site, loop: readonly Arm[], sides: readonly Sides[]): Arm {
  const { linkage, task } = site;
  const { link, points, joints } = loop[loop.length - 1];
  const { above, outward } = sides[sides.length - 1];
  const atMotor =
    link === linkage.ground && joints[0] === linkage.drive && jointsOf(linkage, link).length === 2;
  const [joint, hub, side] = atMotor
    ? [joints[0], points[0], outward]
    : [joints[1], points[points.length - 1], above];
  return {
    link,
    joints: [joint],
    role: 'stay',
    points: [hub, advance(hub, side, STAY * distance(hub, task.centre))],
  };
}
