import { delimiter } from 'node:path';
import { output, run } from './shell.js';
import { ensurePackages } from './system.js';

/**
 * Installs Emscripten if it is missing.
 * @returns {Promise<{ version: string, run: (program: string, args: string[]) => Promise<void> }>}
 *   `run` starts emcc, emcmake or a build that calls them.
 */
export async function emscripten() {
  await ensurePackages('emscripten', 'cmake', 'ninja-build');
  // Debian's emcc looks for its own JavaScript dependencies on NODE_PATH.
  const NODE_PATH = [process.env.NODE_PATH, '/usr/share/nodejs'].filter(Boolean).join(delimiter);
  const env = { ...process.env, NODE_PATH };
  return {
    version: output('emcc', ['-dumpversion'])?.trim() ?? 'unknown',
    run: (program, args) => run(program, args, { env }),
  };
}
