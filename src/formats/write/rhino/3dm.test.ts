import { describe, expect, it } from 'vitest';
import { publishedLoop } from '../../../linkage/drive/samples';
import { stubbyCrank } from '../sculpt/samples';
import { write } from './3dm';
import { loadRhino } from './library';

const listOf = (table) => Array.from({ length: table.count }, (_, index) => table.get(index));

async function readBack(machine) {
  const [{ name, bytes, warnings }] = await write(machine, 'toy');
  const rhino = await loadRhino();
  const file = rhino.File3dm.fromByteArray(bytes);
  const layers = Object.fromEntries(listOf(file.layers()).map((layer) => [layer.name, {}]));
  for (const object of listOf(file.objects())) {
    const [attributes, geometry] = [object.attributes(), object.geometry()];
    expect(geometry.isValid).toBe(true);
    layers[file.layers().get(attributes.layerIndex).name][attributes.name] = { attributes, geometry };
  }
  const units = Object.keys(rhino.UnitSystem).find(
    (key) => rhino.UnitSystem[key] === file.settings().modelUnitSystem,
  );
  return { name, warnings, layers, units };
}

describe('a Rhino file', () => {
  it('holds named, coloured parts and spaces on layers, in place at double precision', async () => {
    const { name, layers, units } = await readBack(stubbyCrank([1e6, 0, 0]));
    expect([name, units]).toEqual(['toy.3dm', 'Centimeters']);
    expect(Object.keys(layers)).toEqual(['Axes', 'Paths', 'Parts', 'Design spaces', 'Safe cylinders']);
    expect(Object.keys(layers['Design spaces'])).toEqual(['base-space', 'arm-space']);
    for (const { attributes, geometry } of [
      layers.Parts.arm,
      layers['Design spaces']['arm-space'],
      layers['Safe cylinders']['arm-cylinders'],
    ]) {
      expect(geometry.isClosed).toBe(true);
      expect(attributes.objectColor).toMatchObject({ r: 0xe6, g: 0x9f, b: 0 });
      expect(attributes.getUserString('link')).toBe('arm');
    }
    const corners = layers['Safe cylinders']['base-cylinders'].geometry.vertices().toPoint3dArray();
    expect(corners.some(([x]) => x !== Math.fround(x))).toBe(true);

    expect(Object.keys(layers.Paths)).toEqual(['tool-path']);
    const path = layers.Paths['tool-path'].geometry;
    expect(path.isClosed).toBe(true);
    for (let index = 0; index < path.pointCount; index++) {
      const [x, y] = path.point(index);
      expect(Math.hypot(x - 1e6, y)).toBeCloseTo(2, 6);
    }
  });

  it.each([
    ['mm', 'Millimeters'],
    ['m', 'Meters'],
    ['in', 'Inches'],
  ])('holds axes, paths and axodes without bodies, in %s', async (unit, system) => {
    const linkage = publishedLoop();
    const { layers, units, warnings } = await readBack({ units: unit, linkage });
    expect([units, warnings]).toEqual([system, []]);
    expect(Object.keys(layers)).toEqual(['Axes', 'Paths', 'Axodes']);
    expect(Object.keys(layers.Axodes)).toEqual(['fixed-axode', 'moving-axode']);
    // The tool, and the four hinges that are not on the ground.
    expect(Object.keys(layers.Paths)).toHaveLength(5);
    for (const { id, axis } of linkage.joints) {
      const { pointAtStart, pointAtEnd, tangentAtStart } = layers.Axes[id].geometry;
      axis.point.forEach((part, k) => expect((pointAtStart[k] + pointAtEnd[k]) / 2).toBeCloseTo(part, 9));
      axis.direction.forEach((part, k) => expect(tangentAtStart[k]).toBeCloseTo(part, 9));
    }
  });

  it('says what it leaves out when the bodies collide', async () => {
    const machine = stubbyCrank([0, 0, 0]);
    const solids = [{ role: 'obstacle', link: 0, radius: 0.5, points: [[-2, 0, 0.6]] }];
    const { layers, warnings } = await readBack({ ...machine, bodies: { ...machine.bodies, solids } });
    expect(Object.keys(layers)).not.toContain('Design spaces');
    expect(warnings.join()).toContain('The file has no design spaces.');
  });
});
