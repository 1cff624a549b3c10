import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Relative addresses let the built site run from any sub-path of a static host.
  base: './',
  plugins: [react()],
  // manifold imports node:module, but only when it runs in Node.
  worker: { format: 'es', rolldownOptions: { external: ['node:module'] } },
  // Without the worker entries a cold dev server finds their imports late and reloads the page.
  optimizeDeps: { entries: ['index.html', 'workers/*.worker.ts'] },
  build: { outDir: 'dist/studio', license: { fileName: 'licenses.md' }, chunkSizeWarningLimit: 2000 },
  test: { include: ['{src,workers,bench}/**/*.test.ts'], testTimeout: 60_000 },
});
