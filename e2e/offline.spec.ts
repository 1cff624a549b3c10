import { expect, test } from '@playwright/test';
import { serveFolder } from '../src/cli/static-server';
import { solved, status, tab } from './support/studio';

test.use({ serviceWorkers: 'allow', reducedMotion: 'reduce' });

test('after one visit it opens without its server, and works without WebGL', async ({ page }) => {
  const server = new AbortController();
  await page.addInitScript(`
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind === 'webgl2' ? null : getContext.call(this, kind, options);
    };
  `);
  await page.clock.install();
  await page.goto(await serveFolder('dist/studio', 0, server.signal));
  await solved(page);
  await page.clock.fastForward('00:10');
  await page.evaluate('navigator.serviceWorker.ready.then(() => {})');
  server.abort();

  await page.reload();
  await solved(page);
  await expect(page.getByText('You can still type or import poses')).toBeVisible();
  await tab(page, 'Four-bar').click();
  await expect(status(page)).toHaveText(/^Planar four-bar/);
  await expect(page.getByText('You can still type lengths')).toBeVisible();
});
