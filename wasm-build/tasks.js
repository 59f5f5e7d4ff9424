// The entry point of every npm script. It needs only Node, and sets up the rest.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { SetupError, announce, root, run, runTool } from './setup/shell.js';
import { ensurePackages } from './setup/system.js';
import { format, lint } from './tasks/lint.js';
import { testNative } from './tasks/native.js';
import { buildAll, buildEngine, buildPackage, installNodePackages } from './tasks/build.js';

const [task = '', ...args] = process.argv.slice(2);
const attached = { stdio: /** @type {const} */ ('inherit') };

/** @type {Record<string, () => Promise<void>>} */
const TASKS = {
  build: buildAll,
  engine: buildEngine,
  package: buildPackage,
  async start() {
    await buildAll();
    await run(process.execPath, ['dist/cli/main.js', 'serve', ...args], attached);
  },
  async dev() {
    await installNodePackages();
    await buildEngine();
    await runTool('vite', args, attached);
  },
  async prepare() {
    // npm has just installed the packages itself, unless this is a pack in a fresh checkout.
    await buildAll({ install: !existsSync(join(root, 'node_modules/vite')) });
  },
  async format() {
    await installNodePackages();
    await format();
  },
  async lint() {
    await installNodePackages();
    await buildEngine();
    await lint();
  },
  async test() {
    await buildAll();
    await lint();
    await testNative();
    await ensurePackages('chromium', 'git');
    announce('Testing the SDK, the command, the package and the page');
    await runTool('vitest', ['run', ...args], attached);
  },
  async benchmark() {
    await buildAll();
    await run(process.execPath, ['tests/benchmark/main.js', ...args], attached);
  },
};

try {
  await TASKS[task]();
} catch (error) {
  if (!(error instanceof SetupError)) throw error;
  console.error(`\n${error.message}`);
  process.exitCode = 1;
}
