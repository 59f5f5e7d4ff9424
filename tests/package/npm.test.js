import { spawn } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../support/host.js';
import { ROOT, USER_ENV, runIn, scratchFolder } from '../support/scratch.js';

const INSTALL_MS = 900_000;
const VITE = join(ROOT, 'node_modules/vite/bin/vite.js');
const INSTANCE = '{ "jobs": [{ "p": 3, "d": 4, "w": 2 }, { "p": 2, "d": 4, "w": 5 }] }';
const SOLVE = `import { createSolver } from 'tardy-lab';
const solver = await createSolver();
const { objective } = await solver.solve(${INSTANCE}, { algorithm: 'milp-due-time' });`;

const scratch = scratchFolder();

async function tarball() {
  const listing = await runIn(ROOT, 'npm', 'pack', '--json', '--pack-destination', scratch);
  return join(scratch, JSON.parse(listing)[0].filename);
}

/** A repository with the working tree as it is now, and nothing built. */
async function gitUrl() {
  const copy = join(scratch, 'repository');
  const made = ['.git', 'node_modules', 'build', 'dist', 'web/sdk/engine/generated'].map((path) =>
    join(ROOT, path),
  );
  cpSync(ROOT, copy, { recursive: true, filter: (path) => !made.includes(path) });
  await runIn(copy, 'git', 'init', '--quiet');
  await runIn(copy, 'git', 'add', '.');
  await runIn(
    copy,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    'commit',
    '--no-gpg-sign',
    '-qm',
    'Copy',
  );
  return `git+${pathToFileURL(copy)}`;
}

/** Starts a server that ends with the test, and gives the address that it prints. */
function serve(cwd, program, ...args) {
  const child = spawn(program, args, { cwd, env: { ...USER_ENV, NO_COLOR: '1' }, detached: true });
  onTestFinished(() => child.exitCode === null && process.kill(-child.pid));
  return new Promise((resolve, reject) => {
    let printed = '';
    child.stdout.on('data', (chunk) => {
      printed += chunk;
      const address = /http:\/\/\S+(?=\s)/.exec(printed);
      if (address) resolve(address[0]);
    });
    child.on('exit', () => reject(new Error(`The server ended: ${printed}`)));
  });
}

async function textAt(address, selector) {
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(address);
  return page.locator(selector).textContent({ timeout: 60_000 });
}

describe.each([
  ['a tarball', tarball],
  ['a git URL', gitUrl],
])('installed in an empty folder from %s', (_, source) => {
  const app = join(scratch, source.name);

  beforeAll(async () => {
    mkdirSync(app);
    const files = {
      'package.json': '{ "name": "app", "private": true, "type": "module" }',
      'jobs.json': INSTANCE,
      'script.js': `${SOLVE}\nconsole.log(objective);`,
      'typed.ts': `${SOLVE}\nexport const value: number = objective;`,
      'index.html':
        '<!doctype html><title>App</title><script type="module" src="/main.js"></script>',
      'main.js': `${SOLVE}\ndocument.body.innerHTML = '<output>' + objective + '</output>';`,
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(app, name), text);
    await runIn(app, 'npm', 'install', '--prefer-offline', '--no-audit', await source());
  }, INSTALL_MS);

  test('the command solves', async () => {
    const printed = await runIn(app, 'npx', '--no', 'tardy', 'solve', 'jobs.json', '--json');
    expect(JSON.parse(printed)).toMatchObject({ status: 'optimal', objective: 2 });
  });

  test('the command serves the playground', async () => {
    const address = await serve(app, 'npx', '--no', 'tardy', 'serve', '--port', '0');
    expect(await textAt(address, '[data-testid=objective]')).toMatch(/^\d+$/);
  });

  test('a script imports it, with types and without React, and ends by itself', async () => {
    expect(await runIn(app, 'node', 'script.js')).toBe('2\n');
    expect(existsSync(join(app, 'node_modules/react'))).toBe(false);
    const settings = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022'];
    await runIn(app, join(ROOT, 'node_modules/.bin/tsc'), ...settings, 'typed.ts');
  });

  test('a new Vite app uses it in development', async () => {
    expect(await textAt(await serve(app, 'node', VITE, '--host', '127.0.0.1'), 'output')).toBe('2');
  });

  test('a new Vite app uses it in a production build', async () => {
    await runIn(app, 'node', VITE, 'build');
    const address = await serve(app, 'node', VITE, 'preview', '--host', '127.0.0.1');
    expect(await textAt(address, 'output')).toBe('2');
  });
});
