import {
  BufferGeometry,
  DoubleSide,
  Float32BufferAttribute,
  FrontSide,
  Group,
  Mesh as Prop,
  MeshPhongMaterial,
} from 'three';
import { toCreasedNormals } from 'three/addons/utils/BufferGeometryUtils.js';
import { movePoint, type Pose } from '../../geometry/pose';
import { extentOf } from '../../geometry/solid/extent';
import type { Mesh } from '../../geometry/solid/mesh';
import type { Vec3 } from '../../geometry/vector';
import { toRadians } from '../../math/angle';
import { parseColour } from '../ink/batch';

export interface Look {
  readonly colour: string;
  readonly opacity?: number;
  /** For a mesh that may be open, or wound either way. */
  readonly twoSided?: boolean;
}

/** Faces that meet at more than this have an edge between them. */
const CREASE = toRadians(35);

/** Normals are shared between corners that round to the same hundredth, so meshes are drawn at this size. */
const WORKING_SIZE = 10_000;

interface Entry {
  readonly prop: Prop<BufferGeometry, MeshPhongMaterial>;
  /** Vertices are stored relative to this: single precision would not hold a design far from zero. */
  readonly centre: Vec3;
  used: boolean;
}

/** Meshes that are placed afresh for each frame. Each is uploaded once, and freed when a frame goes without it. */
export class Props extends Group {
  private readonly entries = new Map<Mesh, Entry>();

  put(mesh: Mesh, pose: Pose, { colour, opacity = 1, twoSided }: Look): void {
    if (mesh.triangles.length === 0) return;
    const entry = this.entries.get(mesh) ?? this.upload(mesh);
    const { prop, centre } = entry;
    entry.used = true;
    prop.position.set(...movePoint(pose, centre));
    prop.quaternion.set(...pose.quaternion);
    const { material } = prop;
    const [transparent, side] = [opacity < 1, twoSided ? DoubleSide : FrontSide];
    if (material.transparent !== transparent || material.side !== side) material.needsUpdate = true;
    material.color.copy(parseColour(colour));
    Object.assign(material, { opacity, transparent, side, depthWrite: !transparent });
  }

  /** Ends a frame. */
  sweep(): void {
    for (const [mesh, entry] of this.entries) {
      if (!entry.used) {
        entry.prop.removeFromParent().geometry.dispose();
        entry.prop.material.dispose();
        this.entries.delete(mesh);
      }
      entry.used = false;
    }
  }

  private upload(mesh: Mesh): Entry {
    const { centre, size } = extentOf(mesh.vertices);
    const factor = WORKING_SIZE / (Math.max(...size) || 1);
    const positions = mesh.vertices.map((value, index) => factor * (value - centre[index % 3]));
    const indexed = new BufferGeometry()
      .setAttribute('position', new Float32BufferAttribute(positions, 3))
      .setIndex([...mesh.triangles]);
    const material = new MeshPhongMaterial({ shininess: 40, specular: '#222222', forceSinglePass: true });
    const entry = { prop: new Prop(toCreasedNormals(indexed, CREASE), material), centre, used: true };
    entry.prop.scale.setScalar(1 / factor);
    this.add(entry.prop);
    this.entries.set(mesh, entry);
    return entry;
  }
}
