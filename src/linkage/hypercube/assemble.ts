/* Linkages from chains of factors. All stand in the tool's frame at home. */
import type { Layout } from '../../geometry/layout';
import type { Line } from '../../geometry/line';
import { IDENTITY_POSE } from '../../geometry/pose';
import { advance, centroid, ORIGIN, type Vec3 } from '../../geometry/vector';
import type { Complex } from '../../math/complex';
import { type Cube, type CubeJoint, jointsOfCube } from '../../motion/factoring/cube/cube';
import { gearingBetween } from '../gearing';
import type { Joint, Linkage } from '../linkage';
import { seatInLayout } from '../scissor/seating';
import { braceId } from './braces';
import { type ChainJoint, fromFarSide, isCrank, jointOf } from './chain-joint';
import { layoutOf } from './layout';
import type { Stretch } from './stretches';

export interface Assembly {
  readonly linkage: Linkage;
  readonly layout: Layout;
  /** The motion's parameter at drive angle φ is re + im · cot(φ / 2), with this root. */
  readonly driveRoot: Complex;
}

/** How large the motion is in space and in its parameter. */
export interface Scales {
  readonly size: number;
  readonly time: number;
}

interface Member {
  readonly links: readonly [number, number];
  readonly joint: ChainJoint;
}

const linkId = (link: number): string => (link === 0 ? 'ground' : `link${link}`);

/** As in `closeLoop`, links and joints are numbered out along the first chain and back along the second. */
export function assembleChains(stretches: readonly Stretch[], scales: Scales): Assembly {
  const members = stretches
    .flatMap(({ first }) => first)
    .map((joint, index): Member => ({ links: [index, index + 1], joint }));
  const tool = members.length;
  let [links, end] = [tool + 1, tool];
  for (const { first, second } of stretches.toReversed()) {
    const start = end - first.length;
    for (const [index, joint] of second.toReversed().entries()) {
      const to = index === second.length - 1 ? start : links++;
      members.push({ links: [end, to], joint: fromFarSide(joint) });
      end = to;
    }
    end = start;
  }
  return assemble(members, [...Array(links).keys()].map(linkId), tool, scales);
}

/** Every link and joint of the cube. Those of the `ways` come first, and all other links are braces. */
export function assembleCube(cube: Cube, ways: readonly (readonly CubeJoint[])[], scales: Scales): Assembly {
  const joints = [...new Set([...ways.flat(), ...jointsOfCube(cube)])];
  const picked = new Set([0, ...ways.flat().map(({ to }) => to)]);
  const links = [...new Set([...picked, ...cube.links.keys()])];
  const members = joints.map(({ from, to, factor }): Member => ({
    links: [links.indexOf(from), links.indexOf(to)],
    joint: jointOf(factor),
  }));
  const ids = links.map((_, link) => (link < picked.size ? linkId(link) : braceId(link)));
  return assemble(members, ids, links.indexOf(cube.links.length - 1), scales);
}

/** The motor goes to the first joint that is a crank, on the ground if there is one. */
function assemble(members: readonly Member[], links: string[], tool: number, scales: Scales): Assembly {
  const cranks = members.filter(({ joint }) => isCrank(joint));
  const driven =
    cranks.find((member) => member.links.includes(0)) ??
    cranks.at(0) ??
    members.find(({ joint }) => !joint.slides) ??
    members[0];
  const { root, slides } = driven.joint;
  const driveRoot: Complex = slides ? [root[0], scales.time] : root;
  const layout = layoutOf(
    members.map(({ joint }) => joint),
    ORIGIN,
    scales.size,
  );
  const axes = seatSliders(members, seatTurningJoints(members, layout), tool, scales.size);
  const joints = members.map(({ links: ends, joint }, index): Joint => {
    const merged = joint.merged.map((part) => ({
      gearing: gearingBetween(driveRoot, part.root),
      sense: part.sense,
    }));
    return {
      id: `j${index + 1}`,
      links: ends,
      axis: axes[index],
      gearing: gearingBetween(driveRoot, joint.root),
      ...(joint.slides && { slides: true }),
      ...(merged.length > 0 && { merged }),
    };
  });
  const drive = members.indexOf(driven);
  const linkage = { links, joints, ground: 0, drive, tool: { link: tool, pose: IDENTITY_POSE } };
  return { linkage, layout, driveRoot };
}

function seatTurningJoints(members: readonly Member[], layout: Layout): Line[] {
  const turning = members.filter(({ joint }) => !joint.slides);
  const neighbours = turning.flatMap(({ links }, i) =>
    turning
      .slice(0, i)
      .flatMap((other, j): [number, number][] =>
        other.links.some((link) => links.includes(link)) ? [[i, j]] : [],
      ),
  );
  const axes = turning.map(({ joint }) => joint.axis);
  const seated = seatInLayout(layout, axes, neighbours, ORIGIN);
  return members.map((member) => seated[turning.indexOf(member)] ?? member.joint.axis);
}

/** In sizes of the motion: how far apart a slider would have its two links, and how far it sits from the second. */
const [SLIDER_SPAN, SLIDER_SETBACK] = [3, 0.2];
const SETTLING_ROUNDS = 30;

/** A slider has a direction but no place. It is put near its second link, once each link has settled among its joints. */
function seatSliders(
  members: readonly Member[],
  axes: readonly Line[],
  tool: number,
  size: number,
): readonly Line[] {
  if (!members.some(({ joint }) => joint.slides)) return axes;
  const middles = [...new Set(members.flatMap(({ links }) => links))].map((): Vec3 => ORIGIN);
  const pullsOn = (link: number): Vec3[] =>
    members.flatMap(({ links: [from, to], joint }, index) => {
      if (link !== from && link !== to) return [];
      if (!joint.slides) return [axes[index].point];
      const [other, sense] = link === to ? [from, 1] : [to, -1];
      return [advance(middles[other], joint.axis.direction, sense * SLIDER_SPAN * size)];
    });
  for (let round = 0; round < SETTLING_ROUNDS; round++) {
    for (const link of middles.keys())
      middles[link] = centroid(link === tool ? [ORIGIN, ...pullsOn(link)] : pullsOn(link));
  }
  return members.map(({ links, joint: { slides, axis } }, index) =>
    slides
      ? { ...axis, point: advance(middles[links[1]], axis.direction, -SLIDER_SETBACK * size) }
      : axes[index],
  );
}
