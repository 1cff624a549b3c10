/* Every parser of our own, on damaged input. */
import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { designFor } from '../design/design';
import { formulaFault as curveFault } from '../design/curve/formula-fault';
import { InputError } from '../design/input-error';
import { formulaFault as motionFault } from '../design/motion/notation/formula';
import { openRobot } from '../design/robots/open';
import { readRealFunction } from '../math/formula/real';
import { readPath } from '../robots/paths/reading/read';
import { FIVE_BAR_TEXT } from '../robots/typed/five-bar-text';
import { readMesh } from './mesh';
import { openFile } from './open';
import { readFragment, writeFragment } from './share-link';
import { readPastedTargets, writeTargets } from './targets';

const open = (content) => openFile('arm.csv', Buffer.from(content));

const XLSX = (
  await writeTargets(
    designFor({ kind: 'poses', poses: [{ position: [1, 2, 3], quaternion: [0, 0.6, 0, 0.8] }] }),
    'xlsx',
  )
).bytes;

const designText = (task) => JSON.stringify({ ...designFor(task), bodies: { barRadius: 2 } }, undefined, 1);
const latin1 = (bytes) => Buffer.from(bytes).toString('latin1');
const bytesOf = (text) => Buffer.from(text, 'latin1');
const PARTS = unzipSync(XLSX);
const SHEET = 'xl/worksheets/sheet1.xml';
const AXES = ['x', 'y', 'z'].map((name) => ({ name, label: name, quantity: 'length', range: [-9, 9] }));
const TETRAHEDRON = [
  [0, 0, 0, 0, 6, 0, 6, 0, 0],
  [0, 0, 0, 6, 0, 0, 0, 0, 6],
  [6, 0, 0, 0, 6, 0, 0, 0, 6],
  [0, 0, 0, 0, 0, 6, 0, 6, 0],
];
const floats = (numbers) => latin1(Float32Array.from(numbers).buffer);
const word = (value) => latin1(Uint32Array.of(value).buffer);

function glbOf(json) {
  const body = `${word(json.length)}JSON${json}${word(144)}BIN\0${floats(TETRAHEDRON.flat())}`;
  return bytesOf(`glTF${word(2)}${word(12 + body.length)}${body}`);
}

const LINK = await writeFragment(designFor({ kind: 'curve', x: 'cos(t)', y: 'sin(t)' }));

/** Each reader, and then inputs that it accepts. */
const READERS = {
  tables: [
    open,
    'Arm\nno;x (cm);y (cm);z (cm);roll;pitch;yaw;role\n1;1,5;2;3;90;0;45;\n2;4;5;6;0;10;0;guide',
    'x_mm,y_mm\n1.5,2\n"3",4e1',
  ],
  'pasted cells': [
    readPastedTargets,
    'A\t1\t2\t3\t0\t0.6\t0\t0.8\nB\t4\t5\t6\t0\t0\t0\t1',
    '1 2 3 10 20 30\n4 5 6 0 0 0',
  ],
  sheets: [(xml) => open(zipSync({ ...PARTS, [SHEET]: strToU8(xml) }, { level: 0 })), latin1(PARTS[SHEET])],
  workbooks: [(text) => open(bytesOf(text)), latin1(XLSX)],
  SVG: [
    open,
    '<!DOCTYPE svg [<!ENTITY s "fill:red">]><svg width="9mm" height="1in"><style>.a{stroke:red}</style><g class="a" style="&s;"><rect width="4" height="5" rx="1"/><circle r="10%"/><polygon points="1,2 3,4 5,1"/></g></svg>',
    '<svg viewBox="0 0 9 9"><symbol id="a" viewBox="0 0 8 8"><path d="M1 1C2 0 3 4 5 1s1 2 3 3q1 1 2 0a2 1 30 1 0 1 2z"/></symbol><use href="#a" x="1" transform="scale(2) skewX(9)"/></svg>',
  ],
  meshes: [
    (text) => readMesh('part.stl', bytesOf(text), 'mm'),
    'v 0 0 0\nv 6 0 0\nv 0 6 0\nv 0 0 6\nf 1/1 3/2 2/3\nf -4 -3 -1\nf 2 3 4 1\nf 1 4 3\n',
    'solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 6e0 0 0\nvertex 0 6 1\nendloop\nendfacet\nendsolid a\n',
    ' '.repeat(80) + word(4) + TETRAHEDRON.map((face) => `${floats([0, 0, 0, ...face])}\0\0`).join(''),
  ],
  GLB: [
    (json) => readMesh('part.glb', glbOf(json), 'mm'),
    '{"asset":{"version":"2.0"},"scene":0,"scenes":[{"nodes":[0]}],"nodes":[{"children":[1],"scale":[1,2,1]},{"mesh":0}],"meshes":[{"primitives":[{"attributes":{"POSITION":0},"mode":4}]}],"accessors":[{"bufferView":0,"componentType":5126,"count":12,"type":"VEC3","min":[0,0,0],"max":[6,6,6]}],"bufferViews":[{"buffer":0,"byteLength":144,"byteOffset":0}],"buffers":[{"byteLength":144}]}',
  ],
  designs: [
    open,
    designText({ kind: 'poses', poses: [{ position: [1, 2, 3], quaternion: [0, 0.6, 0, 0.8] }] }),
    designText({ kind: 'robot', robot: '3-rps', dimensions: { g: 1, h: 1 }, inputs: [3.9, 3.24, 3.24] }),
    designText({ kind: 'four-bar', lengths: [1, 3, 3, 4] }),
  ],
  links: [readFragment, LINK],
  'formulas of curves': [curveFault, '2cos(3t + pi/4) - sin(t)^2', '(1 - t^2) / (1.5 + t²)'],
  'formulas of motions': [motionFault, '(t - i)(t - j + 2/3 eps k)^2'],
  functions: [readRealFunction, 'log10(x + 2)^1.5 / sqrt(1 + x^2)'],
  'typed robots': [(text) => openRobot({ kind: 'robot', robot: 'typed', options: { text } }), FIVE_BAR_TEXT],
  paths: [
    (text) => readPath(text, AXES, [0, 0, 0]),
    'x, y, z\n0, 0, 1\n1.5, 2, 3 # up\n2, 2, 3',
    'x = cos(t)\ny = 2 sin(t)\nz = t/9\nt from 0 to 2 pi',
    'G21 G90\nG0 X1 Y0 Z1\nG2 X0 Y1 I-1 J0 F600 (arc)\nG91 G3 X1 Y1 R2\nG1 Z-0.5',
  ],
};

