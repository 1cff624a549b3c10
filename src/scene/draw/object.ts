import { BufferGeometry, DoubleSide, Float32BufferAttribute, Group, MeshLambertMaterial } from 'three';
import type { MovedObject } from '../../design/fit/moved-object';
import { meshOfObject } from '../../design/fit/object-shape';
import type { Pose } from '../../geometry/pose';
import { rotate } from '../../geometry/quaternion';
import { UNIT_AXES } from '../../geometry/vector';
import { viewport } from '../camera/viewport';
import { Batch } from '../ink/batch';
import { shrinkFor } from '../ink/layers';
import { isNumbered } from '../model/crowd';

/** Copies overlap more the more there are, so beyond this many each gets fainter. */
const FAINT = { opacity: 0.13, copies: 10, power: 0.75 };

/** With more triangles than this in all, only the numbered poses get a copy. */
const MOST_TRIANGLES = 100_000;

/** The user's mesh may be open, or wound either way. */
const FINISH = { flatShading: true, side: DoubleSide };

/** The moved object: faint at each pose and solid on the tool, in two draw calls. */
export class ObjectCopies extends Group {
  private object?: MovedObject;
  private shape = new BufferGeometry();
  private readonly wash = new MeshLambertMaterial({
    ...FINISH,
    transparent: true,
    depthWrite: false,
    forceSinglePass: true,
  });
  private readonly atPoses = new Batch(this.shape, this.wash);
  private readonly onTool = new Batch(this.shape, new MeshLambertMaterial(FINISH));

  constructor() {
    super();
    this.add(this.atPoses, this.onTool);
  }

  /** Starts a frame. Without an object nothing is drawn in it. */
  begin(object: MovedObject | undefined): void {
    if (object && object !== this.object) this.reshape(object);
    this.object = object;
    for (const batch of [this.atPoses, this.onTool]) batch.begin(viewport.eye);
  }

  drawAtPoses(poses: readonly Pose[], colour: string): void {
    const heavy = (poses.length * (this.shape.index?.count ?? 0)) / 3 > MOST_TRIANGLES;
    const shown = heavy ? poses.filter((_, index) => isNumbered(index, poses.length)) : poses;
    this.wash.opacity = FAINT.opacity * Math.min(1, (FAINT.copies / shown.length) ** FAINT.power);
    // A layer back, so that the solid copy covers a faint one on landing without flicker.
    for (const pose of shown) this.put(this.atPoses, pose, colour, -1);
  }

  drawOnTool(pose: Pose, colour: string): void {
    this.put(this.onTool, pose, colour, 0);
  }

  end(): void {
    for (const batch of [this.atPoses, this.onTool]) batch.end();
  }

  private put(batch: Batch, { position, quaternion }: Pose, colour: string, layer: number): void {
    if (!this.object) return;
    const [x, y, z] = UNIT_AXES.map((axis) => rotate(quaternion, axis));
    batch.put(position, x, y, z, colour, shrinkFor(layer));
  }

  private reshape(object: MovedObject): void {
    const { vertices, triangles } = meshOfObject(object);
    this.shape.dispose();
    this.shape = new BufferGeometry()
      .setAttribute('position', new Float32BufferAttribute([...vertices], 3))
      .setIndex([...triangles]);
    for (const batch of [this.atPoses, this.onTool]) batch.reshape(this.shape);
  }
}
