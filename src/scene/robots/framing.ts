/* What the camera shows of a robot, and when it looks again. */
import { ballAround } from '../../geometry/ball';
import { distance, UNIT_AXES, type Vec3 } from '../../geometry/vector';
import { GAUGE } from '../../robots/figure/solids';
import { useDesign } from '../../store/design';
import { usePlaced, useResting } from '../../store/robots/placed';
import { useRobot } from '../../store/robots/robot';
import { shownSpace, useStudy } from '../../store/robots/study';
import { useRobotView } from '../../store/robots/view';
import { fitToView } from '../../store/view';
import { fitAfresh } from '../camera/fit';
import { type Subject, subject } from '../camera/subject';
import { viewport } from '../camera/viewport';
import { shownGhosts } from './ghosts';
import { frameOf } from './marks/frame';
import { pointsOf } from '../../robots/figure/outline';

/** Ghosts and marks farther from the machine's middle than so many of its radii are left out of the picture. */
const FARTHEST = 2.6;

/** What is shown is fitted anew once it has grown or shrunk by this factor. */
const REFIT = 1.6;

/** A planar robot's grid lies so many gauges below it, behind its motors. */
const FLOOR_DEPTH = 20;

const ABOVE = UNIT_AXES[2];

function spaceSubject(): Subject | undefined {
  const { report } = useStudy.getState();
  const frame = report && frameOf(report);
  return (
    frame && {
      points: frame.corners,
      floor: 'none',
      face: frame.low[2] === frame.high[2] ? ABOVE : undefined,
    }
  );
}

function machineSubject(): Subject | undefined {
  const { placed } = usePlaced.getState();
  if (!placed) return undefined;
  const own = pointsOf(placed.figure);
  const { centre, radius } = ballAround(own);
  const { report } = useStudy.getState();
  const marked = report && !report.space ? (frameOf(report)?.corners ?? []) : [];
  const others = [
    ...shownGhosts().flatMap(({ anchor, platform }) => [anchor, ...platform.flat()]),
    ...marked,
  ];
  const points = [...own, ...others.filter((point) => distance(point, centre) < FARTHEST * radius)];
  if (!placed.robot.planar) return { points };
  const below: Vec3 = [0, 0, -FLOOR_DEPTH * GAUGE * placed.robot.size];
  return { points, face: ABOVE, floor: { point: below, direction: ABOVE } };
}

const shownSubject = (): Subject | undefined => (shownSpace() ? spaceSubject() : machineSubject());

/** What must stay in sight: the space, or the machine without its ghosts. */
function essentials(): readonly Vec3[] {
  const { placed } = usePlaced.getState();
  return shownSpace() ? (spaceSubject()?.points ?? []) : placed ? pointsOf(placed.figure) : [];
}

/** Looks afresh at each new scene, and again at one that has left the picture. Returns a function that stops it. */
export function keepFraming(): () => void {
  let seen: { readonly scene: string; readonly radius: number; readonly solved: boolean } | undefined;
  function review(): void {
    const [{ placed }, { solved }, points] = [usePlaced.getState(), useRobot.getState(), essentials()];
    if (useDesign.getState().gesture || placed?.onMotion || points.length === 0) return;
    const scene = shownSpace()?.name ?? `${placed?.id} ${placed?.robot.planar}`;
    const [before, { radius }] = [seen, ballAround(points)];
    const resized = before && Math.max(radius / before.radius, before.radius / radius) > REFIT;
    const lost = points.some((point) => !viewport.shows(point));
    if (scene === before?.scene && !resized && !lost && (before.solved || !solved)) return;
    seen = { scene, radius, solved };
    if (scene === before?.scene) fitToView();
    else fitAfresh();
  }
  subject.current = shownSubject;
  review();
  const stops = [
    useRobot.subscribe(
      ({ solved }, before) => solved && !before.solved && seen?.solved === false && review(),
    ),
    // Only a jump can lose the machine. A user who has zoomed in and drags it must be left alone.
    useResting.subscribe(({ placed }, before) => {
      const jumped =
        placed?.robot !== before.placed?.robot || !essentials().some((point) => viewport.shows(point));
      if (jumped) review();
    }),
    useStudy.subscribe(
      ({ report }, before) => (report?.space ?? before.report?.space) && isOutgrown() && review(),
    ),
    useRobotView.subscribe(({ besideSpace }, before) => besideSpace !== before.besideSpace && review()),
  ];
  /** A space that is being refined changes many times a second, and the user may be looking closely. */
  function isOutgrown(): boolean {
    const [space, points] = [shownSpace(), essentials()];
    if (!space || !seen || space.name !== seen.scene || points.length === 0)
      return space?.name !== seen?.scene;
    const growth = ballAround(points).radius / seen.radius;
    return Math.max(growth, 1 / growth) > REFIT;
  }
  return () => {
    subject.current = undefined;
    stops.forEach((stop) => stop());
  };
}
