import { expect, test } from '@playwright/test';
import { centreOf, drag, dragBy } from './support/scene';
import { button, enter, exportAs, field, openExample, radio, status, visit } from './support/studio';

test('an 8R linkage is driven from its pad, locked, reshaped and exported', async ({ page }) => {
  await visit(page);
  await openExample(page, 'Two-motor ring');
  await expect(status(page)).toHaveText(/Multi-Bennett 8R/);

  const pad = page.getByRole('slider', { name: 'Configuration' });
  const middle = await centreOf(pad);
  await drag(page, await centreOf(page.getByRole('button', { name: /^Go to t = s/ })), middle);
  await pad.press('Shift+ArrowUp');
  await expect(field(page, 'Angle of motor 1')).toHaveValue(/^1(79|80)/);
  await expect(field(page, 'Angle of motor 2')).toHaveValue(/^1(89|90)/);

  await enter(page, 'Angle of motor 2', '40');
  await radio(page, 'Lock t').click();
  await expect(status(page)).toHaveText(/Bennett linkage/);
  await expect(field(page, 'Drive angle, typed')).toHaveValue('40.0');
  await button(page, 'Undo').click();
  await expect(status(page)).toHaveText(/Multi-Bennett 8R/);

  const aligned = page.getByRole('button', { name: /^Go to aligned configuration 4/ });
  await aligned.click();
  expect(await aligned.getAttribute('aria-label')).toContain(await pad.getAttribute('aria-valuetext'));

  await dragBy(page, page.getByTitle('Drag axis n', { exact: true }), 14, -10);
  await expect(field(page, 'n')).toHaveValue(/\.\d/);
  await enter(page, 'n', '1 + i - 2j - k');
  await expect(page.getByText('The axis n is parallel to m').first()).toBeVisible();
  await enter(page, 'n', '2 - j/2 - 2k');
  await expect(status(page)).toHaveText(/Multi-Bennett 8R/);

  const { bytes } = await exportAs(page, 'Linkage file');
  expect(JSON.parse(bytes.toString()).drives).toEqual(['j1', 'j8']);
});
