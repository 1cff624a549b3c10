import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../design/input-error';
import { usageError } from '../arguments';
import { attempt } from '../attempt';
import type { Command, Host } from '../command';
import { serveFolder } from '../static-server';

/** Browsers keep the autosaved design by address, so the port should be the same every time. */
const DEFAULT_PORT = 4646;
const HIGHEST_PORT = 65_535;

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' };

export const serveCommand: Command = {
  usage: '[serve] [--port N] [--open]',
  summary: 'Serve the studio on 127.0.0.1 and print its address',
  takesFile: false,
  options: {
    port: { value: 'N', help: `The port, ${DEFAULT_PORT} unless given; 0 picks a free one` },
    open: { help: 'Open the studio in the default browser' },
  },
  async run({ options }, host): Promise<void> {
    const port = readPort(options.get('port') ?? String(DEFAULT_PORT));
    if (!existsSync(join(host.studioFolder, 'index.html'))) {
      throw new InputError(`There is no built studio in ${host.studioFolder}. Run npm run build.`);
    }
    const address = await attempt(`serve on port ${port}`, () =>
      serveFolder(host.studioFolder, port, host.signal),
    );
    host.print(`${address}\n`);
    host.tell('The studio is running at that address. Press Ctrl+C to stop it.');
    if (options.has('open')) openBrowser(address, host);
  },
};

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  throw usageError(serveCommand, `--port must be a whole number from 0 to ${HIGHEST_PORT}, not "${text}".`);
}

function openBrowser(address: string, { tell }: Host): void {
  spawn(OPENERS[process.platform] ?? 'xdg-open', [address], { stdio: 'ignore', detached: true })
    .on('error', () => tell('No browser could be started. Open the address in yours.'))
    .unref();
}
