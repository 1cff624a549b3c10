import { once } from 'node:events';
import { readFile, realpath } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, extname, join, sep } from 'node:path';
import { policyFor } from './security-policy';

const LOOPBACK = '127.0.0.1';

const MEDIA_TYPES: Partial<Record<string, string>> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.ico': 'image/x-icon',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.md': 'text/markdown; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
  '.webmanifest': 'application/manifest+json',
  '.woff2': 'font/woff2',
};

/** Serves the files inside a folder to this computer alone. Resolves to the address once it is listening. */
export async function serveFolder(folder: string, port: number, signal?: AbortSignal): Promise<string> {
  const root = await realpath(folder);
  const server = createServer((request, response) => void answer(root, request, response));
  await once(server.listen({ host: LOOPBACK, port, signal }), 'listening');
  const bound = server.address() as AddressInfo;
  return `http://${bound.address}:${bound.port}/`;
}

async function answer(
  root: string,
  { method, url = '/' }: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (method !== 'GET' && method !== 'HEAD') {
    response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    return;
  }
  const file = await fileAt(root, url);
  if (!file) {
    response.writeHead(404, { 'Content-Type': 'text/plain' }).end('There is no such file in the studio.\n');
    return;
  }
  response.writeHead(200, {
    'Content-Type': MEDIA_TYPES[extname(file.path)] ?? 'application/octet-stream',
    'Content-Length': file.bytes.length,
    'Cache-Control': 'no-cache',
    'Content-Security-Policy': policyFor(basename(file.path)),
    'Referrer-Policy': 'no-referrer',
    'X-Content-Type-Options': 'nosniff',
  });
  response.end(file.bytes);
}

/** Undefined for an address that is malformed, names no file, or leads out of the root by dots or links. */
async function fileAt(root: string, url: string): Promise<{ path: string; bytes: Buffer } | undefined> {
  try {
    const name = decodeURIComponent(url.split('?')[0]);
    const path = await realpath(join(root, name.endsWith('/') ? `${name}index.html` : name));
    return path.startsWith(root + sep) ? { path, bytes: await readFile(path) } : undefined;
  } catch {
    return undefined;
  }
}
