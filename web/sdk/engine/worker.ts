// The worker: it runs one engine call at a time, in a browser or in Node.
import createModule from './generated/tardy.js';
import { nodeThreads } from './platform.js';
import type { Engine, Outcome, Reply, Report, Request } from './protocol.js';

type Module = Record<keyof Engine, (...args: unknown[]) => Outcome> & { HEAPU8: Uint8Array };

/** A WebAssembly heap never shrinks, so only a new worker gives this much memory back. */
const RETIRE_ABOVE_BYTES = 512 * 2 ** 20;

const parent = nodeThreads()?.parentPort;
let engine: Module | undefined;

function send(reply: Reply): void {
  if (parent) parent.postMessage(reply);
  else postMessage(reply);
}

function report(best: Report['best'], fraction: number): void {
  send({ report: { best, fraction } });
}

function load(module: WebAssembly.Module): Promise<Module> {
  return new Promise((resolve, reject) => {
    createModule({
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(module, imports).then(receive).catch(reject);
        return {};
      },
      print: () => undefined,
      printErr: () => undefined,
    }).then((loaded) => resolve(loaded as Module), reject);
  });
}

function describeCrash(error: unknown): Outcome {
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
      engine = await load(request.module);
      return send({ value: null, retire: false });
    }
    if (!engine) throw new Error('the engine is not loaded');
    const solving = request.method === 'solve';
    const outcome = engine[request.method](...request.args, ...(solving ? [report] : []));
    send({ ...outcome, retire: solving && engine.HEAPU8.length > RETIRE_ABOVE_BYTES });
  } catch (error) {
    send({ ...describeCrash(error), retire: true });
  }
}

if (parent) parent.on('message', handle);
else addEventListener('message', (event: MessageEvent<Request>) => void handle(event.data));
