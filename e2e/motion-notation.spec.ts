import { expect, test } from '@playwright/test';
import { designFor } from '../src/design/design';
import { button, field, open, save, visit } from './support/studio';

test('opens coefficients as a formula, marks a slip, and copies the factors of a typed motion', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await visit(page);
  const coefficients = [
    [0, 0, 0, '-1/2', 0, 0, 10, 0],
    [1, 0, 0, 0, 0, 0, 0, 0],
  ];
  await open(page, 'design.json', JSON.stringify(designFor({ kind: 'motion', coefficients })));
  const formula = field(page, 'Motion polynomial');
  await expect(formula).toHaveValue('t - 1/2 k + 10 eps j');
  await formula.click();
  await formula.press('Enter');
  expect(JSON.parse(await save(page)).task).toEqual({ kind: 'motion', coefficients });

  await formula.fill('(t - i)(t - 2j - eps j)');
  await expect(page.locator('mark')).toHaveText('(t - 2j - eps j)');
  await formula.fill('(t - i)(t - 2j - eps k/3)');
  await expect(page.getByText('It factors into 2 turns, in 2 ways.')).toBeVisible();
  await button(page, 'Next factorization').click();
  await expect(page.getByRole('group', { name: 'The factorization' })).toContainText(
    String.raw`\tfrac{8}{5}`,
  );

  await page.getByRole('radiogroup', { name: 'Write a translation by v as' }).getByText('1 + ½εv').click();
  await button(page, 'Copy as').click();
  await page.getByRole('menuitem', { name: /Maple/ }).click();
  await expect(page.getByText('Copied as Maple.')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('t - 2*j + 1/3*eps*k]');
});
