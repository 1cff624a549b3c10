import { expect, type Page, test } from '@playwright/test';
import type { PosesTask } from '../src/design/poses/task';
import { readDesign } from '../src/formats/design-file';
import { distance } from '../src/geometry/vector';
import { centreOf, dragBy, ghost, poseLabel, pull, seed } from './support/scene';
import {
  button,
  checks,
  download,
  enter,
  field,
  open,
  openExample,
  radio,
  save,
  status,
  tab,
  violations,
  visit,
} from './support/studio';

const savedTask = async (page: Page) => readDesign(await save(page)).task as PosesTask;
const candidate = (page: Page, text: RegExp) =>
  page.getByRole('button', { name: /^Candidate \d+:/ }).and(page.getByLabel(text));

/** Once round a wavy ring, turning with it. No loop passes them all. */
function ring(count: number): string {
  const rows = Array.from({ length: count }, (_, index) => {
    const t = (2 * Math.PI * index) / count;
    const place = [100 * Math.cos(t), 70 * Math.sin(t), 80 + 25 * Math.sin(2 * t)];
    return [...place, 20 * Math.sin(t), 15 * Math.cos(2 * t), (360 * index) / count].join('\t');
  });
  return ['x\ty\tz\troll\tpitch\tyaw', ...rows].join('\n');
}

async function paste(page: Page, text: string) {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+V');
}

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });
test.beforeEach(({ page }) => visit(page));

test('a fifth pose gets a scissor, with fitted loops beside it', async ({ page }) => {
  await button(page, 'Add pose').click();
  await expect(status(page)).toContainText('scissor');
  await expect(checks(page)).toContainText('meets 5 poses, in order');

  const fitted = candidate(page, /fitted, off by [\d.e-]+ mm, \d links/).first();
  await expect(fitted).toHaveAttribute('aria-pressed', 'false');
  await fitted.click();
  await expect(status(page)).toContainText('Fitted');
  await expect(radio(page, 'Fit')).toBeChecked();
  await candidate(page, /exact/).first().click();
  await expect(status(page)).toContainText('scissor');
  await expect(radio(page, 'Exact')).toBeChecked();
});

test('the seed of a scissor through poses can be dragged, and the poses are still met', async ({ page }) => {
  await openExample(page, 'Pick-and-place arm');
  await expect(checks(page)).toContainText('meets 5 poses');
  const before = readDesign(await save(page));
  await dragBy(page, seed(page), 14, -10);
  await expect(checks(page)).toContainText('meets 5 poses');
  const after = readDesign(await save(page));
  expect(after.task).toEqual(before.task);
  expect(after.choice).toMatchObject({ kind: 'scissor' });
  expect(after.kept?.choice).toEqual(after.choice);
  expect(after.choice).not.toEqual(before.kept?.choice);
});

test('no ghost is offered for a level tray, nor once the scissor is kept', async ({ page }) => {
  await button(page, 'Visit later').click();
  await expect(ghost(page)).toBeVisible();
  await button(page, 'Keep the scissor').click();
  await expect(status(page)).toContainText('scissor');
  await expect(page.getByRole('alert').or(ghost(page))).toHaveCount(0);

  await openExample(page, 'Level tray');
  await expect(checks(page)).toContainText('stays level');
  await expect(page.getByRole('alert').or(ghost(page))).toHaveCount(0);
});

test('points have no orientation, and switching back restores the poses', async ({ page }) => {
  const before = await savedTask(page);
  await radio(page, 'Points').check();
  await expect(checks(page)).toContainText('meets 4 points, in order');
  await expect(field(page, 'Position x')).toBeVisible();
  await expect(tab(page, 'Quaternion').or(button(page, 'Add guide'))).toHaveCount(0);
  await expect(page.locator('.scene-gizmo g', { hasText: 'Turn about' })).toHaveCount(0);
  await radio(page, 'Poses').check();
  expect(await savedTask(page)).toEqual(before);
});

