import { expect, test } from '@playwright/test';
import { centreOf, dragBy, pull } from './support/scene';
import { button, checks, enter, field, openExample, radio, status, visit } from './support/studio';

test('a Bennett linkage follows a dragged line, and a typed surface gets the linkage that sweeps it', async ({
  page,
}) => {
  await visit(page);
  await openExample(page, 'Three published lines');
  await expect(status(page)).toHaveText('Bennett linkage, 145 mm across');

  const handle = await centreOf(page.getByTitle('Drag line 2', { exact: true }));
  await pull(page, handle, { x: handle.x + 8, y: handle.y - 6 });
  await expect(status(page)).toHaveText(/^Bennett linkage, (?!145 )/);
  await page.mouse.up();
  await expect(checks(page)).toContainText('carries a line through all three');

  const weight = field(page, 'Weight of line 2, typed');
  const before = await weight.inputValue();
  await dragBy(page, page.getByRole('slider', { name: 'Weight of line 2' }).locator('..'), -20, 0);
  await expect(weight).not.toHaveValue(before);
  await expect(status(page)).toHaveText(/^Bennett linkage/);

  await openExample(page, 'Cubic cylindroid');
  await expect(radio(page, 'Ruled surface')).toBeChecked();
  await expect(page.getByRole('alert')).toContainText('not kinematic');
  await enter(page, 'Formula for moment x', '1');
  await expect(page.getByRole('alert')).toContainText('Plücker condition fails');
  await enter(page, 'Formula for moment x', '-60t');
  await button(page, 'Cover it twice, to be kinematic').click();
  await expect(checks(page)).toContainText('sweeps the surface');
  await expect(page.getByRole('heading', { name: '2 free parameters' })).toBeVisible();
});
