/* The library's .d.ts files. Each is made from its own source alone, which takes a moment where tsc takes a minute. */
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { posix } from 'node:path';
import type * as TypeScript from 'typescript';
import type { Plugin } from 'vite';

const IMPORT = /(?<=\bfrom ')[^']+(?=';$)/gm;

/** Emits into `types/` the declarations of `entry` and of all that they refer to. */
export function declarations(entry: string): Plugin {
  return {
    name: 'declarations',
    async generateBundle() {
      const files = new Set([entry]);
      for (const file of files) {
        const source = declare(file, await readFile(file, 'utf8')).replace(IMPORT, (path) => {
          if (!path.startsWith('.'))
            this.error(`The types of ${file} need ${path}, which users do not have.`);
          files.add(posix.join(posix.dirname(file), `${path}.ts`));
          // A project that resolves modules as Node does needs the extension.
          return `${path}.js`;
        });
        const name = posix.relative(posix.dirname(entry), file).replace(/\.ts$/, '.d.ts');
        this.emitFile({ type: 'asset', fileName: `types/${name}`, source });
      }
    },
  };
}

function declare(fileName: string, source: string): string {
  // An import would have Node scan all of the compiler for its exports first.
  const ts = createRequire(import.meta.url)('typescript') as typeof TypeScript;
  const { outputText, diagnostics = [] } = ts.transpileDeclaration(source, {
    fileName,
    reportDiagnostics: true,
  });
  const faults = diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  if (faults.length > 0) throw new Error(`${fileName}: ${faults.join('\n')}`);
  return outputText;
}
