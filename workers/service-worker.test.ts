import { afterAll, beforeEach, expect, it, vi } from 'vitest';

const SITE = 'https://studio.test/tools/linkwright/';

/** What the host serves, by path; nothing while the line is down. */
let hosted;
const cached = new Map<string, Response>();
const openPages = [];
const unregister = vi.fn();

beforeEach(() => {
  cached.clear();
  openPages.splice(0, Infinity, { url: SITE });
  unregister.mockClear();
});
afterAll(() => vi.unstubAllGlobals());

const urlOf = (request) => request.url ?? request;

vi.stubGlobal('fetch', async (request) => {
  if (!hosted) throw new TypeError('Failed to fetch');
  const text = hosted[urlOf(request).slice(SITE.length)];
  return new Response(text, { status: text ? 200 : 404 });
});
vi.stubGlobal('caches', {
  match: async (address) => cached.get(address)?.clone(),
  delete: async () => cached.clear(),
  open: async () => ({
    keys: async () => [...cached.keys()].map((url) => ({ url })),
    put: async (address, response) => cached.set(address, response),
    delete: async ({ url }) => cached.delete(url),
  }),
});

/** Publishes a release and starts its service worker. */
async function release(name) {
  const [script, panel, kernel] = ['index.js', 'panel.js', 'kernel.wasm'].map(
    (file) => `assets/${name}-${file}`,
  );
  hosted = { '': `<title>Linkwright</title>${script}`, [script]: name, [panel]: name, [kernel]: name };
  const listeners = {};
  vi.stubGlobal('RELEASE', { script, files: [script, panel], kernels: [kernel] });
  vi.stubGlobal('self', {
    registration: { scope: SITE, unregister },
    clients: { matchAll: async () => openPages },
    skipWaiting: async () => {},
    addEventListener: (type, listener) => (listeners[type] = listener),
  });
  vi.resetModules();
  await import('./service-worker');

  async function send(type, fields) {
    const work = [];
    let answer: Promise<Response> | undefined;
    listeners[type]({
      ...fields,
      waitUntil: (more) => work.push(more),
      respondWith: (own) => (answer = own),
    });
    const response = await answer;
    await Promise.all(work);
    return response;
  }
  return {
    install: () => send('install'),
    report: (from, installed) =>
      send('message', { data: { script: `${SITE}assets/${from}-index.js`, installed } }),
    get: async (path) => (await send('fetch', { request: new Request(SITE + path) }))?.text(),
  };
}

it('serves the page and its chunks offline, and a kernel once it has been used', async () => {
  const worker = await release('a');
  await worker.install();
  expect(cached.has(`${SITE}assets/a-kernel.wasm`)).toBe(false);
  await worker.get('assets/a-kernel.wasm');
  hosted = undefined;
  expect(await worker.get('index.html?from=mail#design')).toContain('a-index.js');
  expect([await worker.get('assets/a-panel.js'), await worker.get('assets/a-kernel.wasm')]).toEqual([
    'a',
    'a',
  ]);
  expect(await worker.get('another-site.html')).toBeUndefined();
});

it('stores the kernels of an installed app', async () => {
  await (await release('a')).report('a', true);
  expect(cached.has(`${SITE}assets/a-kernel.wasm`)).toBe(true);
});

it('keeps an old release for as long as a page of it may be open', async () => {
  await (await release('a')).install();
  const worker = await release('b');
  await worker.install();
  await worker.report('a');
  openPages.push({ url: SITE });
  await worker.report('b');
  expect(await worker.get('assets/a-panel.js')).toBe('a');
  openPages.pop();
  await worker.report('b');
  expect([...cached.keys()].sort()).toEqual([SITE, `${SITE}assets/b-index.js`, `${SITE}assets/b-panel.js`]);
});

it('stays with the old release when the new one arrives in part', async () => {
  const old = await release('a');
  await old.install();
  const worker = await release('b');
  delete hosted['assets/b-panel.js'];
  await expect(worker.install()).rejects.toThrow('b-panel.js is missing');
  expect(await old.get('')).toContain('b-index.js');
  hosted = undefined;
  expect(await old.get('')).toContain('a-index.js');
});

it('makes way for another site at its address', async () => {
  const worker = await release('a');
  await worker.install();
  hosted = { '': '<title>Notes</title>' };
  expect(await worker.get('')).toBe('<title>Notes</title>');
  expect([unregister.mock.calls.length, cached.size]).toEqual([1, 0]);
});
