import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { defineConfig, type Plugin } from 'vite';
import { licencePlugins, LICENCES } from './scripts/bundling.ts';

const KERNELS = ['manifold-3d/manifold.wasm', 'replicad-opencascadejs/wasm', 'rhino3dm/rhino3dm.wasm'];

/** Each kernel looks for its wasm beside its own code, and a build for Node leaves such files behind. */
const wasm: Plugin = {
  name: 'wasm',
  async generateBundle() {
    for (const url of KERNELS.map((kernel) => new URL(import.meta.resolve(kernel))))
      this.emitFile({ type: 'asset', fileName: basename(url.pathname), source: await readFile(url) });
  },
};

/** The command with its libraries bundled, so that the installed package has no dependencies. */
export default defineConfig({
  plugins: [wasm, licencePlugins().complete],
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/linkwright.ts',
    outDir: 'dist/cli',
    target: 'node20',
    license: { fileName: LICENCES },
    // rhino3dm names ws for sockets, which it never opens.
    rolldownOptions: { external: ['ws'], output: { chunkFileNames: '[name]-[hash].js' } },
  },
});
