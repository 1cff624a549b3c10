/* Whether OpenCascade's solid is the one that the mesh kernel made of the same recipe. */
import type { TopoDS_Shape } from 'replicad-opencascadejs';
import type { Mesh } from '../../../geometry/solid/mesh';
import type { Shape } from '../../../geometry/solid/shape';
import { cross, length, subtract, type Vec3 } from '../../../geometry/vector';
import type { Kernel } from './kernel';

/** A recipe, with what the mesh kernel made of it. */
export interface Draft {
  readonly shape: Shape;
  readonly mesh: Mesh;
  readonly volume: number;
}

type Band = readonly [least: number, most: number];

/**
 * A true solid's measures over its mesh's. Facets take 0.3 % from a cylinder's volume and 0.7 % from a ball's, and
 * 0.07 % and 0.36 % from their areas. The area is the keener test for a bore that is missing.
 */
const VOLUME: Band = [0.997, 1.008];
const AREA: Band = [0.999, 1.004];

/** The one solid in `result`, if that is valid and agrees with the mesh. The solid is in millimetres. */
export function checkedSolid(
  { oc, own }: Kernel,
  result: TopoDS_Shape,
  { mesh, volume }: Draft,
  millimetres: number,
): TopoDS_Shape | undefined {
  const solids: TopoDS_Shape[] = [];
  const explorer = own(new oc.TopExp_Explorer(result, oc.TopAbs_ShapeEnum.TopAbs_SOLID));
  for (; explorer.More(); explorer.Next()) solids.push(own(explorer.Current()));
  if (solids.length !== 1) return undefined;

  const [solid] = solids;
  const [bulk, surface] = [own(new oc.GProp_GProps()), own(new oc.GProp_GProps())];
  oc.BRepGProp.VolumeProperties(solid, bulk, false, false, false);
  oc.BRepGProp.SurfaceProperties(solid, surface, false, false);
  const agrees =
    within(VOLUME, bulk.Mass() / (volume * millimetres ** 3)) &&
    within(AREA, surface.Mass() / (areaOf(mesh) * millimetres ** 2));
  return agrees && own(new oc.BRepCheck_Analyzer(solid)).IsValid() ? solid : undefined;
}

const within = ([least, most]: Band, ratio: number): boolean => least <= ratio && ratio <= most;

function areaOf({ vertices, triangles }: Mesh): number {
  const corner = (index: number): Vec3 => {
    const at = 3 * triangles[index];
    return [vertices[at], vertices[at + 1], vertices[at + 2]];
  };
  let area = 0;
  for (let i = 0; i < triangles.length; i += 3)
    area += length(cross(subtract(corner(i + 1), corner(i)), subtract(corner(i + 2), corner(i)))) / 2;
  return area;
}
