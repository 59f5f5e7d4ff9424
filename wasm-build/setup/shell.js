// Paths, and running other programs.
import { spawn, spawnSync } from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** What is slow to make and the same for every checkout. It is always safe to delete. */
export const cache =
  process.env.TARDY_CACHE ??
  join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'tardy-lab');

/** A failure whose message says all there is to say. */
export class SetupError extends Error {}

/** @param {string} message */
export function announce(message) {
  console.error(`▸ ${message}`);
}

/**
 * @param {string} program
 * @returns {string | undefined} Its path, if it is on PATH.
 */
export function which(program) {
  for (const folder of (process.env.PATH ?? '').split(delimiter)) {
    try {
      accessSync(join(folder, program), constants.X_OK);
      return join(folder, program);
    } catch {
      continue;
    }
  }
  return undefined;
}

/**
 * Runs a program in the project's folder. Its output goes to standard error, which keeps the
 * output of `npm pack` clean.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 * @returns {Promise<void>}
 */
export function run(program, args, options = {}) {
  return new Promise((resolve, reject) => {
    const fail = (/** @type {string} */ why) =>
      reject(new SetupError(`${[program, ...args].join(' ').slice(0, 200)} ${why}`));
    spawn(program, args, { cwd: root, stdio: ['inherit', 2, 2], ...options })
      .on('error', (error) => fail(`did not start: ${error.message}`))
      .on('exit', (code, signal) => (code === 0 ? resolve() : fail(`failed (${code ?? signal}).`)));
  });
}

/**
 * Runs the command of an installed npm package.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} [options]
 */
export function runTool(command, args, options) {
  return run(join(root, 'node_modules/.bin', command), args, options);
}

/**
 * @param {string} program
 * @param {string[]} args
 * @returns {string | undefined} What it prints, if it succeeds.
 */
export function output(program, args) {
  const result = spawnSync(program, args, { cwd: root, encoding: 'utf8', maxBuffer: 1 << 28 });
  return result.status === 0 ? result.stdout : undefined;
}
