// System packages. On Debian and its relatives they are installed; elsewhere they are named.
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SetupError, announce, cache, output, run, which } from './shell.js';

/** @param {string} header */
function hasHeader(header) {
  return (
    output('c++', ['-E', '-x', 'c++', '-include', header, '-o', '/dev/null', '/dev/null']) !==
    undefined
  );
}

/** How to tell that each Debian package, or its like, is there. */
const PRESENT = {
  cmake: () => which('cmake'),
  'ninja-build': () => which('ninja'),
  emscripten: () => which('emcc'),
  'g++': () => which('c++'),
  'libglpk-dev': () => hasHeader('glpk.h'),
  'libgtest-dev': () => hasHeader('gtest/gtest-message.h'),
  'nlohmann-json3-dev': () => hasHeader('nlohmann/json_fwd.hpp'),
  'clang-format': () => which('clang-format'),
  'clang-tidy': () => which('clang-tidy'),
  chromium: () => process.env.TARDY_CHROMIUM ?? which('chromium'),
  ccache: () => which('ccache'),
  git: () => which('git'),
};

/** @param {(keyof typeof PRESENT)[]} packages */
export async function ensurePackages(...packages) {
  const missing = packages.filter((name) => !PRESENT[name]());
  if (missing.length === 0) return;
  const names = missing.join(' ');
  const advice = `Please install: ${names}. On Debian: sudo apt-get install ${names}`;
  const asRoot = process.getuid?.() === 0;
  if (!which('apt-get') || (!asRoot && !which('sudo'))) throw new SetupError(advice);

  announce(`Installing ${names} with apt-get`);
  const apt = ['DEBIAN_FRONTEND=noninteractive', 'apt-get'];
  const aptGet = (/** @type {string[]} */ ...args) =>
    asRoot ? run('env', [...apt, ...args]) : run('sudo', ['env', ...apt, ...args]);
  try {
    // One unreachable source fails the update, and the rest may still serve.
    await aptGet('update').catch((error) => announce(error.message));
    await aptGet('install', '--yes', '--no-install-recommends', ...missing);
  } catch (error) {
    throw new SetupError(`${error.message}\n${advice}`);
  }
}

/** @param {string} folder Gets a copy of the system's apt sources, with the type deb-src. */
function writeSourceLists(folder) {
  const parts = '/etc/apt/sources.list.d';
  const lists = existsSync(parts) ? readdirSync(parts).map((name) => join(parts, name)) : [];
  for (const [index, list] of ['/etc/apt/sources.list', ...lists].entries()) {
    const extension = /\.(list|sources)$/.exec(list)?.[0];
    if (!extension || !existsSync(list)) continue;
    const text = readFileSync(list, 'utf8')
      .replace(/^\s*deb-src\s.*$/gm, '')
      .replace(/^\s*deb\s/gm, 'deb-src ')
      .replace(/^Types:.*$/gm, 'Types: deb-src');
    writeFileSync(join(folder, index + extension), text);
  }
}

/**
 * Downloads the upstream tarball of a Debian source package. It uses apt settings of its own, so
 * it needs no privileges and leaves the system's set-up alone.
 * @param {string} name
 * @returns {Promise<string>} The tarball's path.
 */
export async function debianSource(name) {
  const folder = join(cache, 'sources', name);
  const find = () =>
    existsSync(folder)
      ? readdirSync(folder).find((file) => /\.orig\.tar\.[a-z0-9]+$/.test(file))
      : undefined;
  if (!find()) {
    announce(`Fetching the source of ${name} with apt-get`);
    const apt = join(folder, 'apt');
    for (const part of ['sources', 'lists/partial', 'cache'])
      mkdirSync(join(apt, part), { recursive: true });
    writeSourceLists(join(apt, 'sources'));
    const settings = [
      'Dir::Etc::sourcelist=/dev/null',
      `Dir::Etc::sourceparts=${apt}/sources`,
      `Dir::State::lists=${apt}/lists`,
      `Dir::Cache=${apt}/cache`,
    ].flatMap((setting) => ['-o', setting]);
    try {
      await run('apt-get', [...settings, 'update']).catch((error) => announce(error.message));
      await run('apt-get', [...settings, 'source', '--download-only', name], { cwd: folder });
    } catch (error) {
      rmSync(folder, { recursive: true });
      throw error;
    }
    rmSync(apt, { recursive: true });
  }
  const tarball = find();
  if (!tarball) throw new SetupError(`The source package ${name} holds no upstream tarball.`);
  return join(folder, tarball);
}
