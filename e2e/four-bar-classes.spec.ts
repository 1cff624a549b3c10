import { expect, test } from '@playwright/test';
import { dragBy } from './support/scene';
import { button, field, tab, visit } from './support/studio';

test('a point dragged through the design space changes the class, in one step', async ({ page }) => {
  await visit(page);
  await tab(page, 'Four-bar').click();
  await expect(page.getByText('class 27 of 27')).toBeVisible();
  await dragBy(page, page.getByRole('img', { name: /^The linkage as a point/ }).locator('circle'), 45, 28);
  await expect(page.getByText('π-rocker').first()).toBeVisible();
  await expect(field(page, 'Ground length')).toHaveValue('100');
  await button(page, 'Undo').click();
  await expect(page.getByText('class 27 of 27')).toBeVisible();
});
