// clang-tidy over all C++. It is slow, so a file that passed is skipped until it, or a header that
// it includes, changes.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { emscripten } from '../setup/emscripten.js';
import { SetupError, announce, cache, output, root, run } from '../setup/shell.js';
import { fingerprint, sha256 } from '../setup/stamps.js';
import { NATIVE_BUILD, configureNative } from './native.js';

/**
 * @param {string} file
 * @param {Set<string>} found Gets the file and every project header that it reaches.
 */
function withHeaders(file, found = new Set()) {
  if (found.has(file)) return found;
  found.add(file);
  for (const [, name] of readFileSync(join(root, file), 'utf8').matchAll(/^#include "(.+)"/gm)) {
    const candidates = [dirname(file), 'cpp', 'tests/cpp'].map((folder) => join(folder, name));
    const header = candidates.find((path) => existsSync(join(root, path)));
    if (header) withHeaders(header, found);
  }
  return found;
}

/** @param {string} file */
function compileArguments(file) {
  if (file.startsWith('tests/package')) return ['--', '-std=c++20', '-Icpp'];
  if (!file.startsWith('wasm-build')) return ['-p', NATIVE_BUILD];
  const sysroot = join(output('em-config', ['CACHE'])?.trim() ?? '', 'sysroot');
  const headers = ['include/c++/v1', 'include/compat'].map(
    (path) => `-isystem${join(sysroot, path)}`,
  );
  return [
    '--',
    '-std=c++20',
    '-Icpp',
    '--target=wasm32-unknown-emscripten',
    `--sysroot=${sysroot}`,
    ...headers,
  ];
}

/** @param {string[]} sources */
export async function tidy(sources) {
  const passed = join(cache, 'tidy-passed');
  mkdirSync(passed, { recursive: true });
  const version = output('clang-tidy', ['--version']) ?? '';
  const stampOf = (/** @type {string} */ file) =>
    join(passed, sha256(version, fingerprint('.clang-tidy', ...withHeaders(file))));
  const queue = sources
    .map((file) => ({ file, stamp: stampOf(file) }))
    .filter(({ stamp }) => !existsSync(stamp));
  announce(`clang-tidy: ${queue.length} of ${sources.length} files are new or changed`);
  if (queue.length === 0) return;
  await configureNative();
  await emscripten();

  const total = queue.length;
  /** @type {string[]} */
  const failed = [];
  async function work() {
    for (let next = queue.pop(); next; next = queue.pop()) {
      const { file, stamp } = next;
      console.error(`[${total - queue.length}/${total}] ${file}`);
      await run('clang-tidy', [
        '--quiet',
        '--extra-arg=-fno-caret-diagnostics',
        file,
        ...compileArguments(file),
      ]).then(
        () => writeFileSync(stamp, ''),
        () => failed.push(file),
      );
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (failed.length > 0) throw new SetupError(`clang-tidy found faults in ${failed.join(', ')}`);
}
