import { expect, type Page, test } from '@playwright/test';
import { designFor } from '../src/design/design';
import { centreOf, drag } from './support/scene';
import {
  button,
  checks,
  enter,
  exportAs,
  field,
  open,
  openExample,
  save,
  solved,
  status,
  tab,
  violations,
  visit,
} from './support/studio';

const ELLIPSE = 'Planar scissor, 8 links, 10 joints';

const openTask = (page: Page, task: object, rest = {}) =>
  open(page, 'design.json', JSON.stringify({ ...designFor(task as never), ...rest }));

const linkageOf = async (page: Page) => JSON.parse((await exportAs(page, 'Linkage file')).bytes.toString());
const taskOf = async (page: Page) => JSON.parse(await save(page)).task;

async function showEllipse(page: Page) {
  await openExample(page, 'Ellipse');
  await expect(status(page)).toHaveText(ELLIPSE);
}

test.beforeEach(({ page }) => visit(page));

test('marks a faulty formula and keeps the linkage; a right one is drawn, as one step', async ({ page }) => {
  await showEllipse(page);
  const x = field(page, 'Formula for x');
  await enter(page, 'Formula for x', '60 coz(t)');
  await expect(x).toHaveAttribute('aria-invalid', 'true');
  await expect(page.locator('mark')).toContainText('coz');
  await expect(status(page)).toHaveText(ELLIPSE);

  await x.fill('60 cos(2t)');
  await expect(status(page)).toHaveText(/^Planar scissor, (?!8 links)/);
  await enter(page, 'Formula for x', '5 + 60 cos(t)');
  await expect(status(page)).toHaveText(ELLIPSE);
  await expect(checks(page)).toContainText('draws the curve exactly');
  const { links, joints, tool } = await linkageOf(page);
  expect([links.length, joints.length]).toEqual([8, 10]);
  for (const { direction } of joints) expect(Math.abs(direction[2])).toBeCloseTo(1, 12);
  expect(Math.hypot((tool.position[0] - 5) / 60, tool.position[1] / 40)).toBeCloseTo(1, 9);

  await button(page, 'Undo').click();
  await expect(x).toHaveValue('80*cos(t)');
});

test('shows the fault of a design that opens with one', async ({ page }) => {
  await openTask(page, { kind: 'curve', x: 'cos(t)', y: 'sin(t) + q' });
  await expect(status(page)).toHaveText('No linkage');
  await expect(page.locator('mark')).toHaveText('q');
  await enter(page, 'Formula for y', '2 sin(t)');
  await expect(status(page)).toHaveText(ELLIPSE);
});

test('offers a bounded piece of an unbounded curve', async ({ page }) => {
  await openTask(page, { kind: 'curve', x: '40 t', y: '40 t^2' });
  await expect(status(page)).toHaveText('No linkage');
  await button(page, 'Draw a bounded piece').click();
  await expect(status(page)).toContainText('Planar scissor');
  await expect(field(page, 't from')).toBeVisible();
});