const SCRAPS = [
  '0',
  '-1',
  '1e308',
  '1e-320',
  '1e999',
  '99999999999',
  'NaN',
  'null',
  '[]',
  '{}',
  '__proto__',
  'constructor',
  '^99',
  '/0',
  ...'"\'()[]<>,;.-=&#$\\\n\t\0é'.split(''),
];

/** Park and Miller's generator: whole numbers below a bound. */
function seeded(seed) {
  return (bound) => (seed = (seed * 48_271) % 2_147_483_647) % bound;
}

function mutated(text, below) {
  const [at, from, scrap] = [below(text.length + 1), below(text.length + 1), SCRAPS[below(SCRAPS.length)]];
  const [head, tail] = [text.slice(0, at), text.slice(at)];
  const mutations = [
    () => head + tail.slice(1 + below(12)),
    () => head + scrap + tail.slice(below(2)),
    () => head + tail.replace(/[\d.]+/, () => SCRAPS[below(6)]),
    () => head + tail.replace(/\w+/, () => scrap),
    () => head + text.slice(from, from + below(40)).repeat(1 + below(3)) + tail,
    () => head + String.fromCharCode(below(256)) + tail.slice(1),
  ];
  const once = mutations[below(mutations.length)]();
  return below(3) === 0 ? mutated(once, below) : once;
}

function isFiniteThroughout(result) {
  const values = new Set([result]);
  for (const value of values)
    if (value && typeof value === 'object') for (const part of Object.values(value)) values.add(part);
  return [...values].every((value) => typeof value !== 'number' || Number.isFinite(value));
}

// FUZZ_RUNS=5000 searches for longer.
const RUNS = Number(process.env.FUZZ_RUNS ?? 20);

describe.each(Object.entries(READERS))('the reader of %s', (_, [read, ...samples]) => {
  it('gives finite numbers or its own error, however the input is damaged', async () => {
    const below = seeded(9);
    const failures = [];
    for (const sample of samples) {
      expect((await read(sample))?.message).toBeUndefined();
      for (let run = 0; run < RUNS; run++) {
        const input = mutated(sample, below);
        try {
          if (!isFiniteThroughout(await read(input))) failures.push(['not finite', input]);
        } catch (error) {
          if (!(error instanceof InputError)) failures.push([String(error), input]);
        }
      }
    }
    expect(failures).toEqual([]);
  });
});
