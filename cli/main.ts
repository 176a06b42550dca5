#!/usr/bin/env node
import { OptionError } from '../compiler/tools.js';
import { readCall } from './call.js';
import { printFailure } from './terminal.js';

// A reader such as `head` may leave early, which is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

try {
  const call = readCall(process.argv.slice(2));
  if (typeof call === 'string') process.stdout.write(call);
  else process.exitCode = (await (await call.command.load()).run(call)) ? 0 : 1;
} catch (error) {
  printFailure(error);
  process.exitCode = error instanceof OptionError ? 2 : 1;
}
