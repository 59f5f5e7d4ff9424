// Compiles the engine and starts workers, in the way that the platform does it.
import { TardyError } from '../model/error.js';
import { nodeFiles, nodeThreads } from './platform.js';
import type { Reply, Request } from './protocol.js';

export interface WorkerHandle {
  send(request: Request): void;
  /** An idle worker does not keep a Node process alive. */
  setBusy(busy: boolean): void;
  stop(): void;
}

let compiled: Promise<WebAssembly.Module> | undefined;

async function compile(): Promise<WebAssembly.Module> {
  const url = new URL('./generated/tardy.wasm', import.meta.url);
  const files = nodeFiles();
  if (files) return WebAssembly.compile(new Uint8Array(await files.promises.readFile(url)));
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  // Streaming is quicker, but it insists on a media type that some hosts do not send.
  return response.headers.get('content-type') === 'application/wasm'
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

/** Compiled once for all workers. After a failure the next call tries again. */
export function engineModule(): Promise<WebAssembly.Module> {
  compiled ??= compile().catch((error: unknown) => {
    compiled = undefined;
    throw new TardyError(
      'internal',
      `The solver's WebAssembly file did not load (${(error as Error).message}). ` +
        'Check the connection and try again.',
    );
  });
  return compiled;
}

export function spawnWorker(
  onReply: (reply: Reply) => void,
  onDeath: (cause: string) => void,
): WorkerHandle {
  const threads = nodeThreads();
  if (threads) {
    // In a variable, so that a bundler does not copy the script as an asset.
    const script = './worker.js';
    const worker = new threads.Worker(new URL(script, import.meta.url), { execArgv: [] });
    worker.on('message', onReply);
    worker.on('error', (error) => onDeath(error.message));
    worker.on('exit', () => onDeath('it was ended'));
    return {
      send: (request) => worker.postMessage(request),
      setBusy: (busy) => (busy ? worker.ref() : worker.unref()),
      stop: () => void worker.terminate(),
    };
  }
  const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
  worker.onmessage = (event: MessageEvent<Reply>) => onReply(event.data);
  worker.onerror = (event) => {
    event.preventDefault();
    onDeath(event.message || 'its script did not load');
  };
  return {
    send: (request) => worker.postMessage(request),
    setBusy: () => undefined,
    stop: () => worker.terminate(),
  };
}
