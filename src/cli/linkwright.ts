#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { run } from './run';

// A reader that has seen enough, such as `head`, closes the pipe. That is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  process.stderr.write(`Cannot write the output: ${error.message}\n`);
  process.exit(2);
});

// Calling process.exit instead would cut off output that a pipe has yet to take.
process.exitCode = await run(process.argv.slice(2), {
  print: (text) => process.stdout.write(text),
  tell: (message) => process.stderr.write(`${message}\n`),
  studioFolder: fileURLToPath(new URL('../studio', import.meta.url)),
});
