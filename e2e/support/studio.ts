/* Drives the studio as a user does. */
import { readFile } from 'node:fs/promises';
import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

export const status = (page: Page) => page.getByRole('status');
export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const tab = (page: Page, name: string) => page.getByRole('tab', { name, exact: true });
export const radio = (page: Page, name: string) => page.getByRole('radio', { name, exact: true });
export const checks = (page: Page) => page.getByRole('list', { name: 'Checks' });
export const violations = async (page: Page) => (await new AxeBuilder({ page }).analyze()).violations;
export const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });

export async function solved(page: Page) {
  await expect(status(page)).toHaveText(/6R loop|Bennett linkage|scissor/);
}

/** Paused, since drawing in software would take the time that the test needs. */
export async function visit(page: Page) {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto('./');
  await solved(page);
}

export async function enter(page: Page, name: string, text: string) {
  await field(page, name).fill(text);
  await field(page, name).press('Enter');
}

export async function openExample(page: Page, name: string) {
  await button(page, 'Examples').click();
  await page.getByRole('dialog').getByText(name, { exact: true }).click();
}

/** Gives a file to the chooser that a button opens. */
export async function open(page: Page, name: string, text: string | Buffer, by = 'Open') {
  const chooser = page.waitForEvent('filechooser');
  await button(page, by).click();
  await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
}

export async function download(page: Page, start: () => Promise<void>) {
  const [file] = await Promise.all([page.waitForEvent('download'), start()]);
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}

export async function save(page: Page) {
  return (await download(page, () => button(page, 'Save').click())).bytes.toString();
}

export async function exportAs(page: Page, label: string) {
  await button(page, 'Export').click();
  return download(page, () => page.getByRole('menuitem', { name: label }).click());
}