test('many poses are fitted; one can be held, and the fit follows a drag', async ({ page }) => {
  await paste(page, ring(40));
  await expect(status(page)).toContainText('Fitted');
  await expect(checks(page)).toContainText(/near 40 poses: [\d.]+ mm root mean square/);
  await expect(checks(page)).not.toContainText('meets');
  await expect(poseLabel(page, 5)).toBeVisible();
  await expect(poseLabel(page, 6)).toHaveCount(0);

  await expect(button(page, 'Pose 3')).not.toContainText(/ 0\.0+ mm|Pose0\.0+ mm/);
  await button(page, 'Hold pose 3 exactly').click();
  await expect(checks(page)).toContainText('holds pose 3 exactly');
  await expect(button(page, 'Pose 3')).toContainText(/Pose0\.0+ mm/);
  expect(await violations(page)).toEqual([]);

  const [before, from] = [await checks(page).innerText(), await centreOf(poseLabel(page, 25))];
  await pull(page, from, { x: from.x, y: from.y - 90 });
  await expect(checks(page)).toContainText('at pose 25');
  expect(await checks(page).innerText()).not.toEqual(before);
  await expect(field(page, 'Page')).toHaveValue('3');
  await page.keyboard.press('Escape');
  await page.mouse.up();

  await radio(page, 'Exact').check();
  await expect(page.getByRole('alert')).toContainText('At most 12 poses');
  await button(page, 'Dark theme').click();
  expect(await violations(page)).toEqual([]);
  await button(page, 'Fit a loop').click();
  await expect(radio(page, 'Fit')).toBeChecked();
});

test('poses go out by clipboard and workbook, and come back as they were', async ({ page }) => {
  const { poses } = await savedTask(page);
  await button(page, 'Copy').click();
  await expect(button(page, 'Copied')).toBeVisible();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  const workbook = await download(page, () => button(page, 'Download xlsx').click());
  async function expectTheSame() {
    await expect(checks(page)).toContainText('meets 4 poses');
    for (const [index, { position }] of (await savedTask(page)).poses.entries())
      expect(distance(position, poses[index].position)).toBeLessThan(1e-9);
  }

  await paste(page, 'x (cm)\ty (cm)\tz (cm)\n1\t2\t3\n8\t0\t1\n4\t9\t5');
  await expect(button(page, 'Point 1')).toContainText(/10(\.0)?, 20(\.0)?, 30/);
  await open(page, workbook.name, workbook.bytes, 'Import');
  await expectTheSame();

  await button(page, 'Undo').click();
  await paste(page, 'Dear all,');
  await expect(page.getByRole('alert')).toContainText('no table of poses or points');
  await page.evaluate((text) => navigator.clipboard.writeText(text), copied);
  await button(page, 'Paste').click();
  await expectTheSame();
});

test('a mesh becomes the moved object, and is centred and scaled', async ({ page }) => {
  const tetrahedron = 'v 0 0 0\nv 40 0 0\nv 0 20 0\nv 0 0 10\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\n';
  await open(page, 'wedge.obj', tetrahedron, 'Use an STL, OBJ or GLB');
  await expect(page.getByText('wedge.obj, 4 triangles')).toBeVisible();
  await button(page, 'Centre on the pose').click();
  await enter(page, 'Longest side of the object', '80');
  expect((await savedTask(page)).object).toMatchObject({ shape: 'mesh', offset: [-40, -20, -10] });

  await open(page, 'notes.stl', 'no mesh', 'Use an STL, OBJ or GLB');
  await expect(page.getByRole('alert')).toContainText('notes.stl');
  await expect(radio(page, 'Mesh')).toBeChecked();
});

test('a table without a header is asked about, with a preview of each reading', async ({ page }) => {
  const table = '-8,0,6,0,0,0\n0,7,11,0.7,0.35,1.05\n0,-6,3,-0.7,0.17,-1.4';
  const dialog = page.getByRole('dialog', { name: 'How should this table be read?' });
  await open(page, 'arm.csv', table);
  await expect(dialog.getByRole('table').nth(1)).toContainText('40.1°');
  await dialog.getByText('Roll, pitch, yaw in radians').click();
  await dialog.getByText('cm', { exact: true }).click();
  await button(page, 'Read the table').click();
  await expect(status(page)).toContainText('Bennett linkage');
  const { units, task } = JSON.parse(await save(page));
  expect(units).toBe('cm');
  expect(task.poses[1].quaternion[3]).toBeCloseTo(0.83, 2);
});
