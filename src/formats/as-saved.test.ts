/* Files as people and their programs save them, and the same files damaged. */
import { gzipSync } from 'node:zlib';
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
import { AmbiguousTable } from './read/table/reading';
import { exportRobot } from './robots/exports';
import { readFragment, writeFragment } from './share-link';
import { readPastedTargets, writeTargets } from './targets';

const open = (content, options) => openFile('arm.csv', Buffer.from(content), 'curve', options);
const close = (numbers, digits = 6) => numbers.map((number) => expect.closeTo(number, digits));

/** A third of a turn about (1, 1, 1): a quarter turn about x, and then one about z. */
const THIRD_TURN = { position: [1, 2, 3], quaternion: close([0.5, 0.5, 0.5, 0.5]) };
const TILT = { position: [1, 2, 3], quaternion: close([0, 0.6, 0, 0.8]) };

const XLSX = (
  await writeTargets(
    designFor({ kind: 'poses', poses: [{ position: [1, 2, 3], quaternion: [0, 0.6, 0, 0.8] }] }),
    'xlsx',
  )
).bytes;

describe('an ambiguous table', () => {
  it.each([
    ['1,2,3,90,0,90', { angles: 'degrees' }, THIRD_TURN],
    ['1;2;3;1,5707963;0;1,5707963', { angles: 'radians' }, THIRD_TURN],
    ['Home,1,2,3,90,0,90', { angles: 'degrees' }, THIRD_TURN],
    ['1 2 3 0 0.6 0 0.8', { quaternion: 'xyzw' }, TILT],
    ['0.04 1 2 3 0.8 0 0.6 0', { quaternion: 'wxyz' }, TILT],
    [
      '1,2,3,0,0,60',
      { columns: ['x', 'y', 'z', 'yaw', 'pitch', 'roll'], angles: 'degrees' },
      { quaternion: close([0.5, 0, 0, 0.8660254]) },
    ],
    ['1,2,3,0,1.2870022,0', { columns: ['x', 'y', 'z', 'rvx', 'rvy', 'rvz'], angles: 'radians' }, TILT],
    ['Ost,Nord,Höhe,Rollen,Nicken,Gieren\n1,2,3,90,0,90', { angles: 'degrees' }, THIRD_TURN],
  ])('%s has the answer %j', async (table, reading, pose) => {
    const question = await open(table).catch((error) => error);
    expect(question).toBeInstanceOf(AmbiguousTable);
    expect(
      question.answers.find((answer) => JSON.stringify(answer.reading) === JSON.stringify(reading)).design,
    ).toMatchObject({ name: 'arm', task: { poses: [pose] } });
    // The flags that the command line names give what the studio previews.
    for (const answer of question.answers) expect(await open(table, answer.reading)).toEqual(answer.design);
  });

  it('keeps a foreign orientation from being lost unnoticed', async () => {
    const table = 'no,x (m),y (m),z (m),q1,q2,q3,q4\n7,1,2,3,0.8,0,0.6,0';
    await expect(readPastedTargets(table)).rejects.toMatchObject({
      lacksUnits: false,
      answers: { length: 3 },
    });
    const remedies = [];
    expect((await open(table, { onDoubt: (_, remedy) => remedies.push(remedy) })).task.kind).toBe('curve');
    expect(remedies).toEqual([{ quaternion: 'xyzw' }]);
    expect(await open(table, { quaternion: 'wxyz' })).toMatchObject({ units: 'm', task: { poses: [TILT] } });
  });

  it('is in degrees and millimetres unless told otherwise, with a doubt if the angles are small', async () => {
    const table = 'x,y,z,roll,pitch,yaw\n1,2,3,1.5707963,0,1.5707963';
    const remedies = [];
    const onDoubt = (_, remedy) => remedies.push(remedy);
    expect(await open(table, { onDoubt })).toEqual(
      await open(table, { onDoubt, angles: 'degrees', units: 'mm' }),
    );
    expect(await open(table, { onDoubt, angles: 'radians', units: 'in' })).toMatchObject({
      units: 'in',
      task: { poses: [THIRD_TURN] },
    });
    expect(remedies).toEqual([{ angles: 'radians' }]);
  });

  it.each([
    ['x (m),y (m)\n1,2', { units: 'cm' }, 'lengths in m, not in cm'],
    ['x,y,z,roll (deg),pitch,yaw\n1,2,3,0,0,0', { angles: 'radians' }, 'angles in degrees, not in radians'],
    ['x,y,z,qx,qy,qz,qw\n1,2,3,0,0,0,1', { quaternion: 'wxyz' }, 'as xyzw, not as wxyz'],
    ['1,2', { columns: ['x', 'y', 'z'] }, '3 columns are named, but the table has 2'],
    ['{}', { units: 'm' }, 'not a table'],
  ])('%s is not read against what it says', async (table, reading, message) => {
    await expect(open(table, reading)).rejects.toThrow(message);
  });
});

