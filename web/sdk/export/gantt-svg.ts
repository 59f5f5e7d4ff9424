import { TardyError } from '../model/error.js';
import type { Instance } from '../model/instance.js';
import type { Result } from '../model/result.js';

export function ganttToSvg(instance: Instance, result: Result): string {
  throw new TardyError('internal', `No chart yet: ${instance.jobs.length}, ${result.status}`);
}
