#!/usr/bin/env node
/** The `tardy` command. Exit status: 0 on success, 2 for a fault in the request, 1 otherwise. */
import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { TardyError } from '../sdk/index.js';
import { addAlgorithms } from './algorithms.js';
import { addConvert } from './convert.js';
import { addGenerate } from './generate.js';
import { addLink } from './link.js';
import { addServe } from './serve.js';
import { addSolve } from './solve.js';
import { printable } from './terminal.js';

const { version } = createRequire(import.meta.url)('../../package.json') as { version: string };

const program = new Command('tardy')
  .description('Exact deadline scheduling, with the same solvers as the playground.')
  .version(version)
  .showHelpAfterError('Add --help for the usage.')
  .exitOverride();
for (const add of [addSolve, addLink, addAlgorithms, addGenerate, addConvert, addServe])
  add(program);

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may leave early. Files are still written.
  if (error.code === 'EPIPE') return;
  console.error(`error: standard output cannot be written (${error.code}).`);
  process.exitCode = 1;
});

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = report(error);
}

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  const code = error instanceof TardyError ? error.code : 'internal';
  const message = error instanceof Error ? error.message : String(error);
  console.error(`error (${code}): ${message.split('\n').map(printable).join('\n')}`);
  return code === 'internal' ? 1 : 2;
}
