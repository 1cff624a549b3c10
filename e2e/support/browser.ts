/* Finds a Chromium for the browser tests and the benchmarks. Nothing is downloaded. */
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';
import type { LaunchOptions } from '@playwright/test';

const PROGRAMS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

/** The studio must work offline, so every request that would leave this computer fails. */
const OFFLINE = '--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1 , EXCLUDE localhost';

/** For the Chromium named by LINKWRIGHT_CHROMIUM, else one on PATH, else the one in @sparticuz/chromium. */
export async function launchOptions(): Promise<LaunchOptions> {
  const executablePath = chosenChromium() ?? chromiumOnPath();
  return { args: [OFFLINE], ...(executablePath ? { executablePath } : await packagedChromium()) };
}

function chosenChromium(): string | undefined {
  const path = process.env.LINKWRIGHT_CHROMIUM;
  if (path && !existsSync(path)) throw new Error(`LINKWRIGHT_CHROMIUM is ${path}, which does not exist.`);
  return path || undefined;
}

function chromiumOnPath(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return PROGRAMS.flatMap((program) => folders.map((folder) => join(folder, program))).find(existsSync);
}

/** The package's own `args` are left out: they ask for a single process, which dies with its first page. */
async function packagedChromium(): Promise<LaunchOptions> {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chromium is on PATH. Set LINKWRIGHT_CHROMIUM to the path of Chromium or Chrome.');
  }
  const { default: chromium } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  const LD_LIBRARY_PATH = [process.env.LD_LIBRARY_PATH, packagedLibraries()].filter(Boolean).join(delimiter);
  return { executablePath, env: { ...process.env, LD_LIBRARY_PATH } };
}

/** A bare system lacks libnss3 and its kin. The package has copies, but unpacks them only on AWS Lambda. */
function packagedLibraries(): string {
  const packaged = new URL('../../node_modules/@sparticuz/chromium/bin/', import.meta.url);
  const libraries = fileURLToPath(new URL('lib', packaged));
  if (!existsSync(libraries)) {
    const input = brotliDecompressSync(readFileSync(new URL('al2023.tar.br', packaged)));
    execFileSync('tar', ['-x', '-f', '-'], { cwd: packaged, input });
  }
  return libraries;
}
