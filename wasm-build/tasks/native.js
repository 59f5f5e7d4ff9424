// The native build, with sanitizers, and its GoogleTest suite.
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { announce, root, run, which } from '../setup/shell.js';
import { ensurePackages } from '../setup/system.js';

export const NATIVE_BUILD = join(root, 'build/native');

/** With ccache, checkouts share their objects. */
const env = { ...process.env, CCACHE_BASEDIR: root, CCACHE_NOHASHDIR: '1' };

export async function configureNative() {
  await ensurePackages('g++', 'cmake', 'ninja-build');
  await ensurePackages('libglpk-dev', 'libgtest-dev', 'nlohmann-json3-dev');
  await ensurePackages('ccache').catch(() => announce('Going on without ccache'));
  await run('cmake', [
    ...['-GNinja', '-S', root, '-B', NATIVE_BUILD, '--log-level=WARNING'],
    ...['-DTARDY_TESTS=ON', '-DTARDY_SANITIZE=ON', '-DCMAKE_CXX_FLAGS=-O1'],
    `-DCMAKE_CXX_COMPILER_LAUNCHER=${which('ccache') ?? ''}`,
  ]);
}

export async function testNative() {
  await configureNative();
  announce('Building the C++ tests with ASan and UBSan');
  await run('cmake', ['--build', NATIVE_BUILD], { env });
  announce('Running the C++ tests');
  const shards = Math.min(availableParallelism(), 8);
  const runShard = (/** @type {unknown} */ _, /** @type {number} */ shard) =>
    run(join(NATIVE_BUILD, 'tardy_tests'), ['--gtest_brief=1'], {
      env: { ...env, GTEST_TOTAL_SHARDS: `${shards}`, GTEST_SHARD_INDEX: `${shard}` },
    });
  await Promise.all(Array.from({ length: shards }, runShard));
}
