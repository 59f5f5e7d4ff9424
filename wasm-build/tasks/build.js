// The three products: the engine (WebAssembly), the package (SDK and CLI) and the site.
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { emscripten } from '../setup/emscripten.js';
import { wasmGlpk } from '../setup/glpk.js';
import { announce, cache, root, run, runTool } from '../setup/shell.js';
import { fingerprint, sha256, unlessFresh } from '../setup/stamps.js';
import { splitEngine } from './split.js';

const GENERATED = 'web/sdk/engine/generated';
const ENGINE_FILES = ['tardy.js', 'tardy.wasm', 'glpk.wasm'];

export async function installNodePackages() {
  const stamp = join(root, 'node_modules/.tardy-lock');
  const key = fingerprint('package-lock.json');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === key) return;
  announce('Installing npm packages');
  await run('npm', ['ci', '--ignore-scripts', '--include=dev', '--no-dry-run', '--no-global']);
  writeFileSync(stamp, key);
}

/**
 * Compiles the engine, unless the cache has it for these very sources.
 * @param {{ simd: boolean }} variant
 * @returns {Promise<string>} The folder with its files.
 */
export async function compileEngine({ simd }) {
  const compiler = await emscripten();
  const name = simd ? 'wasm' : 'wasm-scalar';
  const settings = ['CMakeLists.txt', 'flags.cmake', 'bindings', 'glpk', 'tasks/split.js'].map(
    (path) => `wasm-build/${path}`,
  );
  const key = sha256(compiler.version, fingerprint('CMakeLists.txt', 'cpp', ...settings));
  const kept = join(cache, name);
  const stamp = join(kept, 'key');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === key) return kept;

  const glpk = await wasmGlpk();
  announce(`Compiling the solvers to WebAssembly${simd ? '' : ' without SIMD'}`);
  const build = join(root, 'build', name);
  await compiler.run('emcmake', [
    ...['cmake', '-GNinja', '-S', root, '-B', build, '--log-level=WARNING'],
    `-DTARDY_SIMD=${simd ? 'ON' : 'OFF'}`,
    `-DGLPK_INCLUDE_DIR=${glpk}`,
    `-DGLPK_LIBRARY=${glpk}/libglpk.a`,
  ]);
  await compiler.run('cmake', ['--build', build]);
  rmSync(stamp, { force: true });
  cpSync(join(build, 'wasm-build/tardy.js'), join(kept, 'tardy.js'));
  const linked = join(build, 'wasm-build/tardy.wasm');
  await splitEngine({ linked, glpk: join(glpk, 'libglpk.a'), folder: kept });
  writeFileSync(stamp, key);
  return kept;
}

export async function buildEngine() {
  const folder = await compileEngine({ simd: true });
  mkdirSync(join(root, GENERATED), { recursive: true });
  for (const file of ENGINE_FILES) cpSync(join(folder, file), join(root, GENERATED, file));
  cpSync(join(root, 'wasm-build/bindings/tardy.d.ts'), join(root, GENERATED, 'tardy.d.ts'));
}

export async function buildPackage() {
  const key = fingerprint(
    'web/sdk',
    'web/cli',
    'package-lock.json',
    'tsconfig.json',
    'tsconfig.package.json',
  );
  await unlessFresh({ name: 'package', key, product: 'dist/cli/main.js' }, async () => {
    announce('Building the SDK and the command');
    for (const part of ['sdk', 'cli'])
      rmSync(join(root, 'dist', part), { recursive: true, force: true });
    cpSync(join(root, GENERATED), join(root, 'dist/sdk/engine/generated'), { recursive: true });
    await runTool('tsc', ['--project', 'tsconfig.package.json', '--noCheck']);
    chmodSync(join(root, 'dist/cli/main.js'), 0o755);
  });
}

export async function buildSite() {
  const files = fingerprint('web', 'package-lock.json', 'vite.config.js', 'LICENSE');
  const key = files + (process.env.TARDY_SOURCE_URL ?? '');
  await unlessFresh({ name: 'site', key, product: 'dist/site/index.html' }, async () => {
    announce('Building the site');
    await runTool('vite', ['build', '--logLevel', 'warn'], {
      env: { ...process.env, NODE_ENV: 'production' },
    });
  });
}

export async function buildAll({ install = true } = {}) {
  if (install) await installNodePackages();
  await buildEngine();
  await buildPackage();
  await buildSite();
}
