/* The user's ground, drive and tool, applied to a solution. They have no bearing on the search for axes. */
import type { Clearance } from '../../bodies/clearance';
import { composePoses, IDENTITY_POSE, type Pose, poseDistance } from '../../geometry/pose';
import { takesMotor, withDrive } from '../../linkage/drive/remount';
import { jointAngle, peakRate } from '../../linkage/gearing';
import type { Linkage } from '../../linkage/linkage';
import { withinTurn } from '../../math/angle';
import type { Candidate, Solution, Solved } from '../solution';
import { type Fault, unknownId } from './fault';
import type { Mounting } from './fields';

/** From a drive angle of the linkage as found to the same moment's angle of the new drive. */
type Retiming = (angle: number) => number;

export function mounted(solution: Solution, mounting: Mounting | undefined): Solution {
  return solution.outcome === 'solved' ? mount(solution, mounting) : solution;
}

export function mount(solved: Solved, mounting: Mounting | undefined): Solved {
  if (!mounting) return solved;
  const found = solved.chosen.linkage;
  const { linkage, faults } = mountLinkage(found, mounting);
  const retime: Retiming = (angle) =>
    linkage.drive === found.drive ? angle : jointAngle(found.joints[linkage.drive].gearing, angle);
  const chosen = mountCandidate(solved.chosen, linkage, retime);
  const { build } = solved;
  return {
    ...solved,
    chosen,
    candidates: solved.candidates.map((candidate) => (candidate === solved.chosen ? chosen : candidate)),
    build: build?.clearance ? { ...build, clearance: retimeClearance(build.clearance, retime) } : build,
    offTask:
      linkage.ground !== found.ground ||
      linkage.tool.link !== found.tool.link ||
      isShift(mounting.tool?.offset),
    mountingFaults: faults,
  };
}

const isShift = (offset: Pose = IDENTITY_POSE): boolean => poseDistance(offset, IDENTITY_POSE, 1) > 0;

/** A field at fault is left at its default. */
function mountLinkage(found: Linkage, mounting: Mounting): { linkage: Linkage; faults: Fault[] } {
  const faults: Fault[] = [];
  function indexOf(field: string, kind: 'link' | 'joint', id: string | undefined): number | undefined {
    if (id === undefined) return undefined;
    const ids = kind === 'link' ? found.links : found.joints.map((joint) => joint.id);
    if (ids.includes(id)) return ids.indexOf(id);
    faults.push(unknownId(`mounting.${field}`, kind, id, ids));
    return undefined;
  }
  const ground = indexOf('ground', 'link', mounting.ground) ?? found.ground;
  const wanted = indexOf('drive', 'joint', mounting.drive) ?? found.drive;
  const drive = takesMotor(found, wanted) ? wanted : found.drive;
  if (drive !== wanted) {
    const message =
      'The motor can be moved only in a linkage with one motor, whose joints all turn once a cycle, or to a hinge of a four-bar.';
    faults.push({ place: 'mounting.drive', message });
  }
  const asked = indexOf('tool.link', 'link', mounting.tool?.link);
  if (asked === ground) {
    const message = `The tool cannot be on ${found.links[ground]}, which is the ground and stands still.`;
    faults.push({ place: 'mounting.tool.link', message });
  }
  // With the tool's own link held still, the old ground carries the tool, and performs the inverse motion.
  const link =
    [asked, found.tool.link].find((index) => index !== undefined && index !== ground) ?? found.ground;
  const offset = mounting.tool?.offset;
  const tool = { link, pose: offset ? composePoses(found.tool.pose, offset) : found.tool.pose };
  return { linkage: { ...(drive === found.drive ? found : withDrive(found, drive)), ground, tool }, faults };
}

function mountCandidate(candidate: Candidate, linkage: Linkage, retime: Retiming): Candidate {
  const stops = candidate.stops.map(retime);
  const speedRatio = Math.max(...linkage.joints.map(({ gearing }) => peakRate(gearing)));
  if (candidate.kind === 'loop')
    return { ...candidate, linkage, stops, figures: { ...candidate.figures, speedRatio } };
  if (candidate.kind === 'mechanism' || candidate.kind === 'four-bar')
    return { ...candidate, linkage, stops };
  const flatPositions = candidate.flatPositions.map(retime);
  return { ...candidate, linkage, stops, flatPositions, figures: { ...candidate.figures, speedRatio } };
}

/** The links move against each other as before, so the proof of a preview holds for any mounting. */
function retimeClearance(clearance: Clearance, retime: Retiming): Clearance {
  const { tightest, collisions } = clearance;
  return {
    ...clearance,
    tightest: { ...tightest, angle: withinTurn(retime(tightest.angle)) },
    collisions: collisions.map(({ pair, from, to }) => ({ pair, from: retime(from), to: retime(to) })),
  };
}
