import { expect, test } from '@playwright/test';
import { centreOf, dragBy } from './support/scene';
import { button, enter, exportAs, field, status, tab, visit } from './support/studio';

test('a robot is dragged to a stop, swapped for its ghost, pulled apart and brought back', async ({
  page,
}) => {
  await visit(page);
  await tab(page, 'Robots').click();
  await expect(status(page)).toHaveText('Orthoglide, 2 assemblies');
  const [x, slider] = [field(page, 'x, typed'), field(page, 'Slider 1, typed')];

  await dragBy(page, page.getByTitle('Drag the platform'), -80, 160);
  await expect(page.getByRole('alert')).toContainText('Stopped');
  await expect(x).not.toHaveValue('0');
  await button(page, 'Undo').click();
  await expect(x).toHaveValue('0');

  const ghost = await centreOf(page.getByTitle(/^Take assembly/));
  await page.mouse.click(ghost.x, ghost.y);
  await expect(x).toHaveValue('206.67');
  await expect(slider).toHaveValue('310');

  await dragBy(page, page.getByTitle('Drag Slider 1'), -20, -8);
  await expect(slider).not.toHaveValue('310');
  await expect(field(page, 'Slider 2, typed')).toHaveValue('310');

  await enter(page, 'Slider 1, typed', '5000');
  await expect(status(page)).toHaveText('Orthoglide, no assembly');
  await button(page, 'Back to the last assembly').click();
  await expect(status(page)).toHaveText('Orthoglide, 2 assemblies');

  await tab(page, 'Studies').click();
  await page.getByRole('button', { name: /^Jacobians/ }).click();
  await expect(page.getByText('det A', { exact: true })).toBeVisible();
  expect((await exportAs(page, 'Solutions')).name).toMatch(/\.zip$/);
});
