// @vitest-environment jsdom
import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { sampleDesign, sampleMachine } from '../../samples';
import { write } from './sheet';

const NAME = '</title><script>alert("&amp;")</script>';
const LINK = '=<img src=x>"';

const plain = sampleMachine({
  ...sampleDesign(3, 2),
  name: NAME,
  bodies: { barRadius: 5, joints: { kind: 'bearing' } },
});
const linkage = { ...plain.linkage, links: plain.linkage.links.with(1, LINK) };
const [sheet, table] = await write({ ...plain, linkage, workshop: { bed: [60, 60] } }, 'gate');
const page = new DOMParser().parseFromString(new TextDecoder().decode(sheet.bytes), 'text/html');
const texts = (selector) => [...page.querySelectorAll(selector)].map(({ textContent }) => textContent.trim());
const rows = Papa.parse(new TextDecoder().decode(table.bytes), { header: true, skipEmptyLines: true }).data;

it('keeps the text of users as text, and fetches nothing', () => {
  expect([sheet.name, table.name]).toEqual(['gate.assembly.html', 'gate.bill.csv']);
  expect(texts('h1')).toEqual([NAME]);
  expect(page.title).toBe(`${NAME}: assembly sheet`);
  for (const place of ['.printed b', '.step b', '.labels text']) expect(texts(place)).toContain(LINK);
  expect(page.querySelectorAll('script, img, link, [src]')).toHaveLength(0);
  for (const image of page.querySelectorAll('[href]')) {
    expect(image.getAttribute('href')).toMatch(/^data:image\/png;base64,iVBOR/);
  }
  expect(rows[1].item).toBe(`'${LINK}`);
  expect(page.body.innerHTML.replace(/base64,[^"]*/g, '')).not.toMatch(/NaN|Infinity|undefined/);
});

it('has a step for each link, and uses in them all that the bill lists', () => {
  expect(texts('.number')).toEqual(['1', '2', '3', '4']);
  const bought = rows.filter(({ source }) => source === 'bought');
  expect(bought.map(({ description }) => description)).toEqual([
    expect.stringContaining('ball bearing'),
    expect.stringContaining('socket head screw'),
    expect.stringContaining('hexagon nut'),
  ]);
  bought.forEach(({ item, count, description, joints }, index) => {
    expect([count, joints]).toEqual(['3', 'J2 J3 J4']);
    expect(texts('.bought tr')[index]).toContain(description);
    expect(texts('.step').join()).toContain(item);
  });
});

it('warns on the page and to the caller, and says that nothing has been printed', () => {
  expect(sheet.warnings).toContainEqual(expect.stringContaining('Too large for the bed'));
  expect(texts('.warning dd')).toEqual(sheet.warnings);
  expect(texts('dd').at(-1)).toContain('physically printed');
});
