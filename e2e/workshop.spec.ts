import { expect, type Page, test } from '@playwright/test';
import { unzipSync } from 'fflate';
import { centreOf, drag, dragBy } from './support/scene';
import {
  button,
  checks,
  download,
  enter,
  exportAs,
  open,
  openExample,
  radio,
  save,
  status,
  tab,
  violations,
  visit,
} from './support/studio';

const toggle = (page: Page, name: string) => page.getByRole('switch', { name, exact: true }).click();
const table = (page: Page, name: string) => page.getByRole('table', { name });

test.beforeEach(({ page }) => visit(page));

test('a loop gets a stand, keeps clear of a dragged obstacle, and reopens as it was', async ({ page }) => {
  await tab(page, 'Build').click();
  await button(page, 'Box').click();
  const before = JSON.parse(await save(page)).surroundings.obstacles[0].position;
  await dragBy(page, page.getByTitle('Drag obstacle 1'), 25, -15);
  await toggle(page, 'Stand');
  await expect(checks(page)).toContainText('has a stand with a hand crank');
  await expect(checks(page)).toContainText('proved clear');
  const file = await save(page);
  expect(JSON.parse(file).surroundings.obstacles[0].position).not.toEqual(before);

  await toggle(page, 'Stand');
  await expect(checks(page)).not.toContainText('has a stand');
  await open(page, 'machine.json', file);
  await expect(checks(page)).toContainText('has a stand');
  expect(JSON.parse(await save(page)).kept).toEqual(JSON.parse(file).kept);
  expect(await violations(page)).toEqual([]);
});

test('the Make tab has parts, spaces and the play needed', async ({ page }) => {
  await openExample(page, 'Three poses');
  await tab(page, 'Make').click();
  await radio(page, 'Bolt').click();
  await expect(page.getByText(/M\d.* × \d+/).first()).toBeVisible();
  const slider = page.getByRole('slider', { name: 'Exploded view' });
  const knob = await centreOf(slider.locator('..'));
  await drag(page, knob, { x: knob.x + 150, y: knob.y });
  await expect(slider).not.toHaveAttribute('aria-valuetext', '0 %');
  await radio(page, 'On the print bed').click();
  await enter(page, 'Bed width', '20');
  await enter(page, 'Bed depth', '20');
  await expect(page.getByText('Too large for the print bed')).toBeVisible();
  await button(page, 'Undo').click();
  await button(page, 'Undo').click();
  const { bytes } = await download(page, () => button(page, '3MF').click());
  expect(Object.keys(unzipSync(bytes))).toContain('3D/3dmodel.model');
  expect(await violations(page)).toEqual([]);

  await tab(page, 'Spaces').click();
  await button(page, 'Carve link1 earlier').click();
  await expect(table(page, 'Carving order').getByRole('row').nth(1)).toContainText(/link1.*cm³/);

  await tab(page, 'Accuracy').click();
  await expect(table(page, 'Dimensions by the play')).toContainText(/length|twist/);
  await enter(page, 'Error in angles', '5');
  await expect(page.getByText('they may bind')).toBeVisible();
  expect(await violations(page)).toEqual([]);
});

test('a planar scissor is stacked in layers, and cut as plates', async ({ page }) => {
  await openExample(page, 'Ellipse');
  await expect(status(page)).toContainText('Planar scissor');
  await tab(page, 'Make').click();
  await button(page, 'Add bars and pins').click();
  await expect(checks(page)).toContainText('proved clear');
  await expect(checks(page)).not.toContainText('out of reach');
  const { bytes } = await exportAs(page, 'DXF plates');
  expect(Object.keys(unzipSync(bytes)).join()).toContain('.dxf');
});

test('STEP and Rhino files load their kernels only when asked for', async ({ page }) => {
  const kernels: string[] = [];
  page.on('request', (request) => request.url().endsWith('.wasm') && kernels.push(request.url()));
  await page.reload();
  await openExample(page, 'Three poses');
  await expect(status(page)).toContainText('Bennett');
  expect(kernels).toEqual([]);
  const long = { 'STEP parts': 'ISO-10303-21', 'Rhino model': '3D Geometry File Format' };
  for (const [label, start] of Object.entries(long))
    expect((await exportAs(page, label)).bytes.toString('latin1', 0, start.length)).toBe(start);
  expect(kernels.join()).toMatch(/replicad.*rhino3dm/);
});

test('a picture shows the scene, and a video one moving cycle', async ({ page }) => {
  await enter(page, 'Speed', '60');
  const [picture, video] = [await exportAs(page, 'as PNG'), await exportAs(page, 'Video')];
  expect([picture.name, video.name]).toEqual(['four-poses.png', expect.stringMatching(/\.(mp4|webm)$/)]);

  // The studio's security policy lets its own page play no video.
  await page.goto('about:blank');
  const seen = await page.evaluate(
    async (files) => {
      const [image, film] = files.map(
        (text) => new Blob([Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0))]),
      );
      const context = new OffscreenCanvas(200, 200).getContext('2d')!;
      function colouredPixels(source: CanvasImageSource): number[] {
        context.drawImage(source, 0, 0, 200, 200);
        const { data } = context.getImageData(0, 0, 200, 200);
        return [...Array(200 * 200).keys()].filter((at) => Math.abs(data[4 * at] - data[4 * at + 2]) > 80);
      }
      const bitmap = await createImageBitmap(image);
      const player = Object.assign(document.createElement('video'), { src: URL.createObjectURL(film) });
      await new Promise((resolve) => player.addEventListener('loadeddata', resolve));
      const frames = [];
      for (const time of [0.01, 0.5]) {
        player.currentTime = time;
        await new Promise((resolve) => player.addEventListener('seeked', resolve));
        frames.push(colouredPixels(player));
      }
      const moved = frames[1].filter((at) => !frames[0].includes(at)).length;
      return {
        width: bitmap.width,
        coloured: colouredPixels(bitmap).length,
        seconds: player.duration,
        moved,
      };
    },
    [picture, video].map(({ bytes }) => bytes.toString('base64')),
  );
  expect(seen).toMatchObject({ width: 2400, seconds: expect.closeTo(1, 1) });
  expect(seen.coloured).toBeGreaterThan(50);
  expect(seen.moved).toBeGreaterThan(50);
});
