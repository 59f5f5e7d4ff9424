import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** A folder that is deleted after the test file. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'tardy-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** What a user's shell would have: none of the variables of the npm script or of Vitest. */
export const USER_ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|command|config_local_prefix)|NODE_ENV$|VITEST)/.test(name),
  ),
);

/** Runs a program and gives its output. It rejects if the program fails. */
export async function runIn(cwd, program, ...args) {
  const { stdout } = await promisify(execFile)(program, args, {
    cwd,
    env: USER_ENV,
    maxBuffer: 1 << 26,
  });
  return stdout;
}
