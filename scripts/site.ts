/* What the build adds to the studio to make a site of it: the security policy and the service worker. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Plugin, type Rolldown } from 'vite';
import type { Release } from '../workers/release';

/** Bytes. Open CASCADE and rhino3dm are above it; manifold, which every printed part needs, is below. */
const LARGE_KERNEL = 1_000_000;

/** The page is stored by its folder's address, and every browser that runs the studio takes KaTeX's woff2. */
const NOT_STORED = /\.(html|md|ttf|woff)$/;

/** Only in the build: the dev server needs inline scripts and styles. */
export function securityPolicy(policy: string): Plugin {
  return {
    name: 'security-policy',
    apply: 'build',
    transformIndexHtml: () => [
      {
        tag: 'meta',
        attrs: { 'http-equiv': 'Content-Security-Policy', content: policy },
        injectTo: 'head-prepend',
      },
    ],
  };
}

export function serviceWorker(entry: string): Plugin {
  return {
    name: 'service-worker',
    apply: 'build',
    async writeBundle({ dir }, bundle) {
      const { root, publicDir } = this.environment.config;
      const publicFiles = readdirSync(publicDir).sort();
      const contents = publicFiles.map((name) => readFileSync(join(publicDir, name)));
      await build({
        root,
        configFile: false,
        logLevel: 'warn',
        publicDir: false,
        define: { RELEASE: JSON.stringify(releaseOf(bundle, publicFiles)) },
        build: {
          outDir: dir,
          emptyOutDir: false,
          lib: { entry, formats: ['iife'], name: 'serviceWorker', fileName: () => 'service-worker.js' },
          // A browser updates when these bytes change, and the names of the public files hold no hash.
          rolldownOptions: { output: { postBanner: `// ${hashOf(contents)}` } },
        },
      });
    },
  };
}

const hashOf = (contents: readonly Buffer[]): string =>
  createHash('sha256').update(Buffer.concat(contents)).digest('hex');

function releaseOf(bundle: Rolldown.OutputBundle, publicFiles: readonly string[]): Release {
  const built = Object.values(bundle).filter(({ fileName }) => !NOT_STORED.test(fileName));
  const script = built.find((file) => file.type === 'chunk' && file.isEntry)?.fileName;
  if (!script) throw new Error('The build has no entry script.');
  const kernels = built
    .filter((file) => file.type === 'asset' && file.source.length > LARGE_KERNEL)
    .map(({ fileName }) => fileName)
    .filter((name) => name.endsWith('.wasm'));
  const files = built.map(({ fileName }) => fileName).filter((name) => !kernels.includes(name));
  return { script, files: [...publicFiles, ...files.sort()], kernels: kernels.sort() };
}
