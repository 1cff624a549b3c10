import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

// manifold imports node:module, but only when it runs in Node.
const rolldownOptions = { external: ['node:module'] };

export default defineConfig({
  // Relative addresses let the built site run from any sub-path of a static host.
  base: './',
  plugins: [react()],
  worker: { format: 'es', rolldownOptions },
  // Without the worker entries a cold dev server finds their imports late and reloads the page.
  optimizeDeps: { entries: ['index.html', 'workers/*.worker.ts'] },
  build: {
    outDir: 'dist/studio',
    license: { fileName: 'licenses.md' },
    chunkSizeWarningLimit: 2000,
    rolldownOptions,
  },
  test: { include: ['{src,workers,bench}/**/*.test.ts'], testTimeout: 60_000 },
});
