import { announce, run, runTool } from '../setup/shell.js';
import { filesIn } from '../setup/stamps.js';
import { ensurePackages } from '../setup/system.js';
import { tidy } from './tidy.js';

function cppFiles() {
  return filesIn('cpp', 'tests', 'wasm-build').filter((file) => /\.(c|cpp|hpp)$/.test(file));
}

export async function format() {
  await ensurePackages('clang-format');
  await run('clang-format', ['-i', ...cppFiles()]);
  await runTool('prettier', ['--write', '--log-level=warn', '.']);
}

/** The type checker needs the engine to be built. */
export async function lint() {
  await ensurePackages('clang-format', 'clang-tidy');
  announce('clang-format, Prettier, ESLint and the type checker');
  await run('clang-format', ['--dry-run', '--Werror', ...cppFiles()]);
  await runTool('prettier', ['--check', '--log-level=warn', '.']);
  await Promise.all([runTool('eslint', ['--max-warnings=0', '.']), runTool('tsc', [])]);
  await tidy(cppFiles().filter((file) => file.endsWith('.cpp')));
}
