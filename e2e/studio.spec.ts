import { expect, test } from '@playwright/test';
import { GALLERY } from '../src/design/gallery/gallery';
import {
  button,
  enter,
  exportAs,
  field,
  open,
  openExample,
  save,
  solved,
  status,
  violations,
  visit,
} from './support/studio';

/** Warnings of fiber, of the software renderer and of Playwright. */
const NOT_OURS = /THREE\.Clock|GPU stall|software WebGL|blocked by Playwright/;

test('opens on a moving example, with a clean console', async ({ page }) => {
  const complaints: string[] = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (line) => ['error', 'warning'].includes(line.type()) && complaints.push(line.text()));
  await page.goto('./');
  await expect(page.getByRole('slider', { name: 'Drive angle' })).not.toHaveAttribute('aria-valuenow', '0');
  await page.keyboard.press('Space');
  await expect(button(page, 'Play')).toBeVisible();
  await expect(status(page)).toHaveText(/^6R loop, \d+ mm across$/);
  await expect(page.getByText(/proved clear by [\d.]+ mm, whole cycle/)).toBeVisible();
  await expect(page.getByText('Drag a pose')).toBeVisible();
  expect(complaints.filter((text) => !NOT_OURS.test(text))).toEqual([]);
});

test('a share link opens the design, and Undo brings back the one that it replaced', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await visit(page);
  await enter(page, 'Design name', 'Shared <b>');
  const saved = await save(page);
  await button(page, 'Share').click();
  await expect(page.getByText('The link is copied.')).toBeVisible();
  const link = await page.evaluate<string>('navigator.clipboard.readText()');
  await enter(page, 'Design name', 'Mine');
  await page.goto('about:blank');
  await page.goto(link);
  await expect(field(page, 'Design name')).toHaveValue('Shared <b>');
  expect(JSON.parse(await save(page)).task).toEqual(JSON.parse(saved).task);
  await button(page, 'Undo').click();
  await expect(field(page, 'Design name')).toHaveValue('Mine');
});

test.describe('paused', () => {
  test.beforeEach(({ page }) => visit(page));

  test('a typed pose is undone, redone and autosaved; a bad one is refused', async ({ page }) => {
    const before = await field(page, 'Position x').inputValue();
    await page.getByRole('tab', { name: 'Quaternion' }).click();
    for (const part of 'xyzw') await field(page, `Quaternion ${part}`).fill('0');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('alert')).toContainText('no rotation');
    await field(page, 'Position y').focus();
    await field(page, 'Position x').focus();
    await expect(button(page, 'Undo')).toBeDisabled();

    await enter(page, 'Position x', '7.12345');
    await button(page, 'Undo').click();
    await expect(field(page, 'Position x')).toHaveValue(before);
    await page.keyboard.press('Control+Shift+Z');
    await expect(field(page, 'Position x')).toHaveValue('7.12345');
    await page.reload();
    await expect(field(page, 'Position x')).toHaveValue('7.12345');
  });

  test('opens a pose table, and keeps it when the next file is broken', async ({ page }) => {
    const rows = GALLERY[1].design.task.poses.map(({ position, quaternion }) => [...position, ...quaternion]);
    await open(page, 'three.csv', ['x,y,z,qx,qy,qz,qw', ...rows].join('\n'));
    await expect(status(page)).toContainText('Bennett linkage');
    await open(page, 'broken.json', '{ "format": ');
    await expect(page.getByRole('alert')).toContainText('broken.json');
    await expect(field(page, 'Design name')).toHaveValue('three');
  });

  test('a picked and slid candidate is saved and reopened exactly, and its name stays text', async ({
    page,
  }) => {
    const second = page.getByRole('button', { name: /^Candidate 2:/ });
    await second.click();
    await expect(button(page, 'Best')).toHaveAttribute('aria-pressed', 'false');
    await solved(page);
    const parameter = await field(page, 'Family parameter, typed').inputValue();
    await page.getByRole('slider', { name: 'Family parameter' }).press('ArrowRight');
    await expect(field(page, 'Family parameter, typed')).not.toHaveValue(parameter);
    const name = '<img src=x onerror=alert(1)>';
    await enter(page, 'Design name', name);
    const [design, linkage] = [await save(page), await exportAs(page, 'Linkage file')];

    await openExample(page, GALLERY[1].design.name);
    await expect(status(page)).toContainText('Bennett linkage');
    await open(page, 'saved.json', design);
    await expect(field(page, 'Design name')).toHaveValue(name);
    await expect(page.locator('img[src=x]')).toHaveCount(0);
    expect(await exportAs(page, 'Linkage file')).toEqual(linkage);
  });

  test('says why poses got a scissor, and offers a move that gives a loop', async ({ page }) => {
    await button(page, 'Visit later').click();
    await expect(status(page)).toContainText('scissor');
    await expect(page.getByRole('alert')).toContainText(/in this order.*keep this \d+-link scissor/);
    await page.getByRole('button', { name: /^Move pose \d to the ghost$/ }).click();
    await expect(status(page)).toContainText('6R loop');
  });

  test('each export downloads', async ({ page }) => {
    const starts = { 'Linkage file': '{', 'DH table': 'joint,', 'Animated GLB': 'glTF', 'STL parts': 'PK' };
    for (const [label, start] of Object.entries(starts))
      expect((await exportAs(page, label)).bytes.toString('latin1', 0, start.length)).toBe(start);
  });

  test('bars too thick for their fixed hinges show a collision', async ({ page }) => {
    await page.getByRole('tab', { name: 'Build' }).click();
    for (const joint of [1, 2, 3, 4, 5, 6]) await enter(page, `Place of hinge J${joint}`, '0');
    await enter(page, 'Bar radius', '60');
    await expect(page.getByRole('list', { name: 'Checks' })).toContainText('collides');
    await expect(page.getByRole('img', { name: /bodies collide/ })).toBeVisible();
    await expect(page.getByText('proved clear')).toHaveCount(0);
  });

  test('passes axe in both themes', async ({ page }) => {
    await button(page, 'The algebra').click();
    expect(await violations(page)).toEqual([]);
    await button(page, 'Dark theme').click();
    await page.getByRole('tab', { name: 'Build' }).click();
    expect(await violations(page)).toEqual([]);
  });
});
