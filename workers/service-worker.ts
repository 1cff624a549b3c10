/* Keeps the studio working offline. scripts/site.ts builds it, with the list of the release's files. */
import type { PageReport, Release } from './release';

declare const RELEASE: Release;

/* TypeScript's library for workers cannot stand beside the DOM's, so what is used of it is declared here. */
type LastingEvent = { waitUntil(work: Promise<unknown>): void };

interface Events {
  install: LastingEvent;
  activate: LastingEvent;
  message: LastingEvent & { readonly data: PageReport };
  fetch: LastingEvent & { readonly request: Request; respondWith(response: Promise<Response>): void };
}

declare const self: {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: {
    claim(): Promise<void>;
    matchAll(options: { includeUncontrolled: boolean }): Promise<readonly { url: string }[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): void;
};

const { script: SCRIPT, files: FILES, kernels: KERNELS } = RELEASE;
const PAGE = self.registration.scope;
const addressOf = (file: string): string => new URL(file, PAGE).href;

/** All releases share one cache: an asset's name holds its hash, and an open old page still needs its own. */
const CACHE = `linkwright ${PAGE}`;
const ASSETS = addressOf('assets/');
const OWN = new Set([PAGE, ...[...FILES, ...KERNELS].map(addressOf)]);

/** A browser opens six connections to a host, which leaves two for what the user asks for. */
const FETCHES_AT_ONCE = 4;

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

self.addEventListener('message', (event) => {
  if (event.data.installed) event.waitUntil(store(KERNELS));
  if (event.data.script === addressOf(SCRIPT)) event.waitUntil(dropOldReleases());
});

self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET') return;
  const address = request.url.replace(/(index\.html)?([?#].*)?$/, '');
  if (address.startsWith(ASSETS)) event.respondWith(cacheFirst(request, event));
  else if (OWN.has(address)) event.respondWith(networkFirst(request, address, event));
});

/** The page is stored last, so that the stored page always finds all of its files. */
async function install(): Promise<void> {
  await store(FILES);
  const page = await fetch(PAGE, { cache: 'no-cache' });
  if (!(await page.clone().text()).includes(SCRIPT)) throw new Error('The site has changed meanwhile.');
  await (await caches.open(CACHE)).put(PAGE, page);
  await self.skipWaiting();
}

async function store(files: readonly string[]): Promise<void> {
  const cache = await caches.open(CACHE);
  const stored = new Set((await cache.keys()).map(({ url }) => url));
  const wanted = files
    .map(addressOf)
    .filter((address) => !(address.startsWith(ASSETS) && stored.has(address)));
  const queue = wanted.values();
  async function drain(): Promise<void> {
    for (const address of queue) {
      const response = await fetch(address);
      if (!isFile(response)) throw new Error(`${address} is missing.`);
      await cache.put(address, response);
    }
  }
  await Promise.all(Array.from({ length: FETCHES_AT_ONCE }, drain));
}

/** Some hosts answer for a missing file with a page. */
function isFile({ status, headers }: Response): boolean {
  return status === 200 && !headers.get('Content-Type')?.startsWith('text/html');
}

/** A damaged cache must not keep the studio from the network. */
function lookUp(address: string): Promise<Response | undefined> {
  return caches.match(address, { cacheName: CACHE, ignoreVary: true }).catch(() => undefined);
}

async function cacheFirst(request: Request, event: LastingEvent): Promise<Response> {
  const response = await lookUp(request.url);
  if (response) return response;
  const fetched = await fetch(request);
  if (OWN.has(request.url) && isFile(fetched)) {
    const copy = fetched.clone();
    event.waitUntil(caches.open(CACHE).then((cache) => cache.put(request.url, copy)));
  }
  return fetched;
}

async function networkFirst(request: Request, address: string, event: LastingEvent): Promise<Response> {
  try {
    const response = await fetch(request);
    if (address === PAGE && response.ok) event.waitUntil(leaveIfReplaced(response.clone()));
    return response;
  } catch {
    return (await lookUp(address)) ?? Response.error();
  }
}

/** A port of 127.0.0.1 serves many sites in its time, and the next must not be haunted by this one. */
async function leaveIfReplaced(page: Response): Promise<void> {
  if (!(await page.text()).includes('<title>Linkwright</title>'))
    await Promise.all([self.registration.unregister(), caches.delete(CACHE)]);
}

/** Only while one page is open, which has just said that it is of this release, and no newer one is arriving. */
async function dropOldReleases(): Promise<void> {
  const cache = await caches.open(CACHE);
  const old = (await cache.keys()).filter(({ url }) => !OWN.has(url));
  const pages = await self.clients.matchAll({ includeUncontrolled: true });
  const { installing, waiting } = self.registration;
  if (installing || waiting || pages.filter(({ url }) => url.startsWith(PAGE)).length > 1) return;
  await Promise.all(old.map((request) => cache.delete(request)));
}
