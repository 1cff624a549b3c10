/* Whether every linkage can be grounded is an open problem (Li, Nawratil, Rist and Hensel 2020), so we search. */
import { withDrive } from '../../linkage/drive/remount';
import { isSingleLoop, jointsOf, type Linkage } from '../../linkage/linkage';
import { relay, type Stepwise } from '../../math/stepwise';
import type { Solid } from '../bodies';
import { type Build, type BuildRequest } from '../build';
import { isFixture } from '../pairs';
import { addStand, type StandRequest } from './add-stand';
import { withCorridor } from './grounding/corridor';

export interface Grounded {
  /** With the ground and the drive that the stand needs. Its links and joints are in the same order as before. */
  readonly linkage: Linkage;
  readonly build: Build;
}

export type BodySearch = (linkage: Linkage, request: BuildRequest) => Stepwise<Build, unknown>;

export interface GroundingOptions {
  /** Whether another link may be held still. The tool then no longer does its task. */
  readonly otherGrounds: boolean;
  /** What `searchBodies` gives for the request, if that is known already. */
  readonly build?: Build;
}

/** How often other bodies are searched for each drive. A scissor's search is long. */
const FRESH_TRIES = { loop: 4, loopOnOtherGround: 2, scissor: 1, scissorOnOtherGround: 0 };

/** Bodies on a stand, proved clear. The linkage keeps its drive if it can, and its ground unless told otherwise. */
export function* searchGrounded(
  linkage: Linkage,
  request: BuildRequest,
  standRequest: StandRequest,
  searchBodies: BodySearch,
  { otherGrounds, build }: GroundingOptions,
): Stepwise<Grounded | undefined> {
  const search = (mounted: Linkage, asked: BuildRequest): Stepwise<Build> =>
    relay(searchBodies(mounted, asked), () => undefined);
  const first = build ?? (yield* search(linkage, request));
  if (first.clearance.verdict !== 'clear') return undefined;
  const known = [first];

  function* standOn(mounted: Linkage, { bodies, lacks = [] }: Build): Stepwise<Grounded | undefined> {
    const held = {
      ...bodies,
      solids: carriedOver(
        bodies.solids?.filter(({ role }) => role !== 'motor'),
        mounted,
      ),
    };
    const stood = yield* addStand(mounted, held, standRequest);
    const left = lacks.filter((lack) => lack !== 'ground');
    return stood && { linkage: mounted, build: left.length > 0 ? { ...stood, lacks: left } : stood };
  }

  function* ground(mounted: Linkage, tries: number): Stepwise<Grounded | undefined> {
    for (const each of known) {
      const grounded = yield* standOn(mounted, each);
      if (grounded) return grounded;
    }
    for (let attempt = 0; attempt < tries; attempt++) {
      const asked = { ...request, solids: carriedOver(request.solids, mounted) };
      const present = { pins: first.bodies.pins, floor: standRequest.floor };
      const fresh = yield* search(mounted, withCorridor(mounted, asked, present, attempt));
      if (fresh.clearance.verdict !== 'clear' || (lacksTool(fresh) && !lacksTool(first))) continue;
      known.push(fresh);
      const grounded = yield* standOn(mounted, fresh);
      if (grounded) return grounded;
    }
    return undefined;
  }

  const others = otherGrounds ? [...linkage.links.keys()].filter((link) => link !== linkage.ground) : [];
  for (const link of [linkage.ground, ...others]) {
    const kind = isSingleLoop(linkage) ? 'loop' : 'scissor';
    for (const mounted of mountings(linkage, link)) {
      const grounded = yield* ground(
        mounted,
        FRESH_TRIES[link === linkage.ground ? kind : (`${kind}OnOtherGround` as const)],
      );
      if (grounded) return grounded;
    }
  }
  return undefined;
}

const lacksTool = ({ lacks }: Build): boolean => lacks?.includes('tool') ?? false;

/** The linkage held by a link, with each of that link's joints as the drive: its present one first. */
function mountings(linkage: Linkage, ground: number): Linkage[] {
  // With the tool's own link held still, the old ground carries the tool.
  const tool = linkage.tool.link === ground ? { ...linkage.tool, link: linkage.ground } : linkage.tool;
  const held = ground === linkage.ground ? linkage : { ...linkage, ground, tool };
  const joints = jointsOf(linkage, ground);
  const kept = joints.includes(linkage.drive) ? [held] : [];
  return [
    ...kept,
    ...joints.filter((joint) => joint !== linkage.drive).map((joint) => withDrive(held, joint)),
  ];
}

/** The surroundings stay with the ground, and the object with the tool. */
function carriedOver(solids: readonly Solid[] = [], { ground, tool }: Linkage): Solid[] {
  return solids.map((solid) => ({ ...solid, link: isFixture(solid) ? ground : tool.link }));
}
