/** The work on files that would hold up the page. It runs in a worker: see `background.ts`. */
import {
  ganttToSvg,
  generateInstance,
  instanceToCsv,
  instanceToJson,
  previewFile,
  scheduleToCsv,
  scheduleToJson,
  scheduleToXlsx,
  type ReadOptions,
  type Result,
} from 'tardy-lab';
import { pack, unpack, type PackedInstance } from '../storage/packed.js';

const INSTANCE_WRITERS = { json: instanceToJson, csv: instanceToCsv };
const SCHEDULE_WRITERS = {
  csv: scheduleToCsv,
  xlsx: scheduleToXlsx,
  json: scheduleToJson,
  svg: ganttToSvg,
};

export const TASKS = {
  async preview(input: Blob, options: ReadOptions) {
    const { instance, ...preview } = await previewFile(input, options);
    return { ...preview, packed: instance && pack(instance) };
  },
  async generate(...request: Parameters<typeof generateInstance>) {
    return pack(generateInstance(...request));
  },
  async writeInstance(format: keyof typeof INSTANCE_WRITERS, packed: PackedInstance) {
    return new Blob([INSTANCE_WRITERS[format](await unpack(packed))]);
  },
  async writeSchedule(
    format: keyof typeof SCHEDULE_WRITERS,
    packed: PackedInstance,
    result: Result,
  ) {
    return new Blob([await SCHEDULE_WRITERS[format](await unpack(packed), result)]);
  },
};

export type Tasks = typeof TASKS;
export type Preview = Awaited<ReturnType<Tasks['preview']>>;
