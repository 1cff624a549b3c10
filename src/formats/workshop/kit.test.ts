import { Matrix4, Quaternion, Vector3 } from 'three';
import { MeshBVH } from 'three-mesh-bvh';
import { describe, expect, it } from 'vitest';
import { billOfMaterials } from '../../bodies/assembly/bill';
import { planAssembly } from '../../bodies/assembly/plan';
import { suggestedRadius } from '../../bodies/layers/radius';
import { randomPlanarScissor } from '../../bodies/layers/random-scissor';
import { searchLayers } from '../../bodies/layers/search';
import { pointAlong } from '../../geometry/line';
import { rotate } from '../../geometry/quaternion';
import { add, ORIGIN, scale } from '../../geometry/vector';
import { placer } from '../../linkage/place';
import { seededRandom } from '../../math/random';
import { finish } from '../../math/stepwise';
import { sampleDesign, sampleMachine } from '../samples';
import { specimenOf, trianglesOf, volumeOf } from '../write/print/inspection';
import { kitOf } from './kit';
import { planOf } from './parts';

const machine = sampleMachine({
  ...sampleDesign(4, 2),
  bodies: { barRadius: 5, joints: { kind: 'bolt' } },
});
const { linkage } = machine;
const kit = await kitOf(machine);
const geometries = new Map(kit.parts.map((part) => [part, specimenOf(part).geometry]));
const trees = new Map(kit.parts.map((part) => [part, new MeshBVH(geometries.get(part))]));

/** A part with its link at a drive angle, and shifted from there. */
function posed(part, driveAngle, shift = ORIGIN) {
  const { position, quaternion } = placer(linkage)(driveAngle)[part.link];
  const place = new Vector3(...add(position, shift));
  return { part, matrix: new Matrix4().compose(place, new Quaternion(...quaternion), new Vector3(1, 1, 1)) };
}

/** By the meshes, which the search for an order never sees. */
const hitsOf = (moving, others) =>
  others
    .filter(({ part, matrix }) =>
      trees.get(part).bvhcast(trees.get(moving.part), matrix.clone().invert().multiply(moving.matrix), {
        intersectsTriangles: (a, b) => a.intersectsTriangle(b),
      }),
    )
    .map(({ part }) => `${moving.part.id} hits ${part.id}`);

/** Each link comes once, the ground first, and each joint is closed once, when both its links are there. */
function expectComplete({ links, joints, ground }, { steps }) {
  const [present, closed] = [[], []];
  for (const step of steps) {
    if (step.link !== undefined) present.push(step.link);
    for (const joint of step.joints) expect(present).toEqual(expect.arrayContaining(joints[joint].links));
    closed.push(...step.joints);
  }
  expect(present[0]).toBe(ground);
  expect(present.toSorted((a, b) => a - b)).toEqual([...links.keys()]);
  expect(closed.toSorted((a, b) => a - b)).toEqual([...joints.keys()]);
}

