import { expect, test } from '@playwright/test';
import { centreOf, poseLabel, pull } from './support/scene';
import { button, field, visit } from './support/studio';

test('a drag survives a reload, and is recovered when a kept design displaces it', async ({ page }) => {
  const x = field(page, 'Position x');
  const listed = (name: string) => page.getByRole('list', { name }).getByRole('button', { name: /Poses/ });
  await visit(page);
  const before = await x.inputValue();
  await button(page, 'My designs').click();
  await field(page, 'Name to keep it under').fill('<b>Lamp');
  await page.keyboard.press('Enter');
  await expect(listed('Kept')).toContainText('<b>Lamp');
  await page.keyboard.press('Escape');

  const from = await centreOf(poseLabel(page, 2));
  await pull(page, from, { x: from.x + 20, y: from.y });
  await expect(x).not.toHaveValue(before);
  await page.reload();
  await page.mouse.up();
  await expect(x).not.toHaveValue(before);

  await button(page, 'My designs').click();
  await listed('Kept').click();
  await expect(button(page, 'Undo')).toBeEnabled();
  await button(page, 'My designs').click();
  await expect(listed('Recovered')).toContainText('<b>Lamp');
});
