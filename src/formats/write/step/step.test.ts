import { importSTEP, measureVolume, setOC } from 'replicad';
import { expect, it, vi } from 'vitest';
import { meshShape } from '../../../geometry/solid/mesh-shape';
import { distance, ORIGIN, scale, unit } from '../../../geometry/vector';
import { exportFiles } from '../../exports';
import { sampleDesign, sampleMachine } from '../../samples';
import { partsOf } from '../../workshop/parts';
import { openCascade, scoped } from './kernel';
import { solidOf } from './solid';

const log = vi.spyOn(console, 'log');
const oc = await openCascade();
setOC(oc);

function middleOf({ vertices }) {
  return [0, 1, 2].map((axis) => {
    const values = vertices.filter((_, index) => index % 3 === axis);
    return (Math.min(...values) + Math.max(...values)) / 2;
  });
}

it('re-imports as one named solid a part, in place and in millimetres, with true cylinders', async () => {
  const machine = { ...sampleMachine({ ...sampleDesign(3, 0.15), units: 'cm' }), name: "Tür's $& \\ 𠀀" };
  const [{ bytes, warnings }] = await exportFiles('step', machine);
  const { parts, plan } = await partsOf(machine);
  expect(warnings).toEqual(plan.warnings);

  const text = new TextDecoder().decode(bytes);
  expect(text).toMatch(/^[ -~\n]*$/);
  expect(text).toContain('SI_UNIT(.MILLI.,.METRE.)');
  expect([...text.matchAll(/= PRODUCT\('((?:[^']|'')*)'/g)].map(([, name]) => name)).toEqual([
    String.raw`T\X2\00FC\X0\r''s $& \\ \X4\00020000\X0\ `.trim(),
    ...parts.map(({ id }) => id),
  ]);

  const { solids } = await importSTEP(new Blob([bytes]));
  expect(solids).toHaveLength(parts.length);
  parts.forEach(({ id, volume, mesh }, index) => {
    const solid = solids[index];
    expect(new oc.BRepCheck_Analyzer(solid.wrapped).IsValid(), id).toBe(true);
    expect(measureVolume(solid) / (1000 * volume), id).toBeCloseTo(1, 2);
    expect(distance(solid.boundingBox.center, scale(middleOf(mesh), 10)), id).toBeLessThan(1);
    const surfaces = new Set(solid.faces.map(({ geomType }) => geomType));
    expect(surfaces, id).toContain('CYLINDRE');
    expect(['CYLINDRE', 'SPHERE', 'PLANE', 'CONE']).toEqual(expect.arrayContaining([...surfaces]));
  });
  expect(log).not.toHaveBeenCalled();
}, 180_000);

const rod = (radius, from, to) => ({ kind: 'cylinder', from: [0, 0, from], to: [0, 0, to], radius });
const bar = rod(3, 0, 300);
const bored = { kind: 'difference', shape: bar, cuts: [rod(1, 294, 301)] };
const apart = { kind: 'union', shapes: [bar, rod(3, 301, 310)] };
// Drawn from this end, the bar leaves the hub a face that the kernel holds invalid, however it is combined.
const grazed = {
  kind: 'difference',
  shape: {
    kind: 'union',
    shapes: [
      { kind: 'cylinder', from: [-5.559, 76.169, 70.181], to: [24.137, 137.117, 33.606], radius: 2.94 },
      { kind: 'cylinder', from: [37.44, -35.435, -49.544], to: [-4.113, 78.43, 68.164], radius: 2.85 },
    ],
  },
  cuts: [
    {
      kind: 'revolved',
      axis: { point: [-5.559, 76.169, 70.181], direction: unit([29.696, 60.948, -36.575]) },
      // prettier-ignore
      profile: [[0, 0.075], [2.166, 0.075], [2.286, 0.315], [3.3, 0.315], [3.3, -4.367], [1.367, -6.3], [0, -6.3]],
    },
  ],
};

it.each([
  ['takes a solid that agrees with its mesh', bored, bored, true],
  ['makes a hub whose face a bar grazes', grazed, grazed, true],
  ['refuses a solid that lacks a small bore', bar, bored, false],
  ['refuses a solid in two pieces', apart, apart, false],
  ['survives a recipe at which the kernel throws', rod(3, 0, 0), bar, false],
])('%s', async (_, shape, meant, taken) => {
  const draft = { ...(await meshShape(meant)), shape };
  const frame = { origin: ORIGIN, millimetres: 1 };
  expect(scoped(oc, (kernel) => solidOf(kernel, draft, frame) !== undefined)).toBe(taken);
});