describe('a header', () => {
  it.each([
    ['x_cm,y_cm,z_cm,roll_deg,pitch_deg,yaw_deg\n1,2,3,90,0,90', 'cm', THIRD_TURN],
    ['x,y,z,roll_rad,pitch_rad,yaw_rad\n1,2,3,1.5707963,0,1.5707963', 'mm', THIRD_TURN],
    ['X in m;Y in m;Z in m;Roll / deg;Pitch / deg;Yaw / deg\n1;2;3;90;0;90', 'm', THIRD_TURN],
    ['x (inches),y (inches),z (inches),qx,qy,qz,w\n1,2,3,0,0.6,0,0.8', 'in', TILT],
    ['x,y,z,roll,pitch,yaw\n[m],[m],[m],rad,rad,rad\n1,2,3,1.5707963,0,1.5707963', 'm', THIRD_TURN],
    ['x,y,z,roll,pitch,yaw\n1 cm,2 cm,3cm,90°,0°,90°', 'cm', THIRD_TURN],
    ['# timestamp tx ty tz qx qy qz qw\n0.5 1 2 3 0 0.6 0 0.8', 'mm', TILT],
    [
      'position.x,position.y,position.z,orientation.x,orientation.y,orientation.z,orientation.w\n1,2,3,0,0.6,0,0.8',
      'mm',
      TILT,
    ],
  ])('may be spelt as in %j', async (table, units, pose) => {
    expect(await open(table)).toMatchObject({ units, task: { poses: [pose] } });
  });

  it.each(['x,y,pz\n1,2,9\n3,4,9', 'P1,1,2\nP2,3,4'])(
    'of points is no more than it says in %j',
    async (table) => {
      expect((await open(table)).task.points).toEqual([
        [1, 2, 0],
        [3, 4, 0],
      ]);
    },
  );
});

it.each(['"1,270.25"', '"1.270,25"', '"1\u202f270,25"', "1'270.25"])(
  'reads the thousands in %s',
  async (cell) => {
    expect((await open(`x,y\n${cell},2`)).task.points).toEqual([[1270.25, 2, 0]]);
  },
);

it('reads a design in a Markdown fence', async () => {
  const design = designFor({ kind: 'points', points: [[1, 2, 3]] });
  expect(await open(`\`\`\`json\n${JSON.stringify(design)}\n\`\`\`\n`)).toEqual(design);
});

it("keeps a robot's names as text in its tables and file names", async () => {
  const text = FIVE_BAR_TEXT.replace('the edge of the paper', '=1+2').replace('y >= 0', 'y >= 999');
  const design = { ...designFor({ kind: 'robot', robot: 'typed', options: { text } }), name: '../=A1|<b>' };
  const files = await exportRobot('csv', design);
  expect(files.map(({ name }) => name)).toEqual(['a1-b.direct.csv', 'a1-b.inverse.csv']);
  expect(Buffer.from(files[0].bytes).toString()).toContain(`,"'=1+2"`);
});

