// GLPK for WebAssembly: fetched, verified, and built once for each compiler and set of flags.
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { emscripten } from './emscripten.js';
import { SetupError, announce, cache, root, run, which } from './shell.js';
import { fingerprint, sha256 } from './stamps.js';
import { debianSource } from './system.js';

const RELEASE = 'https://ftp.gnu.org/gnu/glpk/glpk-5.0.tar.gz';
const SHA256 = '4a1013eebb50f728fc601bdd833b0b2870333c3b3e5a816eeba921d95bec6f15';
const ADVICE = `Download ${RELEASE} and set TARDY_GLPK_TARBALL to its path.`;

/** @param {string} path */
function isGenuine(path) {
  return existsSync(path) && sha256(readFileSync(path)) === SHA256;
}

async function download() {
  const path = join(cache, 'glpk-5.0.tar.gz');
  if (isGenuine(path)) return path;
  if (which('apt-get')) {
    const packaged = await debianSource('glpk').catch((error) => announce(error.message));
    if (packaged && isGenuine(packaged)) return packaged;
  }
  announce(`Downloading ${RELEASE}`);
  const response = await fetch(RELEASE).catch(() => undefined);
  if (!response?.ok) throw new SetupError(`GLPK's source could not be fetched. ${ADVICE}`);
  writeFileSync(path, new Uint8Array(await response.arrayBuffer()));
  return path;
}

/** @returns {Promise<string>} A folder with libglpk.a and glpk.h. */
export async function wasmGlpk() {
  const compiler = await emscripten();
  const key = sha256(SHA256, compiler.version, fingerprint('wasm-build/glpk')).slice(0, 16);
  const folder = join(cache, `glpk-${key}`);
  if (existsSync(folder)) return folder;

  mkdirSync(cache, { recursive: true });
  const tarball = process.env.TARDY_GLPK_TARBALL ?? (await download());
  if (!isGenuine(tarball)) {
    throw new SetupError(`${tarball} is not GLPK 5.0: its SHA-256 must be ${SHA256}. ${ADVICE}`);
  }
  announce(`Building GLPK for WebAssembly, once, into ${folder}`);
  const work = mkdtempSync(join(cache, 'unfinished-'));
  try {
    await run('tar', ['-xzf', tarball, '-C', work, '--strip-components=1', '--no-same-owner']);
    const build = join(work, 'build');
    const project = join(root, 'wasm-build/glpk');
    await compiler.run('emcmake', [
      'cmake',
      '-GNinja',
      '-S',
      project,
      '-B',
      build,
      `-DGLPK=${work}`,
    ]);
    await compiler.run('cmake', ['--build', build]);
    const product = join(work, 'product');
    cpSync(join(build, 'libglpk.a'), join(product, 'libglpk.a'));
    cpSync(join(work, 'src/glpk.h'), join(product, 'glpk.h'));
    if (!existsSync(folder)) renameSync(product, folder);
  } finally {
    rmSync(work, { recursive: true });
  }
  return folder;
}
