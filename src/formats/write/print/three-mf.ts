/* 3MF, after the 3MF Consortium's Core Specification: one file for each print bed, with its parts laid out. */
import { zipSync } from 'fflate';
import type { Beds } from '../../../bodies/assembly/beds';
import { layOnBeds } from '../../../bodies/assembly/laying/lay';
import { isPrinted, type Part } from '../../../bodies/parts/part';
import { workshopSettings } from '../../../design/bodies/workshop';
import { MILLIMETRES_PER_UNIT } from '../../../design/design';
import { movePoint } from '../../../geometry/pose';
import { type Mesh, verticesOf } from '../../../geometry/solid/mesh';
import { scale, type Vec3 } from '../../../geometry/vector';
import { linkColour } from '../../../linkage/colours';
import type { Linkage } from '../../../linkage/linkage';
import { roundedTo } from '../../../math/numbers/digits';
import type { Machine, OutputFile } from '../../machine';
import { meshPart, planOf } from '../../workshop/parts';
import { element, type Lines, xmlBytes } from '../simulation/xml';
import { roundedMesh } from './rounding';

const MODEL_PATH = '3D/3dmodel.model';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const THREE_MF = 'http://schemas.microsoft.com/3dmanufacturing';
/** One fixed time makes equal files give equal bytes. */
const TIMESTAMP = '2000-01-01T12:00:00';
/** Enough to tell any two numbers of single precision apart. */
const DIGITS = 9;
/** The id of the list of colours. The objects' ids follow it. */
const COLOURS = 1;

/** A part on its bed, in millimetres. */
interface Laid {
  readonly part: Part;
  readonly bed: number;
  readonly mesh: Mesh;
}

export async function write(machine: Machine, stem: string): Promise<OutputFile[]> {
  const factor = MILLIMETRES_PER_UNIT[machine.units];
  const { parts, fit, warnings } = planOf(machine);
  const printed = await Promise.all(parts.filter(isPrinted).map((part) => meshPart(part, fit)));
  const beds = layOnBeds(printed, workshopSettings(machine.units, machine.workshop).bed);
  const laid = beds.places.map(({ bed, pose }, index): Laid => {
    const part = printed[index];
    const placed = (point: Vec3): Vec3 => scale(movePoint(pose, point), factor);
    return { part, bed, mesh: roundedMesh(part.id, part.mesh, placed, fit * factor) };
  });
  return Array.from({ length: beds.count }, (_, bed) => ({
    name: beds.count === 1 ? `${stem}.3mf` : `${stem}-bed-${bed + 1}.3mf`,
    mediaType: 'model/3mf',
    bytes: packaged(
      model(
        machine.linkage,
        laid.filter((each) => each.bed === bed),
      ),
    ),
    warnings: bed === 0 ? [...warnings, ...misfits(beds, factor)] : undefined,
  }));
}

function misfits({ tooLarge, size }: Beds, factor: number): string[] {
  if (tooLarge.length === 0) return [];
  const bed = size.map((side) => roundedTo(side * factor, 4)).join(' × ');
  return [`Too large for a bed of ${bed} mm: ${tooLarge.join(', ')}. Use a larger bed, or a smaller design.`];
}

function model(linkage: Linkage, laid: readonly Laid[]): Lines {
  const colours = laid.flatMap(({ part }) =>
    element('base', {
      name: linkage.links[part.link],
      displaycolor: linkColour(linkage, part.link).toUpperCase(),
    }),
  );
  const objects = laid.flatMap(({ part, mesh }, index) =>
    element(
      'object',
      { id: COLOURS + 1 + index, type: 'model', name: part.id, pid: COLOURS, pindex: index },
      surface(mesh),
    ),
  );
  const items = laid.flatMap((_, index) => element('item', { objectid: COLOURS + 1 + index }));
  return element(
    'model',
    { unit: 'millimeter', xmlns: `${THREE_MF}/core/2015/02` },
    element('resources', {}, element('basematerials', { id: COLOURS }, colours), objects),
    element('build', {}, items),
  );
}

function surface(mesh: Mesh): Lines {
  const vertices = verticesOf(mesh).map((vertex) => {
    const [x, y, z] = vertex.map((value) => roundedTo(value, DIGITS));
    return `<vertex x="${x}" y="${y}" z="${z}"/>`;
  });
  const triangles = Array.from({ length: mesh.triangles.length / 3 }, (_, face) => {
    const [first, second, third] = mesh.triangles.slice(3 * face, 3 * face + 3);
    return `<triangle v1="${first}" v2="${second}" v3="${third}"/>`;
  });
  return element('mesh', {}, element('vertices', {}, vertices), element('triangles', {}, triangles));
}

function packaged(content: Lines): Uint8Array<ArrayBuffer> {
  const types = element(
    'Types',
    { xmlns: `${PACKAGE}/content-types` },
    element('Default', {
      Extension: 'rels',
      ContentType: 'application/vnd.openxmlformats-package.relationships+xml',
    }),
    element('Default', {
      Extension: 'model',
      ContentType: 'application/vnd.ms-package.3dmanufacturing-3dmodel+xml',
    }),
  );
  const relationships = element(
    'Relationships',
    { xmlns: `${PACKAGE}/relationships` },
    element('Relationship', { Id: 'model', Target: `/${MODEL_PATH}`, Type: `${THREE_MF}/2013/01/3dmodel` }),
  );
  const entries = {
    '[Content_Types].xml': xmlBytes(types),
    '_rels/.rels': xmlBytes(relationships),
    [MODEL_PATH]: xmlBytes(content),
  };
  return new Uint8Array(zipSync(entries, { mtime: TIMESTAMP }));
}
