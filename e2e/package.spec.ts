/* The package as a user gets it: packed, then installed in a folder far from the checkout. */
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';

const POSES = 'x,y,z,roll,pitch,yaw\n-80,0,60,0,0,0\n0,70,110,40,20,60\n80,0,70,10,60,150\n';

let folder;
const inFolder = (command) => execSync(command, { cwd: folder, encoding: 'utf8', stdio: 'pipe' });

test.beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'linkwright-'));
  execSync(`npm pack --ignore-scripts --pack-destination "${folder}"`, { stdio: 'pipe' });
  const [tarball] = readdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  writeFileSync(join(folder, 'poses.csv'), POSES);
  inFolder(`npm install --offline --no-audit --no-fund ./${tarball}`);
});

test.afterAll(() => rmSync(folder, { recursive: true }));

test('the installed command solves a design and exports it with its bundled libraries', () => {
  expect(JSON.parse(inFolder('npx --no linkwright solve poses.csv')).joints).toHaveLength(4);
  for (const format of ['dh', 'glb', 'stl'])
    inFolder(`npx --no linkwright export poses.csv --format ${format} --out parts`);
  expect(readdirSync(join(folder, 'parts'))).toHaveLength(1 + 1 + 4);
});

test('the installed command serves the studio', async ({ page }) => {
  const server = spawn(process.execPath, ['node_modules/linkwright/dist/cli/linkwright.js', '--port', '0'], {
    cwd: folder,
  });
  try {
    const [address] = await once(server.stdout, 'data');
    await page.goto(String(address).trim());
    await expect(page.getByRole('status').filter({ hasText: /6R loop|Bennett linkage/ })).toBeVisible();
  } finally {
    server.kill();
  }
});
