import { expect, type Page, test } from '@playwright/test';
import type { CurveTask } from '../src/design/curve/task';
import { CURVE_EXAMPLES } from '../src/design/gallery/curves';
import type { ScissorChoice } from '../src/design/scissor/choice';
import { readDesign } from '../src/formats/design-file';
import { ballAround } from '../src/geometry/ball';
import { distance, dot } from '../src/geometry/vector';
import { anglesRoundTurn } from '../src/math/angle';
import {
  axisRow,
  centreOf,
  controlPoint,
  drag,
  dragBy,
  findHinge,
  type Point,
  pointOnGrip,
  pull,
  seed,
  sketch,
} from './support/scene';
import { button, enter, save, status, tab } from './support/studio';

const example = (id: string) => CURVE_EXAMPLES.find((entry) => entry.id === id)!.design;
const heart = (example('heart').task as CurveTask).points!;

/** Save waits for the search to end, after which the view is at rest. */
async function saved(page: Page) {
  const design = readDesign(await save(page));
  return { task: design.task as CurveTask, choice: design.kept?.choice as ScissorChoice };
}

async function visitExample(page: Page, id: string) {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.addInitScript(
    (text) => localStorage.setItem('linkwright.autosave', text),
    JSON.stringify(example(id)),
  );
  await page.goto('./');
  return saved(page);
}

const apart = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);

async function startDrawing(page: Page) {
  await tab(page, 'Sketch').click();
  await page.getByRole('radio', { name: 'Front' }).check();
  await button(page, 'Start drawing').click();
  await expect(seed(page)).toHaveCount(0);
  return centreOf(page.locator('.scene-pad'));
}

test('a sketched oval becomes a planar scissor', async ({ page }) => {
  await visitExample(page, 'cardioid');
  const { x, y } = await startDrawing(page);
  await sketch(
    page,
    anglesRoundTurn(36).map((angle) => ({ x: x + 150 * Math.cos(angle), y: y + 90 * Math.sin(angle) })),
  );
  await expect(button(page, 'Stop drawing')).toHaveCount(0);

  const points = (await saved(page)).task.points!;
  await expect(status(page)).toHaveText(/Planar scissor/);
  expect(points.every((point) => point[1] === 0)).toBe(true);
  const { centre } = ballAround(points);
  const reach = (axis: number) => Math.max(...points.map((point) => point[axis] - centre[axis]));
  expect(reach(0) / reach(2)).toBeCloseTo(150 / 90, 1);
});

test('a click draws nothing, and Escape gives up a stroke', async ({ page }) => {
  await visitExample(page, 'cardioid');
  const start = await startDrawing(page);
  await page.mouse.click(start.x, start.y);
  await pull(page, start, { x: start.x + 80, y: start.y });
  await expect(button(page, 'Stop drawing')).toBeVisible();
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect(seed(page)).toBeVisible();
  await expect(button(page, 'Undo')).toBeDisabled();
});

test('a dragged control point keeps to its plane, in one undo step; its gizmo lifts it', async ({ page }) => {
  await visitExample(page, 'heart');
  await dragBy(page, controlPoint(page, 4), 24, -12);
  const points = (await saved(page)).task.points!;
  expect(points[3][0]).toBeGreaterThan(heart[3][0] + 3);
  expect(points[3][2]).toBe(0);
  expect(points.toSpliced(3, 1)).toEqual(heart.toSpliced(3, 1));
  await expect(status(page)).toHaveText(/Planar scissor/);

  await button(page, 'Undo').click();
  await expect(button(page, 'Undo')).toBeDisabled();
  expect((await saved(page)).task.points).toEqual(heart);

  await button(page, 'Front view').press('Enter');
  await centreOf(controlPoint(page, 4));
  const arrow = await pointOnGrip(page, 'Move along z', 0.3);
  await drag(page, arrow, { x: arrow.x, y: arrow.y - 40 });
  const [x, y, z] = (await saved(page)).task.points![3];
  expect([x, y]).toEqual(heart[3].slice(0, 2));
  expect(z).toBeGreaterThan(5);
});

test('a double click on the curve adds a control point there', async ({ page }) => {
  await visitExample(page, 'heart');
  const [from, to] = [await centreOf(controlPoint(page, 7)), await centreOf(controlPoint(page, 8))];
  const between = { x: (from.x + to.x) / 2 - 4, y: (from.y + to.y) / 2 };
  await page.mouse.dblclick(between.x, between.y);
  expect((await saved(page)).task.points!.toSpliced(7, 1)).toEqual(heart);
  expect(apart(await centreOf(controlPoint(page, 8)), between)).toBeLessThan(12);
});

for (const id of ['ellipse', 'viviani']) {
  test(`the seed of the ${id} goes where it is dragged, in mid-cycle too`, async ({ page }) => {
    const before = await visitExample(page, id);
    await enter(page, 'Drive angle, typed', '230');
    const from = await centreOf(seed(page));
    const to = { x: from.x + 25, y: from.y + 15 };
    await drag(page, from, to);
    const { choice, task } = await saved(page);
    expect(task).toEqual(before.task);
    expect(distance(choice.seed!.axis.point, before.choice.seed!.axis.point)).toBeGreaterThan(1);
    expect(apart(await findHinge(page, `M${choice.seed!.rung}`), to)).toBeLessThan(1.5);
  });
}

test('the gizmo tilts the seed of a spatial scissor', async ({ page }) => {
  const before = (await visitExample(page, 'spatial-ellipse')).choice.seed!.axis.direction;
  await seed(page).click();
  await drag(
    page,
    await pointOnGrip(page, 'Turn about z', 0.3),
    await pointOnGrip(page, 'Turn about z', 0.7),
  );
  const after = (await saved(page)).choice.seed!.axis.direction;
  expect(after[2]).toBeCloseTo(before[2], 9);
  expect(dot(after, before)).toBeLessThan(0.9999);
});

test('a joint under the pointer lights its row', async ({ page }) => {
  await visitExample(page, 'cardioid');
  const { x, y } = await findHinge(page, 'J2');
  await button(page, 'Save').hover();
  await expect(axisRow(page, 'J2')).not.toHaveAttribute('data-lit');
  await page.mouse.move(x, y);
  await expect(axisRow(page, 'J2')).toHaveAttribute('data-lit');
});
