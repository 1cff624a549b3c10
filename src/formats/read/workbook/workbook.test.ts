import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../../design/input-error';
import { openFile } from '../../open';
import { readTargets } from '../../targets';

const zip = (parts, level = 6) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])), { level });

/** Style 1 is a built-in date, 2 a custom one, and 3 a length. */
const STYLES = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd\\.mmm"/>
  <numFmt numFmtId="165" formatCode="[Red]0.0\\ &quot;mm&quot;"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
  <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>`;
const STRINGS = `<sst><si><r><t>x </t></r><r><t>(in)</t></r></si><si><t>y</t><rPh><t>ワイ</t></rPh></si></sst>`;

function cellXml(cell) {
  if (typeof cell === 'number') return `<c><v>${cell}</v></c>`;
  return cell.startsWith('<') ? cell : `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
}

/** Each sheet is a list of rows. A row or a cell may be given as XML. */
function partsOf(sheets) {
  const entries = Object.entries(sheets);
  const link = (id, type, target) => `<Relationship Id="${id}" Type="t/${type}" Target="${target}"/>`;
  const tab = ([name], id) =>
    `<sheet name="${name}" r:id="${id}"${name === 'Hidden' ? ' state="hidden"' : ''}/>`;
  const rowXml = (row) => (typeof row === 'string' ? row : `<row>${row.map(cellXml).join('')}</row>`);
  return {
    'xl/workbook.xml': `<x:workbook><x:sheets>${entries.map(tab).join('')}</x:sheets></x:workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${link('a', 'styles', '/xl/styles.xml')}${link('b', 'sharedStrings', 'strings.xml')}
      ${entries.map((_, id) => link(id, 'worksheet', `sheet${id}.xml`)).join('')}</Relationships>`,
    'xl/styles.xml': STYLES,
    'xl/strings.xml': STRINGS,
    ...Object.fromEntries(
      entries.map(([, rows], id) => [
        `xl/sheet${id}.xml`,
        `<worksheet><sheetData>${rows.map(rowXml).join('\n')}</sheetData></worksheet>`,
      ]),
    ),
  };
}

const read = (sheets) => readTargets('arm.xlsx', zip(partsOf(sheets)));
const HEADER = ['x', 'y', 'z'];
const ROW = [1.25, -2, 300];

describe('a workbook', () => {
  it.each(
    Object.entries({
      'a title, blank rows and a note in the margin': {
        A: [['Arm'], [], HEADER, [], [...ROW, '<c/>', 'check']],
      },
      'sheets before it': {
        Notes: [['Total', 5, 6]],
        Hidden: [HEADER, [0, 0, 0]],
        Empty: [],
        A: [HEADER, ROW],
      },
      'no header, away from the corner': { A: [['<c r="AB1"><v>1.25</v></c>', -2, 300]] },
      'results of formulas': {
        A: [HEADER, ['<c><f>5/4</f><v>1.25</v></c>', '<c t="str"><f>A1</f><v>-2</v></c>', 300]],
      },
      'numbers stored as text': { A: [HEADER, [1.25, ' -2,0 ', '3e2']] },
      'a format that shows a unit': { A: [HEADER, ['<c s="3"><v>1.25</v></c>', -2, 300]] },
      'a date and an error in other columns': {
        A: [
          ['day', 'speed', ...HEADER],
          ['<c s="1"><v>45000</v></c>', '<c t="e"><v>#N/A</v></c>', ...ROW],
        ],
      },
    }),
  )('is read with %s', async (_, sheets) => {
    expect(await read(sheets)).toMatchObject({ name: 'arm', task: { kind: 'points', points: [ROW] } });
  });

  it('opens by its content, with headings from shared strings', async () => {
    const header = ['<c t="s"><v>0</v></c>', '<c t="s"><v>1</v></c>', 'z', 'roll', 'pitch', 'yaw'];
    const design = await openFile('arm.csv', zip(partsOf({ A: [header, [...ROW, 0, 0, 0]] })));
    expect(design).toMatchObject({
      units: 'in',
      task: { poses: [{ position: ROW, quaternion: [0, 0, 0, 1] }] },
    });
  });

  it.each([
    ['<c s="1"><v>45000</v></c>', 'the cell holds a date or a time'],
    ['<c s="2"><v>45000</v></c>', 'the cell holds a date or a time'],
    ['<c t="d"><v>2024-02-01</v></c>', 'the cell holds a date or a time'],
    ['<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', 'the cell holds the error "#DIV/0!"'],
    ['<c><f>A1</f><v/></c>', 'the cell holds a formula without a result'],
    ['<c t="b"><v>1</v></c>', '"TRUE" is not a plain number'],
    ['<c/>', 'the cell is empty'],
    ['1,250', 'the mark in "1,250" could separate thousands'],
  ])('refuses %s by sheet, row and column', async (cell, cause) => {
    const row = `<row r="7">${[1, cell, 3].map(cellXml).join('')}</row>`;
    await expect(read({ Lift: [HEADER, ROW, row] })).rejects.toThrow(
      `arm.xlsx: Sheet "Lift": Row 7, column y: ${cause}`,
    );
  });

  it('does not skip a row of errors as a comment', async () => {
    const errors = Array(3).fill('<c t="e"><v>#REF!</v></c>');
    await expect(read({ A: [HEADER, ROW, errors] })).rejects.toThrow(
      'Row 3, column x: the cell holds the error',
    );
  });

  const parts = partsOf({ A: [HEADER, ROW] });

  it.each([
    ['No sheet has a table', () => zip(partsOf({ A: [['Dear Ada']] }))],
    ['such as .xls', () => Buffer.from('d0cf11e0a1b11ae1', 'hex')],
    ['such as .ods', () => zip({ 'content.xml': '<a/>' })],
    ['not an .xlsx workbook', () => zip({ 'poses.csv': 'x,y,z' })],
    ['its zip is cut short', () => zip(parts).slice(0, -30)],
    ['xl/sheet0.xml is not well-formed', () => zip({ ...parts, 'xl/sheet0.xml': '<worksheet>' })],
    ['more than the limit of 50 MB', () => zip({ ...parts, 'xl/sheet0.xml': ' '.repeat(50_000_001) }, 1)],
    ['The sheet is too large', () => zip(partsOf({ A: Array(400).fill(['<c r="XFD1"><v>1</v></c>']) }))],
  ])('is refused with "%s"', async (message, bytes) => {
    await expect(openFile('arm.xlsx', bytes())).rejects.toThrow(message);
  });

  it('opens or gives an InputError, however it is damaged', async () => {
    const survives = fc.asyncProperty(
      fc.constantFrom(0, 6),
      fc.nat(),
      fc.nat(255),
      async (level, at, byte) => {
        const bytes = zip(parts, level);
        bytes[at % bytes.length] = byte;
        const outcome = await readTargets('arm.xlsx', bytes).catch((error) => error);
        return outcome instanceof InputError || outcome.format === 'linkwright-design';
      },
    );
    await fc.assert(survives, { seed: 4, numRuns: 300 });
  });
});
