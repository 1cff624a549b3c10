import { readFile } from 'node:fs/promises';
import { defineConfig, type Plugin } from 'vite';

/** manifold looks for its wasm beside its own code, and a build for Node leaves such files behind. */
const manifoldWasm: Plugin = {
  name: 'manifold-wasm',
  async generateBundle() {
    const source = await readFile(new URL(import.meta.resolve('manifold-3d/manifold.wasm')));
    this.emitFile({ type: 'asset', fileName: 'manifold.wasm', source });
  },
};

/** The command with its libraries bundled, so that the installed package has no dependencies. */
export default defineConfig({
  plugins: [manifoldWasm],
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/linkwright.ts',
    outDir: 'dist/cli',
    target: 'node20',
    license: { fileName: 'licenses.md' },
    rolldownOptions: { output: { chunkFileNames: '[name]-[hash].js' } },
  },
});
