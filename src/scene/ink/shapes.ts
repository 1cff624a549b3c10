/* The few shapes of which the scene is made. Round ones have radius 1 and run from z = 0 to z = 1. */
import {
  BoxGeometry,
  BufferGeometry,
  CapsuleGeometry,
  CylinderGeometry,
  Float32BufferAttribute,
  SphereGeometry,
} from 'three';
import type { Vec3 } from '../../geometry/vector';

const alongZ = (shape: BufferGeometry): BufferGeometry => shape.translate(0, 0.5, 0).rotateX(Math.PI / 2);

export const TUBE = alongZ(new CylinderGeometry(1, 1, 1, 16, 1, true));
export const DRUM = alongZ(new CylinderGeometry(1, 1, 1, 32));
export const THREAD = alongZ(new CylinderGeometry(1, 1, 1, 5, 1, true));
export const CONE = alongZ(new CylinderGeometry(0, 1, 1, 12));

/** Its equator has the corners of a tube's rim, so the two join without a seam. */
export const BALL = new SphereGeometry(1, 16, 8).rotateX(Math.PI / 2);

/** A hinge without bodies, about its own middle. */
export const PIN = new CapsuleGeometry(1, 3, 3, 10).rotateX(Math.PI / 2);

/** Two units wide each way. */
export const BAR = new BoxGeometry(2, 2, 1).translate(0, 0, 0.5);

export const GLOBE = new SphereGeometry(1, 64, 32);

/** The triangle between the origin and the ends of the x and y axes. */
export const PLATE = new BufferGeometry().setAttribute(
  'position',
  new Float32BufferAttribute([0, 0, 0, 1, 0, 0, 0, 1, 0], 3),
);

/** The object that poses carry: a paper dart, nose along x and fin along z, which reads from any side. */
export const DART = dart();

function dart(): BufferGeometry {
  const nose: Vec3 = [1, 0, 0];
  const tail: Vec3 = [-0.45, 0, 0];
  const fin: Vec3 = [-0.8, 0, 0.62];
  const spine: Vec3 = [0.1, 0, 0.13];
  const keel: Vec3 = [-0.35, 0, -0.2];
  const half = (side: number): Vec3[][] => {
    const tip: Vec3 = [-0.8, 0.78 * side, 0];
    const root: Vec3 = [-0.48, 0.1 * side, 0.1];
    const faces = [
      [nose, tip, spine],
      [spine, tip, root],
      [spine, root, fin],
      [root, tail, fin],
      [root, tip, tail],
      [nose, keel, tip],
      [keel, tail, tip],
    ];
    return side > 0 ? faces : faces.map((face) => face.toReversed());
  };
  const shape = new BufferGeometry();
  shape.setAttribute('position', new Float32BufferAttribute([...half(1), ...half(-1)].flat(2), 3));
  shape.computeVertexNormals();
  return shape;
}
