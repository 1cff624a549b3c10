import { JSDOM } from 'jsdom';
import { Quaternion, Vector3 } from 'three';
import URDFLoader from 'urdf-loader';
import { expect, it, vi } from 'vitest';
import { MILLIMETRES_PER_UNIT } from '../../../design/design';
import { distance } from '../../../geometry/vector';
import { jointAngle } from '../../../linkage/gearing';
import { acrossAtHome } from '../../../linkage/linkage';
import { placedAxes, placer, toolPose } from '../../../linkage/place';
import { BENNETT, FURNISHED, MACHINES } from './samples';
import { write } from './urdf';

const { window } = new JSDOM();
for (const name of ['DOMParser', 'Document', 'Element']) vi.stubGlobal(name, window[name]);

function parse({ bytes }, loadMeshCb) {
  const robot = Object.assign(new URDFLoader(), { loadMeshCb }).parse(new TextDecoder().decode(bytes));
  robot.updateMatrixWorld(true);
  return robot;
}

const positionOf = (node) => node.getWorldPosition(new Vector3());

it.each(Object.entries(MACHINES))(
  'posed by its gearings, %s has its tool and cuts in place',
  (_, machine) => {
    const { linkage } = machine;
    const [file] = write(machine, 'm');
    const robot = parse(file);
    const metres = MILLIMETRES_PER_UNIT[machine.units] / 1000;
    const tolerance = 1e-9 * metres * acrossAtHome(linkage);
    const cuts = linkage.joints.filter(({ id }) => !robot.joints[id]);
    expect(cuts).toHaveLength(linkage.joints.length - linkage.links.length + 1);
    expect(cuts).not.toContain(linkage.joints[linkage.drive]);
    for (const { id } of cuts) expect(file.warnings[0]).toContain(id);

    for (const angle of [0, 1, 2.5, 5]) {
      for (const { id, gearing } of linkage.joints) robot.setJointValue(id, jointAngle(gearing, angle));
      const placement = placer(linkage)(angle);
      const { position, quaternion } = toolPose(linkage, placement);
      const { tool } = robot.links;
      expect(positionOf(tool).distanceTo(new Vector3(...position).multiplyScalar(metres))).toBeLessThan(
        tolerance,
      );
      expect(tool.getWorldQuaternion(new Quaternion()).angleTo(new Quaternion(...quaternion))).toBeLessThan(
        1e-6,
      );
      for (const cut of cuts) {
        const ends = cut.links.map((link) => robot.links[`${cut.id}_on_${linkage.links[link]}`]);
        const { direction } = placedAxes(linkage, placement)[linkage.joints.indexOf(cut)];
        expect(positionOf(ends[0]).distanceTo(positionOf(ends[1]))).toBeLessThan(tolerance);
        for (const end of ends)
          expect(distance(end.getWorldDirection(new Vector3()).toArray(), direction)).toBeLessThan(1e-9);
      }
    }
  },
);

it('draws a bar as a cylinder between its ends', () => {
  const { from, to, radius, link } = BENNETT.bodies.bars[2];
  const visual = parse(write(BENNETT, 'm')[0]).links[BENNETT.linkage.links[link]].children[0];
  const [cylinder] = visual.children;
  const end = (y) =>
    cylinder
      .localToWorld(new Vector3(0, y, 0))
      .multiplyScalar(1000)
      .toArray();
  expect(distance(end(-0.5), from) + distance(end(0.5), to)).toBeLessThan(1e-9);
  expect(cylinder.scale.x).toBe(radius / 1000);
});

it("holds the object and obstacles, a mesh in a file beside it, and the user's names as text", () => {
  const [urdf, obj] = write(FURNISHED, 'm');
  const loadMesh = vi.fn();
  const robot = parse(urdf, loadMesh);
  expect(robot.robotName).toBe('Lid <b a="1">& --> ü ');
  const box = robot.getObjectsByProperty('isMesh', true).find(({ material }) => material.name === 'object');
  expect(box.scale.toArray()).toEqual([0.1, 0.2, 0.3]);
  expect(positionOf(box).distanceTo(new Vector3(-0.8, 0, 0.6))).toBeLessThan(1e-9);
  expect(loadMesh.mock.calls[0][0]).toBe(obj.name);
  expect(new TextDecoder().decode(obj.bytes)).toContain('v 0.01 0 0.02\nv 0 0.01 0.02\nf 1 2 3\n');
});
