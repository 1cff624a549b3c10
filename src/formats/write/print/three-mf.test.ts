// @vitest-environment jsdom
import { Box3 } from 'three';
import { ThreeMFLoader } from 'three/addons/loaders/3MFLoader.js';
import { expect, it } from 'vitest';
import { linkColour } from '../../../linkage/colours';
import { sampleDesign, sampleMachine } from '../../samples';
import { partsOf } from '../../workshop/parts';
import { isOneWatertightPiece, trianglesOf, volumeOf } from './inspection';
import { write } from './three-mf';

it('lays the parts of a design in centimetres on a bed in millimetres, named and coloured', async () => {
  const plain = sampleMachine({ ...sampleDesign(3, 0.1), units: 'cm' });
  const linkage = { ...plain.linkage, links: plain.linkage.links.with(1, 'a&b<"c">') };
  const machine = { ...plain, linkage, workshop: { bed: [40, 30] } };
  const [file, ...others] = await write(machine, 'gate');
  expect([file.name, others]).toEqual(['gate.3mf', []]);

  const objects = new ThreeMFLoader().parse(file.bytes.buffer).children;
  const { parts } = await partsOf(machine);
  expect(objects.map(({ name }) => name)).toEqual(parts.map(({ id }) => id));
  objects.forEach((object, index) => {
    const [{ geometry, material }] = object.children;
    const triangles = trianglesOf(geometry);
    expect(isOneWatertightPiece(triangles)).toBe(true);
    expect(volumeOf(triangles) / parts[index].volume).toBeCloseTo(1000, 0);
    expect(`#${material.color.getHexString()}`).toBe(linkColour(linkage, parts[index].link));
    const { min, max } = new Box3().setFromObject(object);
    expect(min.z).toBeCloseTo(0, 3);
    expect(Math.min(min.x, min.y, 400 - max.x, 300 - max.y)).toBeGreaterThan(0);
  });
});

it('writes a file for each bed, and names the parts that fit none', async () => {
  const files = await write({ ...sampleMachine(sampleDesign(3)), workshop: { bed: [20, 20] } }, 'gate');
  expect(files.map(({ name }) => name)).toEqual([1, 2, 3, 4, 5].map((bed) => `gate-bed-${bed}.3mf`));
  expect(files[0].warnings.at(-1)).toMatch(
    /^Too large for a bed of 20 × 20 mm: ground, link1, link2, link3\./,
  );
});
