/** Files in, files out, links, and numbers in the user's own units. */
export { ganttToSvg } from './export/gantt-svg.js';
export { instanceToCsv, instanceToJson } from './export/instance-files.js';
export { jobColour } from './export/job-colour.js';
export { panelToCsv, panelToLatex } from './export/panel-files.js';
export {
  scheduleTable,
  scheduleToCsv,
  scheduleToJson,
  scheduleToXlsx,
} from './export/schedule-files.js';
export { describeResult } from './export/summary.js';
export { scheduleRows, type ScheduleRow } from './export/schedule-rows.js';
export { checkSize as checkFileSize, MAX_FILE_BYTES } from './files/limits.js';
export { previewFile, readInstance } from './files/read.js';
export { COLUMN_ROLES, FILE_FORMATS } from './files/types.js';
export type {
  ColumnRole,
  FileFormat,
  FileInput,
  FilePreview,
  PreviewColumn,
  Question,
  ReadOptions,
  ReadResult,
} from './files/types.js';
export { decodeLink, encodeLink, isLink, linkWarning, MAX_LINK_LENGTH } from './link/link.js';
export type { LinkState } from './link/payload.js';
export {
  formatDuration,
  formatField,
  formatObjective,
  formatTime,
  formatWeight,
  objectiveUnit,
  type NumberField,
} from './units/format.js';
export { parseField, rescale, withField, type ParsedField } from './units/parse.js';
