/* Runs every check, also after one has failed, and ends with the verdicts and the test runners' own counts. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { stripVTControlCharacters } from 'node:util';

/** The checks of a stage run side by side. Each of the first stage keeps about one core busy, and the tests all. */
const STAGES = [['lint', 'typecheck', 'format', 'layers'], ['test:unit'], ['test:browser']];

/** The closing lines of vitest and of Playwright. */
const COUNTS = /^ +((Test Files|Tests|Errors) +\d.*|\d+ (passed|failed|flaky|skipped|did not run).*)$/gm;

async function run(check: string): Promise<{ passed: boolean; counts: string[] }> {
  const child = spawn(`npm run ${check}`, { shell: true, stdio: ['ignore', 'pipe', 'inherit'] });
  let output = '';
  child.stdout.setEncoding('utf8').on('data', (text: string) => {
    output += text;
    process.stdout.write(text);
  });
  await once(child, 'close');
  return { passed: child.exitCode === 0, counts: stripVTControlCharacters(output).match(COUNTS) ?? [] };
}

const summary = [''];
for (const checks of STAGES) {
  for (const [index, { passed, counts }] of (await Promise.all(checks.map(run))).entries()) {
    summary.push(`${passed ? '✓' : '✗'} ${checks[index]}`, ...counts);
    if (!passed) process.exitCode = 1;
  }
}
console.log(summary.join('\n'));