/** Each shows a rectangle of 1 × 2 inches, an inch from the lower left corner of its page. */
const DRAWINGS = {
  Inkscape: `<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<!-- Created with Inkscape (http://www.inkscape.org/) -->
<svg width="210mm" height="297mm" viewBox="0 0 210 297" version="1.1" id="svg5" sodipodi:docname="logo.svg"
   xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" xmlns="http://www.w3.org/2000/svg">
  <sodipodi:namedview id="base" inkscape:document-units="mm"><inkscape:grid type="xygrid"/></sodipodi:namedview>
  <defs><inkscape:path-effect effect="bspline"/><marker id="Arrow"><path d="M 0,0 5,-5 -12.5,0 Z"/></marker></defs>
  <metadata><rdf:RDF><cc:Work rdf:about=""><dc:title>Logo</dc:title></cc:Work></rdf:RDF></metadata>
  <g inkscape:groupmode="layer" style="display:none"><image xlink:href="scan.png"/><text>draft</text></g>
  <g inkscape:groupmode="layer" transform="translate(-10,2e+1)">
    <rect style="fill:#000000;fill-opacity:0;stroke:#000000;stroke-opacity:0" width="99" height="99"/>
    <path style="fill:none;stroke:#000000;stroke-width:0.264583px;stroke-opacity:1" d="m 35.4,200.8 h 25.4 v 50.8 H 35.4 Z"/>
    <text xml:space="preserve" x="5" y="5"><tspan sodipodi:role="line"></tspan></text>
  </g>
</svg>`,
  Illustrator: `<?xml version="1.0" encoding="iso-8859-1"?>
<!-- Generator: Adobe Illustrator 24.0.0, SVG Export Plug-In . SVG Version: 6.00 Build 0)  -->
<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd" [
\t<!ENTITY ns_ai "http://ns.adobe.com/AdobeIllustrator/10.0/">
]>
<svg version="1.1" id="Layer_1" xmlns:i="&ns_ai;" xmlns="http://www.w3.org/2000/svg" x="0px" y="0px"
\t viewBox="0 0 384 384" style="enable-background:new 0 0 384 384;" xml:space="preserve">
<style type="text/css">
\t.st0{display:none;}
\t.st1{display:inline;}
\t.st2{clip-path:url(#SVGID_2_);fill:#E30613;}
\t.cls-1, .cls-2 { fill: none; }
</style>
<switch>
\t<foreignObject requiredExtensions="&ns_ai;" x="0" y="0" width="1" height="1"><i:aipgfRef xlink:href="#pgf"/></foreignObject>
\t<g i:extraneous="self">
\t\t<g class="st0"><circle class="st1" r="50"/></g>
\t\t<defs><rect id="SVGID_1_" width="300" height="300"/></defs>
\t\t<clipPath id="SVGID_2_"><use xlink:href="#SVGID_1_" style="overflow:visible;"/></clipPath>
\t\t<rect class="cls-2" width="200" height="200"/>
\t\t<polygon class="st2" transform="matrix(1 0 0 1 -4.000000e+00 0)" points="100,96 196,96 196,288
\t\t\t100,288 \t"/>
\t</g>
</switch>
<i:aipgf id="pgf"><![CDATA[ eJzsvWuPHMeV ]]></i:aipgf>
</svg>`.replaceAll('\n', '\r\n'),
  Figma: `<svg width="384" height="384" viewBox="0 0 384 384" fill="none" xmlns="http://www.w3.org/2000/svg">
<g clip-path="url(#clip0_1_2)">
<rect width="384" height="384" fill="white"/>
<rect x="8" y="8" width="300" height="300" fill="#D9D9D9" fill-opacity="0"/>
<mask id="mask0_1_2" style="mask-type:alpha" maskUnits="userSpaceOnUse"><circle r="300" fill="#D9D9D9"/></mask>
<g filter="url(#filter0_d_1_2)" mask="url(#mask0_1_2)">
<rect x="96" y="288" width="192" height="96" transform="rotate(-90 96 288)" fill="#F24E1E" style="fill:#F24E1E;fill:color(display-p3 0.9 0.3 0.1);fill-opacity:1;"/>
</g>
</g>
<defs><filter id="filter0_d_1_2"><feFlood flood-opacity="0"/></filter><clipPath id="clip0_1_2"><rect width="384" height="384" fill="white"/></clipPath></defs>
</svg>`,
};

describe('a drawing', () => {
  it.each([...Object.entries(DRAWINGS), ['a compressed file', gzipSync(DRAWINGS.Inkscape)]])(
    'from %s gives what shows',
    async (_, content) => {
      const { points } = (await open(content)).task;
      const box = [Math.min, Math.max].flatMap((pick) =>
        [0, 1].map((axis) => pick(...points.map((point) => point[axis]))),
      );
      expect(box).toEqual(close([25.4, 25.4, 50.8, 76.2]));
    },
  );

  it('is refused if it is cut short, or unpacks to too much', async () => {
    await expect(open(gzipSync(DRAWINGS.Figma).subarray(0, 99))).rejects.toThrow('cut short');
    await expect(open(gzipSync(Buffer.alloc(6e6, ' ')))).rejects.toThrow(
      'unpacks to more than the limit of 5 MB',
    );
  });
});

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
    DRAWINGS.Figma,
    DRAWINGS.Illustrator,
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
  ...'"\'()[]<>,;.-=&#$\\\n\t\0é',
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
