import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { defineConfig, type Plugin } from 'vite';
import { licencePlugins, LICENCES } from './scripts/bundling.ts';
import { declarations } from './scripts/declarations.ts';

const LIBRARY = 'src/index.ts';

const KERNELS = ['manifold-3d/manifold.wasm', 'replicad-opencascadejs/wasm', 'rhino3dm/rhino3dm.wasm'];

/** Each kernel looks for its wasm beside its own code, and a build for Node leaves such files behind. */
const wasm: Plugin = {
  name: 'wasm',
  async generateBundle() {
    for (const url of KERNELS.map((kernel) => new URL(import.meta.resolve(kernel))))
      this.emitFile({ type: 'asset', fileName: basename(url.pathname), source: await readFile(url) });
  },
};

/** The command and the library, which share their chunks. All is bundled, so the package has no dependencies. */
export default defineConfig({
  plugins: [wasm, declarations(LIBRARY), licencePlugins().complete],
  publicDir: false,
  // The build that the studio uses. The one for Node needs its streams, which the library must do without.
  resolve: { alias: { papaparse: 'papaparse/papaparse.min.js' } },
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: 'dist/cli',
    target: 'node20',
    license: { fileName: LICENCES },
    rolldownOptions: {
      input: { linkwright: 'src/cli/linkwright.ts', index: LIBRARY },
      // rhino3dm names ws for sockets, which it never opens.
      external: ['ws'],
      // The polyfill would put node:module into a chunk that the library takes to a browser.
      output: { chunkFileNames: '[name]-[hash].js', polyfillRequire: false },
    },
  },
});
