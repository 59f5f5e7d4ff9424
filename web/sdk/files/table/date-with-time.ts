import { DATE_ORDERS, parseDate } from '../../units/date-text.js';
import { parseTimeOfDay } from '../../units/duration-text.js';
import type { ColumnRole } from '../types.js';
import type { Column } from './table.js';

/** One column from a "due date" and a "due time", or null if the two are not such a pair. */
export function dateWithTime(role: ColumnRole, ...pair: (Column | undefined)[]): Column | null {
  if (role !== 'd' && role !== 'r') return null;
  const firstOf = (column: Column | undefined): string => String(column?.cells.find(Boolean) ?? '');
  const times = pair.find((column) => parseTimeOfDay(firstOf(column)));
  const days = pair.find((column) =>
    DATE_ORDERS.some((order) => parseDate(firstOf(column), order)?.hasTime === false),
  );
  if (!times || !days) return null;
  const cells = days.cells.map((day, job) => day && `${day} ${times.cells[job] ?? ''}`.trim());
  return { header: days.header, cells };
}
