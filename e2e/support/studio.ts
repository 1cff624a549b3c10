/* Drives the studio as a user does. */
import { readFile } from 'node:fs/promises';
import { expect, type Page } from '@playwright/test';

export const status = (page: Page) => page.getByRole('status');
export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });

export async function solved(page: Page) {
  await expect(status(page)).toHaveText(/6R loop|Bennett linkage/);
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

export async function open(page: Page, name: string, text: string) {
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Open').click();
  await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
}

async function download(page: Page, start: () => Promise<void>) {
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
