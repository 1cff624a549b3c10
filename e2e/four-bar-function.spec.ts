import { expect, test } from '@playwright/test';
import { button, checks, enter, field, openExample, radio, status, visit } from './support/studio';

test('a function is fitted, met at pairs, and opened for editing', async ({ page }) => {
  await visit(page);
  await openExample(page, 'Logarithm');
  await expect(checks(page)).toContainText('root mean square');
  await expect(page.getByRole('img', { name: 'Structural error' })).toBeVisible();

  await field(page, 'Function of x').fill('sqrt(x - 1.5)');
  await expect(page.getByRole('alert').filter({ hasText: 'no real value at x = 1' })).toBeVisible();
  await field(page, 'Function of x').press('Escape');

  await radio(page, 'Angle pairs').click();
  await expect(checks(page)).toContainText('meets 3 pairs, in order');
  await button(page, 'Add pair').click();
  await enter(page, 'Input 4', '115');
  await expect(checks(page)).toContainText('root mean square');

  await button(page, 'Edit these dimensions').click();
  await expect(radio(page, 'Dimensions')).toBeChecked();
  await expect(status(page)).toContainText(/four-bar/i);
});
