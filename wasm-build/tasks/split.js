// Moves GLPK's functions out of the linked engine into a file of their own, so that a first visit
// does without them. web/sdk/engine/load.ts brings them back when one is first called.
import { join } from 'node:path';
import { SetupError, output, run } from '../setup/shell.js';

const FEATURES = [
  ...['simd', 'bulk-memory', 'exception-handling', 'sign-ext', 'nontrapping-float-to-int'],
  ...['mutable-globals', 'multivalue', 'reference-types'],
].map((feature) => `--enable-${feature}`);

/** The optimiser inlines much of GLPK into the functions that call it, which all have this name. */
const GLPK_CALLER = 'milp::Problem::guarded';

/**
 * @param {string} program
 * @param {string[]} args
 * @returns {string[]} The first word of each line that it prints.
 */
function namesFrom(program, args) {
  const printed = output(program, args);
  if (printed === undefined) throw new SetupError(`${program} could not list ${args.at(-1)}.`);
  return printed.match(/(?<=^\s*)\S+/gm) ?? [];
}

/**
 * Writes tardy.wasm and glpk.wasm.
 * @param {{ linked: string, glpk: string, folder: string }} paths The engine with its functions'
 *   names, GLPK's archive, and where to write.
 */
export async function splitEngine({ linked, glpk, folder }) {
  const binaryen = join(output('em-config', ['BINARYEN_ROOT'])?.trim() ?? '', 'bin');
  const ofGlpk = new Set(namesFrom('emnm', ['--defined-only', '-j', glpk]));
  const moved = namesFrom(join(binaryen, 'wasm-opt'), [...FEATURES, '--nm', linked]).filter(
    (name) => ofGlpk.has(name) || name.includes(GLPK_CALLER),
  );
  await run(join(binaryen, 'wasm-split'), [
    ...[linked, ...FEATURES, '--export-prefix=%', `--split-funcs=${moved.join(',')}`],
    ...['-o1', join(folder, 'tardy.wasm'), '-o2', join(folder, 'glpk.wasm')],
  ]);
}
