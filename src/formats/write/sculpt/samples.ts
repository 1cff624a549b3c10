/* Machines whose spaces are quick to carve, for the tests of the files that hold them. */
import { IDENTITY_POSE } from '../../../geometry/pose';
import { add, type Vec3 } from '../../../geometry/vector';
import { DIRECT } from '../../../linkage/gearing';
import type { Machine } from '../../machine';

/** A short arm on a short base, in centimetres, with its hinge at `hinge`. */
export function stubbyCrank(hinge: Vec3): Machine {
  const [low, high] = [add(hinge, [0, 0, -0.6]), add(hinge, [0, 0, 0.6])];
  const [foot, tip] = [add(low, [0, 2, 0]), add(high, [2, 0, 0])];
  const radius = 0.5;
  return {
    units: 'cm',
    linkage: {
      links: ['base', 'arm'],
      joints: [{ id: 'j1', links: [0, 1], axis: { point: hinge, direction: [0, 0, 1] }, gearing: DIRECT }],
      ground: 0,
      drive: 0,
      tool: { link: 1, pose: { ...IDENTITY_POSE, position: tip } },
    },
    bodies: {
      bars: [
        { from: low, to: foot, radius, link: 0 },
        { from: high, to: tip, radius, link: 1 },
      ],
      pins: [{ from: low, to: high, radius, link: 0 }],
    },
  };
}
