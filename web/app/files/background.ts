import type { Tasks } from './tasks.js';

/** Runs one task in a worker of its own, which gives all its memory back when it ends. */
export async function inBackground<Name extends keyof Tasks>(
  task: Name,
  args: Parameters<Tasks[Name]>,
  signal?: AbortSignal,
): Promise<Awaited<ReturnType<Tasks[Name]>>> {
  type Value = Awaited<ReturnType<Tasks[Name]>>;
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  try {
    return await new Promise<Value>((resolve, reject) => {
      worker.onmessage = ({ data }: MessageEvent<{ value: Value; error?: string }>) =>
        data.error === undefined ? resolve(data.value) : reject(new Error(data.error));
      worker.onerror = (event) => {
        event.preventDefault();
        reject(new Error('The code for files did not load. Check your connection and try again.'));
      };
      signal?.addEventListener('abort', () => reject(new Error('Cancelled.')));
      worker.postMessage({ task, args });
    });
  } finally {
    worker.terminate();
  }
}
