/** Runs the built command as a user's shell would. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { ROOT, scratchFolder, USER_ENV } from '../support/scratch.js';

export const MAIN = join(ROOT, JSON.parse(readFileSync(join(ROOT, 'package.json'))).bin.tardy);

/** Only C is late, and its weight is 1. */
export const JOBS_CSV = 'name,p,d,w\nA,3,7,2\nB,2,4,5\nC,5,8,1\n';

/** A folder with these files in it, and the ways to run `tardy` there. */
export function workspace(files = {}) {
  const folder = scratchFolder();
  const path = (name) => join(folder, name);
  for (const [name, content] of Object.entries(files)) writeFileSync(path(name), content);

  /** `line` is split at spaces. The process is ended with the test, if it still runs. */
  function start(line, input = '') {
    const child = spawn(process.execPath, [MAIN, ...line.split(' ').filter(Boolean)], {
      cwd: folder,
      env: USER_ENV,
    });
    onTestFinished(() => void child.kill());
    const seen = { stdout: '', stderr: '' };
    for (const stream of Object.keys(seen)) {
      child[stream].setEncoding('utf8').on('data', (text) => (seen[stream] += text));
    }
    child.stdin.on('error', () => undefined).end(input);
    return { child, seen, ended: once(child, 'close').then(([status]) => ({ status, ...seen })) };
  }

  const run = (line, input) => start(line, input).ended;

  /** The standard output of a command that must succeed. */
  async function tardy(line, input) {
    const { status, stdout, stderr } = await run(line, input);
    expect(status, stderr).toBe(0);
    return stdout;
  }

  return { path, start, run, tardy, text: (name) => readFileSync(path(name), 'utf8') };
}
