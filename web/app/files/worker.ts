import { messageOf } from '../ui/text.js';
import { TASKS, type Tasks } from './tasks.js';

onmessage = async ({ data }: MessageEvent<{ task: keyof Tasks; args: unknown[] }>) => {
  try {
    const run = TASKS[data.task] as (...args: unknown[]) => Promise<unknown>;
    postMessage({ value: await run(...data.args) });
  } catch (error) {
    postMessage({ error: messageOf(error) });
  }
};
