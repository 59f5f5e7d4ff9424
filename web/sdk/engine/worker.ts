// The worker: it runs one engine call at a time, in a browser or in Node.
import createModule from './generated/tardy.js';
import { loadEngine } from './load.js';
import { nodeFiles, nodeThreads } from './platform.js';
import type { Engine, Outcome, Reply, Report, Request } from './protocol.js';

type Module = Record<keyof Engine, (...args: unknown[]) => Outcome> & { HEAPU8: Uint8Array };

/** A WebAssembly heap never shrinks, so only a new worker gives this much memory back. */
const RETIRE_ABOVE_BYTES = 512 * 2 ** 20;

const parent = nodeThreads()?.parentPort;
let engine: Module | undefined;
/** Kept apart, since on its way out through C++ an error may turn into a bare abort. */
let glpkFailure: string | undefined;

function send(reply: Reply): void {
  if (parent) parent.postMessage(reply);
  else postMessage(reply);
}

function report(best: Report['best'], fraction: number): void {
  send({ report: { best, fraction } });
}

function readGlpk(): BufferSource {
  const url = new URL('./generated/glpk.wasm', import.meta.url);
  try {
    const files = nodeFiles();
    if (files) return new Uint8Array(files.readFileSync(url));
    const request = new XMLHttpRequest();
    request.open('GET', url, false);
    request.responseType = 'arraybuffer';
    request.send();
    if (request.status !== 200) throw new Error(`the server answered ${request.status}`);
    if (!WebAssembly.validate(request.response)) throw new Error('it is damaged');
    return request.response;
  } catch (error) {
    glpkFailure = (error as Error).message;
    throw error;
  }
}

function describeCrash(error: unknown): Outcome {
  if (glpkFailure !== undefined) {
    const message = `GLPK's WebAssembly file did not load (${glpkFailure}). Check the connection and try again.`;
    return { error: { code: 'internal', message } };
  }
  const detail = error instanceof Error ? error.message : String(error);
  if (/call stack|too much recursion/i.test(detail)) {
    const message = 'The solver ran out of stack. Use a smaller instance or another algorithm.';
    return { error: { code: 'too-large', message } };
  }
  if (/out of memory|OOM|allocation failed/i.test(detail)) {
    const message = 'This device ran out of memory. Use a smaller instance or a lower limit.';
    return { error: { code: 'too-large', message } };
  }
  return { error: { code: 'internal', message: `The solver crashed (${detail}). Try again.` } };
}

async function handle(request: Request): Promise<void> {
  try {
    if ('module' in request) {
      engine = (await loadEngine(createModule, request.module, readGlpk)) as Module;
      return send({ value: null, retire: false });
    }
    if (!engine) throw new Error('the engine is not loaded');
    const solving = request.method === 'solve';
    const outcome = engine[request.method](...request.args, ...(solving ? [report] : []));
    if (glpkFailure !== undefined) throw new Error(glpkFailure);
    send({ ...outcome, retire: solving && engine.HEAPU8.length > RETIRE_ABOVE_BYTES });
  } catch (error) {
    send({ ...describeCrash(error), retire: true });
  }
}

if (parent) parent.on('message', handle);
else addEventListener('message', (event: MessageEvent<Request>) => void handle(event.data));
