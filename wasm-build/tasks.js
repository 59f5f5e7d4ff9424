// The entry point of every npm script. It needs only Node, and sets up the rest.
import { SetupError, run, runTool } from './setup/shell.js';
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
