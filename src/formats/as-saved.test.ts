/* Files as people and their programs save them. */
import { gzipSync } from 'node:zlib';
import { unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { designFor } from '../design/design';
import { FIVE_BAR_TEXT } from '../robots/typed/five-bar-text';
import { readMesh } from './mesh';
import { openFile } from './open';
import { AmbiguousTable } from './read/table/reading';
import { exportRobot } from './robots/exports';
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

  it('says why it offers no poses', async () => {
    await expect(open('1,2,3,0,0,0\n1,2,3,O,0,0')).rejects.toThrow('as poses. Row 2, column roll');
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

  it('is refused before an overlong path is read', async () => {
    await expect(open(`<svg><path d="M0 0${'l1 1'.repeat(6e5)}?"/></svg>`)).rejects.toThrow(
      'too many shapes',
    );
  });

  it('is refused if it is cut short, or unpacks to too much', async () => {
    await expect(open(gzipSync(DRAWINGS.Figma).subarray(0, 99))).rejects.toThrow('cut short');
    await expect(open(gzipSync(Buffer.alloc(6e6, ' ')))).rejects.toThrow(
      'unpacks to more than the limit of 5 MB',
    );
  });
});

it('reads a large workbook, unless its sheet unpacks to more than it declares', async () => {
  const sheet = 'xl/worksheets/sheet1.xml';
  const zip = Buffer.from(
    zipSync({ 'xl/media/logo.png': [new Uint8Array(60_000), { level: 0 }], ...unzipSync(XLSX) }),
  );
  expect((await open(zip)).task.poses).toEqual([TILT]);
  // In the zip's directory, a part's size stands 22 bytes before its name.
  zip.writeUInt32LE(9, zip.lastIndexOf(sheet) - 22);
  await expect(open(zip)).rejects.toThrow('is larger than it declares');
});

it('refuses an STL whose last facet and whose end are both damaged', async () => {
  const stl = 'solid\nfacet\nvertex 0 0 0\nvertex 0 6 1\n?endsolid';
  await expect(readMesh('part.stl', Buffer.from(stl), 'mm')).rejects.toThrow('last facet');
});
