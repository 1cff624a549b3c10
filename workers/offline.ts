/* The page's side of working offline. */
import type { PageReport } from './release';

/** By then the first linkage is on screen, and has the line and the processor to itself no longer. */
const DELAY_MS = 5000;

/** A playing linkage can keep a slow computer from ever being idle. */
const IDLE_TIMEOUT_MS = 5000;

/** Starts the service worker once the page has settled. `script` is the address of the page's own script. */
export function prepareForOffline(script: string): void {
  // Browsers have service workers only on https and on the loopback address.
  if (!('serviceWorker' in navigator)) return;
  const { serviceWorker } = navigator;
  let installed = matchMedia('(display-mode: standalone)').matches;

  const report = (): void =>
    serviceWorker.controller?.postMessage({ script, installed } satisfies PageReport);
  function start(): void {
    // Where storage is forbidden this fails, and the studio works as before while it is online.
    serviceWorker.register('service-worker.js').then(report, () => {});
  }

  serviceWorker.addEventListener('controllerchange', report);
  addEventListener('appinstalled', () => {
    installed = true;
    start();
  });
  addEventListener('load', () => setTimeout(() => whenIdle(start), DELAY_MS));
}

function whenIdle(work: () => void): void {
  if ('requestIdleCallback' in window) requestIdleCallback(work, { timeout: IDLE_TIMEOUT_MS });
  else work();
}
