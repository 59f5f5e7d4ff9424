/** The schedule as a sheet to take back to work, in the user's units. Machines count from 1. */
import type { Instance } from '../model/instance.js';
import type { Result } from '../model/result.js';
import { parseClock, TIME_UNITS } from '../units/duration-text.js';
import { formatDuration, formatField, formatTime } from '../units/format.js';
import { parseFraction } from '../units/number-text.js';
import { approximate, scale } from '../units/ratio.js';
import { asText, toCsv } from './csv.js';
import { scheduleRows, type ScheduleRow } from './schedule-rows.js';

const SHEET_DECIMALS = 6;

export interface TableColumn {
  header: string;
  /** `text` is a user's own, or a word. The others are numbers, clock times or dates. */
  kind: 'text' | 'number' | 'duration' | 'instant';
}

interface Column extends TableColumn {
  cell(row: ScheduleRow): string;
}

/** The columns and cells of every schedule export. They include the jobs, so a sheet reads back. */
export function scheduleTable(
  instance: Instance,
  result: Pick<Result, 'schedule'>,
): { columns: TableColumn[]; rows: string[][] } {
  const columns = columnsOf(instance);
  return {
    columns: columns.map(({ header, kind }) => ({ header, kind })),
    rows: scheduleRows(instance, result).map((row) => columns.map((column) => column.cell(row))),
  };
}

/** A spreadsheet takes 4/3 for a date and cannot hold -1:20, so those become decimals. */
function sheetTable(instance: Instance, result: Result): ReturnType<typeof scheduleTable> {
  const { columns, rows } = scheduleTable(instance, result);
  const lateness = columns.findIndex(({ header }) => header.startsWith('lateness'));
  const decimal = (cell: string, at: number): string => {
    if (columns[at]?.kind === 'text' || !(at === lateness ? /[/:]/ : /\//).test(cell)) return cell;
    const [, sign = '', size = ''] = /^(-?)(.*)/.exec(cell) ?? [];
    const hours = parseClock(size);
    const value = hours ? scale(hours, 1, TIME_UNITS.h.seconds) : parseFraction(size);
    return value ? sign + Number(approximate(value).toFixed(SHEET_DECIMALS)) : cell;
  };
  return { columns, rows: rows.map((row) => row.map(decimal)) };
}

export function scheduleToCsv(instance: Instance, result: Result): string {
  const { columns, rows } = sheetTable(instance, result);
  const guard = (cell: string, at: number): string =>
    columns[at]?.kind === 'text' ? asText(cell) : cell;
  return toCsv([columns.map(({ header }) => header), ...rows.map((row) => row.map(guard))]);
}

/** The result as the API gives it, in ticks, with `units` and with more said about each run. */
export function scheduleToJson(instance: Instance, result: Result): string {
  const head = JSON.stringify({ ...result, units: instance.units, schedule: undefined }, null, 2);
  const runs = scheduleRows(instance, result).map((row) => `\n    ${JSON.stringify(row)}`);
  return `${head.slice(0, -2)},\n  "schedule": [${runs.join(',')}\n  ]\n}\n`;
}

export async function scheduleToXlsx(
  instance: Instance,
  result: Result,
): Promise<Uint8Array<ArrayBuffer>> {
  const { toWorkbook } = await import('./workbook.js');
  const { columns, rows } = sheetTable(instance, result);
  return toWorkbook('Schedule', columns, rows);
}

function columnsOf({ jobs, units, objective = 'weighted-tardy' }: Instance): Column[] {
  const unit = units?.time?.name ? ` (${units.time.name})` : '';
  const instantUnit = units?.time?.origin ? '' : unit;
  const instant = (name: string, ticks: (row: ScheduleRow) => number): Column => ({
    header: name + instantUnit,
    kind: 'instant',
    cell: (row) => formatTime(ticks(row), units),
  });
  const duration = (name: string, ticks: (row: ScheduleRow) => number): Column => ({
    header: name + unit,
    kind: 'duration',
    cell: (row) => formatDuration(ticks(row), units),
  });
  const hasDueDates = objective !== 'makespan';
  const columns: (Column | false)[] = [
    { header: 'name', kind: 'text', cell: (row) => row.name },
    { header: 'machine', kind: 'number', cell: (row) => String(row.machine + 1) },
    instant('start', (row) => row.start),
    instant('end', (row) => row.end),
    jobs.some(({ count = 1 }) => count !== 1) && {
      header: 'count',
      kind: 'number',
      cell: (row) => String(row.count),
    },
    duration('duration', (row) => jobs[row.job]?.p ?? 0),
    jobs.some(({ r = 0 }) => r !== 0) && instant('release', (row) => jobs[row.job]?.r ?? 0),
    hasDueDates && instant('due', (row) => row.due ?? 0),
    objective === 'weighted-tardy' && {
      header: 'weight',
      kind: 'number',
      cell: (row) => formatField(jobs[row.job]?.w ?? 1, 'w', units),
    },
    hasDueDates && duration('lateness', (row) => row.lateness ?? 0),
    hasDueDates && {
      header: 'status',
      kind: 'text',
      cell: (row) => (row.late ? 'late' : 'on time'),
    },
  ];
  return columns.filter((column) => column !== false);
}