test('imports an SVG in the design’s units, and turns it into control points', async ({ page }) => {
  await openTask(page, { kind: 'curve', x: '8 cos(t)', y: '4 sin(t)' }, { units: 'cm' });
  await tab(page, 'Import').click();
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="200mm" height="100mm" viewBox="0 0 200 100">
    <ellipse cx="100" cy="50" rx="90" ry="30" /></svg>`;
  await open(page, 'oval.svg', svg, 'Choose a file');
  await expect(checks(page)).toContainText(/within \S+ cm of your stroke, sampled/);
  const xs: number[] = (await taskOf(page)).points.map(([x]: number[]) => x);
  expect(Math.max(...xs) - Math.min(...xs)).toBeCloseTo(18, 1);

  await tab(page, 'Smooth').click();
  await button(page, 'Turn into control points').click();
  await button(page, 'Point 2').click();
  const before = (await taskOf(page)).points;
  await button(page, 'Add point').click();
  await enter(page, 'Position z', '0.5');
  expect((await taskOf(page)).points.toSpliced(2, 1)).toEqual(before);
  await button(page, 'Remove').click();
  expect((await taskOf(page)).points).toEqual(before);
});

test('the slider trades links for accuracy', async ({ page }) => {
  await tab(page, 'Curve').click();
  await expect(status(page)).toContainText('scissor');
  const slider = page.getByRole('slider', { name: 'Links against accuracy' });
  const reading = async () => (await slider.getAttribute('aria-valuetext'))!.match(/[\d.]+/g)!.map(Number);
  const [links, deviation] = await reading();
  await expect(status(page)).toContainText(` ${links} links`);

  await slider.press('ArrowLeft');
  const [fewer, larger] = await reading();
  expect(fewer).toBeLessThan(links);
  expect(larger).toBeGreaterThan(deviation);
  await expect(status(page)).toContainText(` ${fewer} links`);
  await expect(checks(page)).toContainText(`within ${larger} mm`);

  const { x, y } = await centreOf(slider.locator('..'));
  await drag(page, { x, y }, { x: 0, y });
  expect((await reading())[0]).toBeLessThan(fewer);
  await button(page, 'Undo').click();
  await expect(status(page)).toContainText(` ${fewer} links`);
});

test('each workbench keeps its design, also across a reload', async ({ page }) => {
  await enter(page, 'Design name', 'Lamp');
  await showEllipse(page);
  await enter(page, 'Formula for y', '30 sin(t)');
  const linkage = await linkageOf(page);
  await page.reload();
  await expect(field(page, 'Formula for y')).toHaveValue('30 sin(t)');
  await tab(page, 'Poses').click();
  await expect(field(page, 'Design name')).toHaveValue('Lamp');
  await page.reload();
  await expect(status(page)).toContainText('6R loop');
  await tab(page, 'Curve').click();
  expect(await linkageOf(page)).toEqual(linkage);

  await button(page, 'Search again').click();
  await expect(page.getByRole('button', { name: /^Candidate 2:/ })).toBeVisible();
});

test('a search that has found nothing can be stopped and started again', async ({ page }) => {
  await showEllipse(page);
  // The solver's script is held back, so that the search cannot end first.
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/solver.worker*', (route) => held.then(() => route.continue()));
  await page.reload({ waitUntil: 'domcontentloaded' });
  await button(page, 'Stop').click();
  await expect(status(page)).toHaveText('Stopped');
  release();
  await button(page, 'Start again').click();
  await expect(status(page)).toHaveText(ELLIPSE);
});

test('the seed is typed, rungs are dropped, and the construction is stepped through', async ({ page }) => {
  await showEllipse(page);
  await expect(page.getByRole('button', { name: /^Flat position/ }).first()).toBeVisible();
  await page.getByRole('radio', { name: 'Spatial' }).check();
  await expect(status(page)).toHaveText('Spatial scissor, 8 links, 10 joints');
  await expect(checks(page)).toContainText('no flat positions');

  await page.getByRole('switch', { name: 'Step through the construction' }).click();
  await button(page, 'Next step').click();
  await expect(page.getByRole('heading', { name: 'The open chain' })).toBeVisible();
  await page.getByRole('switch', { name: 'Drop spare rungs' }).click();
  await expect(status(page)).toHaveText('Spatial scissor, 8 links, 9 joints');
  await expect(button(page, 'Next step')).toHaveCount(0);

  await page.getByRole('button', { name: /^Seed M\d$/ }).click();
  const hinges = async () =>
    (await linkageOf(page)).joints.flatMap(({ point }: { point: number[] }) => point);
  const before: number[] = await hinges();
  await enter(page, 'Seed rung', (await field(page, 'Seed rung').inputValue()) === '0' ? '3' : '0');
  expect(await hinges()).toEqual(before.map((value) => expect.closeTo(value, 6)));
  await enter(page, 'Seed position x', '12.5');
  await solved(page);
  await enter(page, 'Seed peak speed', '3');
  await expect(page.getByRole('list', { name: 'Peak speeds' })).toContainText('3×');
  expect(JSON.parse(await save(page)).choice.seed.axis.point[0]).toBe(12.5);
});

test('passes axe in both themes, and offers no parts without bars', async ({ page }) => {
  await tab(page, 'Curve').click();
  await expect(status(page)).toContainText('scissor');
  for (const name of ['Point 1', 'DH table, by cell', 'The algebra']) await button(page, name).click();
  await button(page, 'Next cell').click();
  await expect(page.getByRole('table', { name: 'DH table' })).toContainText('K2');
  expect(await violations(page)).toEqual([]);

  await button(page, 'Dark theme').click();
  await tab(page, 'Sketch').click();
  await button(page, 'Start drawing').click();
  await page.keyboard.press('Escape');
  await expect(button(page, 'Start drawing')).toBeVisible();
  await tab(page, 'Formula').click();
  await field(page, 'Formula for x').fill('cos(');
  await tab(page, 'Build').click();
  await expect(page.getByRole('switch', { name: 'Bars and pins' })).not.toBeChecked();
  expect(await violations(page)).toEqual([]);
  await button(page, 'Export').click();
  await expect(page.getByRole('menuitem', { name: 'STL parts' })).toBeDisabled();
});
