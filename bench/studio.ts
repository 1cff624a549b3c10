/* The production build in Chromium: the weight of the first screen, the cost of a drag and of a large scissor. */
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { type Browser, chromium, type Page } from '@playwright/test';
import { build, preview } from 'vite';
import { launchOptions } from '../e2e/support/browser';
import { centreOf, poseLabel } from '../e2e/support/scene';
import { TURN } from '../src/math/angle';
import { countDrawCalls, largeScissor, timePlacing } from './large-scissor';
import { formatMilliseconds, type Row, type Suite } from './report';

const FRAME_TARGET_MS = 4;
const SIZE_TARGET_KB = 600;

const MOVES = 1200;
const WARM_UP_MOVES = 240;

/** A mouse reports at 125 Hz whether or not the page has answered, so that every frame has a move to follow. */
const REPORT_MS = 8;

/** The pose is dragged round a circle small enough to keep its loop. */
const CIRCLE = { radius: 12, moves: 60 };

/**
 * Turns WebGL's draw calls into nothing, since without a GPU they would take every core. All else stays: filling
 * and uploading buffers, React, style, layout and paint. The scene clears once a frame, which counts the frames.
 */
const WITHOUT_DRAWING = `
  const gl = WebGL2RenderingContext.prototype;
  gl.drawArrays = gl.drawElements = gl.drawArraysInstanced = gl.drawElementsInstanced = () => {};
  window.framesDrawn = 0;
  gl.clear = () => void window.framesDrawn++;
`;

export const suite: Suite = async (share) => {
  const outDir = await mkdtemp(join(tmpdir(), 'linkwright-bench-'));
  try {
    await build({ logLevel: 'error', build: { outDir, emptyOutDir: true } });
    return await measureSite(outDir, Math.max(CIRCLE.moves, Math.round(share * MOVES)));
  } finally {
    await rm(outDir, { recursive: true });
  }
};

async function measureSite(outDir: string, moves: number): Promise<Row[]> {
  const server = await preview({
    logLevel: 'error',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  // Noted at the server, which also sees what the workers fetch.
  const fetched = new Set<string>();
  server.httpServer.prependListener('request', ({ url }: { url: string }) => fetched.add(url));
  let browser: Browser | undefined;
  try {
    browser = await chromium.launch(await launchOptions());
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.addInitScript(WITHOUT_DRAWING);
    const address = server.resolvedUrls?.local[0] ?? '';
    await page.goto(address);
    await page.getByLabel('Checks').getByText('proved clear').waitFor();
    const rows = [await weigh(outDir, [...fetched]), ...(await timeDrag(page, moves))];
    await page.close();
    const scissor = largeScissor();
    return [
      ...rows,
      ...timePlacing(scissor),
      await countDrawCalls(await browser.newPage(), address, scissor),
    ];
  } finally {
    await browser?.close();
    await server.close();
  }
}

async function weigh(outDir: string, paths: readonly string[]): Promise<Row> {
  const names = paths
    .filter((path) => path !== '/favicon.ico')
    .map((path) => (path === '/' ? 'index.html' : path));
  const files = await Promise.all(names.map((name) => readFile(join(outDir, name))));
  const kilobytes = files.reduce((sum, file) => sum + gzipSync(file).length, 0) / 1000;
  return {
    what: `first screen, ${files.length} files with the workers, gzipped`,
    measured: `${Math.round(kilobytes)} kB`,
    target: `${SIZE_TARGET_KB} kB`,
    met: kilobytes <= SIZE_TARGET_KB,
  };
}

/** The processor time of all main-thread tasks, by the DevTools protocol, while the linkage plays and follows. */
async function timeDrag(page: Page, moves: number): Promise<Row[]> {
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Performance.enable', { timeDomain: 'threadTicks' });
  async function read(): Promise<{ frames: number; task: number; script: number }> {
    const { metrics } = await devTools.send('Performance.getMetrics');
    const milliseconds = (wanted: string): number =>
      1000 * (metrics.find(({ name }) => name === wanted)?.value ?? 0);
    const frames = await page.evaluate<number>('framesDrawn');
    return { frames, task: milliseconds('TaskDuration'), script: milliseconds('ScriptDuration') };
  }

  const { x, y } = await centreOf(poseLabel(page, 2));
  async function circle(count: number): Promise<void> {
    const sent: Promise<unknown>[] = [];
    for (let move = 1; move <= count; move++) {
      const angle = (TURN * move) / CIRCLE.moves;
      const at = { x: x + CIRCLE.radius * Math.sin(angle), y: y + CIRCLE.radius * (1 - Math.cos(angle)) };
      // Playwright's own mouse runs script in the page with every move of a drag, which is no cost of the studio.
      sent.push(
        devTools.send('Input.dispatchMouseEvent', { type: 'mouseMoved', button: 'left', buttons: 1, ...at }),
      );
      await setTimeout(REPORT_MS);
    }
    await Promise.all(sent);
  }
  await page.mouse.move(x, y);
  await page.mouse.down();
  await circle(WARM_UP_MOVES);
  const before = await read();
  await circle(moves);
  const after = await read();
  await page.mouse.up();

  const frames = after.frames - before.frames;
  const perFrame = (after.task - before.task) / frames;
  return [
    {
      what: `main thread during a drag, without drawing, mean of ${frames} frames`,
      measured: formatMilliseconds(perFrame),
      target: `${FRAME_TARGET_MS} ms`,
      met: perFrame <= FRAME_TARGET_MS,
    },
    { what: 'of which script', measured: formatMilliseconds((after.script - before.script) / frames) },
  ];
}
