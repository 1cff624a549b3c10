import { expect, test } from '@playwright/test';
import { enter, openExample, radio, tab, visit } from './support/studio';

test('a four-bar is analysed: its equation, curve, extremes, centres and chains', async ({ page }) => {
  await visit(page);
  await openExample(page, 'Crank-rocker');
  const analysis = page.getByRole('tabpanel').last();

  await tab(page, 'Equation').click();
  // (30 + 70 + 100)² - 90²
  await expect(analysis).toContainText('31900');
  await radio(page, 'θ₁ θ₂').click();
  await expect(analysis).toContainText('72000');

  await tab(page, 'Rates').click();
  const plot = (await page.getByRole('img', { name: /over the input/ }).boundingBox())!;
  const input = page.getByRole('table', { name: 'Joint rates' }).getByRole('cell').first();
  await page.mouse.move(plot.x + 0.7 * plot.width, plot.y + 0.2 * plot.height);
  await page.mouse.down();
  await page.mouse.move(plot.x + 0.3 * plot.width, plot.y + 0.5 * plot.height, { steps: 2 });
  await page.mouse.up();
  await expect(input).toHaveText(/^−\d/);
  await page.getByRole('button', { name: 'Maximum' }).click();
  await expect(input).toHaveText('114.3°');

  await tab(page, 'Centres').click();
  await page.getByRole('switch', { name: 'Instant centres' }).click();
  await expect(page.locator('.scene-tag', { hasText: 'P13' })).toBeVisible();

  await tab(page, 'Chains').click();
  await enter(page, 'Row 1 offset', '12');
  await expect(page.getByRole('table', { name: 'Study parameters' })).toContainText('−6.000');
});
