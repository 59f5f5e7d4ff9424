import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadEngine as load } from '../../dist/sdk/engine/load.js';

const BUILT = fileURLToPath(new URL('../../dist/sdk/engine/generated', import.meta.url));

/** The engine in this thread, without the SDK around it, so that its heap can be watched. */
export async function loadEngine(folder = BUILT) {
  const source = readFileSync(join(folder, 'tardy.js'), 'utf8').replaceAll(
    'import.meta.url',
    '"file:///"',
  );
  const { default: create } = await import(`data:text/javascript,${encodeURIComponent(source)}`);
  const module = await WebAssembly.compile(readFileSync(join(folder, 'tardy.wasm')));
  return load(create, module, () => readFileSync(join(folder, 'glpk.wasm')));
}

export function settings(algorithm) {
  return { algorithm, timeLimitMs: 60_000, memoryLimitMb: 1024, convolution: 0 };
}
