import { expect, test } from '@playwright/test';
import { button, checks, exportAs, openExample, status, tab, visit } from './support/studio';

test('a rocking four-bar gets bodies and a table, and a slider says what it cannot have', async ({
  page,
}) => {
  await visit(page);
  await openExample(page, 'Chebyshev’s straight line');
  await expect(status(page)).toHaveText(/Planar four-bar/);
  await tab(page, 'Build').click();
  await page.getByRole('switch', { name: 'Bars and pins' }).click();
  await expect(checks(page)).toContainText('proved clear');

  await tab(page, 'Drive').click();
  await tab(page, 'Trajectory').click();
  await expect(page.getByText(/The motor rocks/)).toBeVisible();
  const { bytes } = await exportAs(page, 'Cycle table');
  expect(bytes.toString()).toMatch(/^phase \(deg\),input \(deg\),output \(deg\)/);

  await openExample(page, 'Slider-crank');
  await expect(status(page)).toHaveText(/Slider-crank/);
  await button(page, 'Export').click();
  await expect(page.getByRole('menuitem', { name: /STL parts.*sliders/ })).toBeDisabled();
});
