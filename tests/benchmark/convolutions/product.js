// The polynomial product against one on Debian's KISS FFT. KISS FFT gets its tables and buffers
// before the clock starts, and our product makes its own in every call.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { emscripten } from '../../../wasm-build/setup/emscripten.js';
import { root, run, which } from '../../../wasm-build/setup/shell.js';
import { debianSource } from '../../../wasm-build/setup/system.js';
import { loadEngine } from '../../support/engine.js';
import { duration, figure, geometricMean } from '../measure.js';
import { timeOf } from './sweep.js';

const TARGET = 'the same coefficients, and twice as fast (geometric mean)';

async function compileRace() {
  const compiler = await emscripten();
  const build = join(root, 'build/product-race');
  const kiss = join(build, 'kissfft');
  mkdirSync(kiss, { recursive: true });
  const tarball = await debianSource('kissfft');
  await run('tar', ['-xf', tarball, '-C', kiss, '--strip-components=1', '--no-same-owner']);
  const project = fileURLToPath(new URL('race', import.meta.url));
  await compiler.run('emcmake', [
    ...['cmake', '-GNinja', '-S', project, '-B', build, '--log-level=WARNING'],
    `-DKISS=${kiss}`,
  ]);
  await compiler.run('cmake', ['--build', build]);
  return loadEngine(build);
}

/** Each side pads to a size that suits it, so powers of two alone would flatter ours. */
function sizesUpTo(bits) {
  const sizes = [];
  for (let power = 2 ** 8; power < 2 ** bits; power *= 4) {
    sizes.push(...[1, 1.125, 1.375, 1.625, 2, 2.5, 3, 3.5].map((factor) => factor * power));
  }
  return [...sizes, 2 ** bits];
}

export async function productRow(quick) {
  const bits = quick ? 16 : 20;
  const work = `The polynomial product against KISS FFT, operands of 2^8 to 2^${bits} terms`;
  if (!which('apt-get')) {
    return { work, target: TARGET, measured: 'not run: it needs apt-get', met: null };
  }
  const race = await compileRace();
  race._prepare(4000);
  for (const method of [race._by_library, race._by_kiss]) await timeOf(method, 100);

  const ratios = [];
  for (const size of sizesUpTo(bits)) {
    race._prepare(size);
    const ours = await timeOf(race._by_library);
    const theirs = await timeOf(race._by_kiss);
    if (!race._products_agree()) throw new Error(`The products of ${size} terms differ.`);
    console.error(`  ${size} terms: ${duration(ours)} against ${duration(theirs)}`);
    ratios.push(theirs / ours);
  }
  const [least, most] = [Math.min(...ratios), Math.max(...ratios)];
  return {
    work,
    target: TARGET,
    measured: `${figure(geometricMean(ratios))} times over ${ratios.length} sizes (from ${figure(least)} to ${figure(most)})`,
    met: geometricMean(ratios) >= 2,
  };
}