describe('the order of assembly', () => {
  it('brings in each link and bolt of a 6R without touching what is there', () => {
    expectComplete(linkage, kit.assembly);
    expect(kit.assembly.blocked).toEqual([]);
    const there = [];
    for (const { link, side, joints, driveAngle } of kit.assembly.steps) {
      const slide = (part, way, travels) => {
        const others = there.map((other) => posed(other, driveAngle));
        const path = travels.map((travel) => posed(part, driveAngle, scale(way, travel)));
        expect(path.flatMap((moving) => hitsOf(moving, others))).toEqual([]);
        there.push(part);
      };
      if (link !== undefined) {
        slide(kit.parts[link], side ?? ORIGIN, [2, 6, 15, 40]);
        there.push(...kit.parts.filter((part) => part.kind === 'nut' && part.link === link));
      }
      for (const { part: id, way, length } of joints.flatMap((joint) => kit.fastenings[joint].insertions)) {
        const part = kit.parts.find((each) => each.id === id);
        const { quaternion } = placer(linkage)(driveAngle)[part.link];
        slide(part, rotate(quaternion, way.direction), [length / 3, length]);
      }
    }
    expect(there).toHaveLength(kit.parts.length);
    const [{ way, part }] = kit.fastenings[1].insertions;
    const bolt = kit.parts.find(({ id }) => id === part);
    const links = linkage.joints[1].links.map((link) => posed(kit.parts[link], 0));
    expect(hitsOf(posed(bolt, 0, scale(way.direction, -3)), links)).not.toEqual([]);
  });

  it('goes round a link that lies in the way of a bolt, and names a joint that stays shut', () => {
    const [{ way }] = kit.fastenings[1].insertions;
    const lid = (link) => ({ from: pointAlong(way, 9), to: pointAlong(way, 10), radius: 1, link });
    const orderWith = (link) =>
      planAssembly(linkage, { ...machine.bodies, bars: [...machine.bodies.bars, lid(link)] }, kit);
    const { steps, blocked } = orderWith(linkage.ground);
    expect(blocked).toEqual([]);
    expect(steps.find(({ joints }) => joints.includes(1)).driveAngle).not.toBe(0);

    const endless = kit.fastenings.with(1, {
      ...kit.fastenings[1],
      insertions: [{ ...kit.fastenings[1].insertions[0], radius: 1e4 }],
    });
    const stuck = planAssembly(linkage, machine.bodies, { ...kit, fastenings: endless });
    expectComplete(linkage, stuck);
    expect(stuck.blocked).toContain(1);
  });

  it('is found for a scissor with journals', () => {
    const scissor = randomPlanarScissor(seededRandom(3), [1, -1]);
    const { bodies } = finish(searchLayers(scissor, { barRadius: suggestedRadius(scissor) }));
    const assembly = planAssembly(scissor, bodies, planOf({ units: 'mm', linkage: scissor, bodies }));
    expectComplete(scissor, assembly);
    expect(assembly.blocked).toEqual([]);
  });
});

it('explodes so that the ground stays, no parts touch, and each bolt is out of its hub', () => {
  const { exploded } = kit.assembly;
  expect(Math.hypot(...exploded[linkage.ground])).toBe(0);
  const apart = kit.parts.map((part, index) => posed(part, 0, exploded[index]));
  expect(apart.flatMap((part, index) => hitsOf(part, apart.slice(0, index)))).toEqual([]);
  for (const { joint, insertions } of kit.fastenings) {
    const shift = new Vector3(...exploded[kit.parts.findIndex(({ id }) => id === insertions[0].part)]);
    for (const link of linkage.joints[joint].links) {
      const drawn = shift.clone().sub(new Vector3(...exploded[link]));
      expect(drawn.dot(new Vector3(...insertions[0].way.direction))).toBeGreaterThan(10);
    }
  }
});

it('bills each part once, with like ones together, in millimetres and grams', () => {
  const { printed, bought, mass } = billOfMaterials(kit, 1);
  const ids = [...printed, ...bought].flatMap(({ parts }) => parts);
  expect(ids).toHaveLength(kit.parts.length);
  expect(new Set(ids)).toEqual(new Set(kit.parts.map(({ id }) => id)));
  expect(bought.at(-1)).toMatchObject({ article: 'M3 hexagon nut, ISO 4032', joints: [1, 2, 3, 4, 5] });
  const volumes = kit.parts
    .filter(({ article }) => !article)
    .map((part) => volumeOf(trianglesOf(geometries.get(part))));
  expect(mass).toBeCloseTo(1.24e-3 * volumes.reduce((a, b) => a + b), 2);
  const { from, to } = machine.bodies.bars[1];
  const span = new Vector3(...from).distanceTo(new Vector3(...to));
  expect(Math.hypot(...printed[1].size) / (span + 10)).toBeCloseTo(1, 1);
  expect(billOfMaterials(kit, 10).mass / mass).toBeCloseTo(1000);
});
