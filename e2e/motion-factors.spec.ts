import { expect, test } from '@playwright/test';
import { designFor } from '../src/design/design';
import { centreOf } from './support/scene';
import { button, open, save, status, violations, visit } from './support/studio';

const CUBIC = designFor({
  kind: 'motion',
  formula: '(t - i) (t - 1 - 2j - 60 eps k) (t - 2 - k - 30 eps i)',
});

test('closes a loop of two chains picked on the cube, and shows the whole mechanism', async ({ page }) => {
  await visit(page);
  await open(page, 'cubic.json', JSON.stringify(CUBIC));
  const cube = page.getByRole('img', { name: '8 links and 12 joints' });
  const verdict = page.getByRole('group', { name: 'Type and mobility' });
  await expect(verdict).toContainText('6R loop');
  // A link's index has a bit for each norm factor that it has taken.
  const link = (index: number) => centreOf(cube.locator('circle').nth(index));

  const [from, to] = [await link(0b001), await link(0b011)];
  await page.mouse.click((from.x + to.x) / 2, (from.y + to.y) / 2);
  await expect(verdict).toContainText('Open 3R chainmobility 3');

  for (const index of [0b000, 0b100, 0b110, 0b111]) {
    const { x, y } = await link(index);
    await page.mouse.move(x, y, { steps: 2 });
    if (index === 0) await page.mouse.down();
  }
  await page.mouse.up();
  await expect(verdict).toContainText('Angle-symmetric 6R loopmobility 1');

  await page.getByRole('combobox', { name: 'Second chain' }).selectOption('1 · 3 · 2');
  await expect(verdict).toContainText('Bennett linkage with a dangling linkmobility 2');
  await page.getByRole('switch', { name: 'Whole mechanism' }).click();
  await expect(status(page)).toContainText('Whole mechanism');
  await expect(verdict).toContainText('mobility 1');

  await button(page, 'Undo').click();
  await expect(status(page)).toContainText('dangling');
  expect(JSON.parse(await save(page)).choice.chains).toEqual([{ order: [0, 1, 2] }, { order: [0, 2, 1] }]);
  expect(await violations(page)).toEqual([]);
});
