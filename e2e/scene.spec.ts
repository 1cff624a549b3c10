import { expect, type Page, test } from '@playwright/test';
import { proveClearance } from '../src/bodies/prove';
import { asLoopChoice } from '../src/design/choice';
import { GALLERY } from '../src/design/gallery/gallery';
import { realise } from '../src/design/poses/loops/candidate';
import { poseProblem } from '../src/design/poses/loops/pose-motions';
import type { PosesTask } from '../src/design/poses/task';
import { readDesign } from '../src/formats/design-file';
import { angleBetween, invertRotation, multiplyQuaternions } from '../src/geometry/quaternion';
import { distance, type Vec3 } from '../src/geometry/vector';
import { placer, toolPose } from '../src/linkage/place';
import { toDegrees } from '../src/math/angle';
import {
  centreOf,
  drag,
  dragBy,
  findHinge,
  ghost,
  hinge,
  pointOnGrip,
  poseLabel,
  pull,
} from './support/scene';
import { button, exportAs, open, save } from './support/studio';

const opening = (GALLERY[0].design.task as PosesTask).poses;

type Shape = { from: Vec3; to: Vec3; radius: number };
interface LinkageFile {
  links: { id: string; bars: Shape[] }[];
  joints: { point: Vec3; direction: Vec3; pin: Shape & { fixedTo: string } }[];
  tool: (typeof opening)[number];
}

const status = (page: Page) => page.getByRole('status').filter({ hasText: '6R loop' });
const proved = (page: Page) => expect(page.getByLabel('Checks')).toContainText('proved clear');

async function saved(page: Page) {
  const design = readDesign(await save(page));
  return { ...design, task: design.task as PosesTask };
}

test.beforeEach(async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto('/');
  await proved(page);
});

test('a dragged pose is met by the exported linkage, which is clear', async ({ page }) => {
  await dragBy(page, poseLabel(page, 3), 14, -10);
  await expect(status(page)).toBeVisible();
  const { task, kept } = await saved(page);
  expect(distance(task.poses[2].position, opening[2].position)).toBeGreaterThan(5);

  const file = JSON.parse((await exportAs(page, 'Linkage file')).bytes.toString()) as LinkageFile;

  // All geometry is the file's. The saved design only says how far each joint turns.
  const candidate = realise(poseProblem(task), asLoopChoice(kept!.choice)!, 'rough')!;
  const linkage = {
    ...candidate.linkage,
    joints: candidate.linkage.joints.map((joint, index) => ({ ...joint, axis: file.joints[index] })),
    tool: { ...candidate.linkage.tool, pose: file.tool },
  };
  task.poses.forEach((pose, index) => {
    const reached = toolPose(linkage, placer(linkage)(candidate.stops[index]));
    expect(distance(reached.position, pose.position)).toBeLessThan(1e-6);
    expect(angleBetween(reached.quaternion, pose.quaternion)).toBeLessThan(1e-8);
  });
  const bars = file.links.flatMap((entry, link) => entry.bars.map((bar) => ({ ...bar, link })));
  const pins = file.joints.map(({ pin }) => ({ ...pin, link: linkage.links.indexOf(pin.fixedTo) }));
  expect(proveClearance(linkage, { bars, pins }).verdict).toBe('clear');
});

test('one drag is one undo step, and Escape makes it none', async ({ page }) => {
  const start = await centreOf(poseLabel(page, 3));
  await pull(page, start, { x: start.x + 30, y: start.y });
  await page.keyboard.press('Escape');
  await page.mouse.move(start.x + 60, start.y);
  await page.mouse.up();
  await expect(button(page, 'Undo')).toBeDisabled();

  await dragBy(page, poseLabel(page, 3), 20, 0);
  await button(page, 'Undo').click();
  await expect(button(page, 'Undo')).toBeDisabled();
  expect((await saved(page)).task.poses).toEqual(opening);
});

test('the gizmo moves and turns in round steps while Shift is held', async ({ page }) => {
  await page.keyboard.down('Shift');
  const arrow = await pointOnGrip(page, 'Move along z', 0.3);
  await drag(page, arrow, { x: arrow.x + 9, y: arrow.y + 17 });
  await centreOf(poseLabel(page, 2));
  await drag(
    page,
    await pointOnGrip(page, 'Turn about y', 0.3),
    await pointOnGrip(page, 'Turn about y', 0.8),
  );
  await page.keyboard.up('Shift');

  const [before, { position, quaternion }] = [opening[1], (await saved(page)).task.poses[1]];
  expect(position.slice(0, 2)).toEqual(before.position.slice(0, 2));
  expect(position[2]).toBeLessThan(before.position[2]);
  expect(position[2] % 5).toBe(0);
  expect(toDegrees(angleBetween(before.quaternion, quaternion))).toBeCloseTo(30, 9);
  const [x, , z] = multiplyQuaternions(quaternion, invertRotation(before.quaternion));
  expect(Math.hypot(x, z)).toBeLessThan(1e-12);
});

test('a dragged hinge is fixed on its axis', async ({ page }) => {
  const [first, second] = (await saved(page)).kept!.build!.stations[0];
  const start = await findHinge(page, 'J1');
  await drag(page, start, { x: start.x + 20, y: start.y - 20 });
  await expect(hinge(page, 'J1')).toHaveAttribute('title', /fixed/);
  const { bodies, kept, task } = await saved(page);
  const place = bodies!.hinges!.j1;
  const stations = kept!.build!.stations[0];
  expect(Math.abs(place - (first + second) / 2)).toBeGreaterThan(1);
  expect((stations[0] + stations[1]) / 2).toBeCloseTo(place, 6);
  expect(task.poses).toEqual(opening);
});

test('a click on the ghost mends poses that have no loop', async ({ page }) => {
  const design = {
    ...GALLERY[0].design,
    task: { kind: 'poses', poses: [0, 2, 1, 3].map((i) => opening[i]) },
  };
  await open(page, 'out-of-order.json', JSON.stringify(design));
  await expect(ghost(page)).toBeVisible();
  await expect(status(page)).toHaveCount(0);
  await ghost(page).click();
  await expect(status(page)).toBeVisible();
  await expect(ghost(page)).toHaveCount(0);
});
