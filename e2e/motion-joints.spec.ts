import { expect, test } from '@playwright/test';
import { dragBy } from './support/scene';
import { button, enter, field, radio, save, status, tab, violations, visit } from './support/studio';

test('a motion is sent over, dragged as a chain, and read off a Bennett table', async ({ page }) => {
  await visit(page);
  await button(page, 'Open as a polynomial').click();
  await expect(tab(page, 'Motion')).toHaveAttribute('aria-selected', 'true');
  await expect(page.getByText('Degree 3', { exact: true })).toBeVisible();

  await radio(page, 'Open chain').click();
  await expect(status(page)).toContainText('6R loop');
  await dragBy(page, page.getByTitle('Drag axis 2'), 20, -15);
  expect(JSON.parse(await save(page)).task.joints[1].axis.point).not.toEqual([-70, 50, -20]);
  await button(page, 'Remove the joint').click();
  await expect(status(page)).toContainText('Bennett linkage');

  await radio(page, 'Bennett').click();
  await expect(page.getByRole('table', { name: 'Correction' })).toContainText('60.31');
  expect(await violations(page)).toEqual([]);
  await button(page, 'Take the corrected table').click();
  await expect(page.getByText('It closes as given')).toBeVisible();
  await expect(field(page, 'Length 1')).toHaveValue(/^60\.3/);
  await enter(page, 'Twist 2', '0');
  await expect(page.getByRole('alert')).toContainText('Row 2 has no twist');

  await page.reload();
  await radio(page, 'Open chain').click();
  await expect(status(page)).toContainText('Bennett linkage');
});
