/** Decides what each column of a table holds, and asks where the file does not say. */
import { listed, quote, refuse, type Reading } from '../reading.js';
import { COLUMN_ROLES, type ColumnRole } from '../types.js';
import { dateWithTime } from './date-with-time.js';
import { LOOSE, meaningOf } from './headers.js';
import { isValue, type Column, type Table } from './table.js';

export type Fields = Partial<Record<Exclude<ColumnRole, '_'>, Column>>;

export const ROLE_NOUNS = {
  name: 'name',
  p: 'processing time',
  d: 'due date',
  w: 'weight',
  r: 'release date',
  count: 'count',
};

const PREVIEW_ROWS = 8;
/** The usual orders of unlabelled numbers, by how many there are. */
const USUAL_ORDERS: ColumnRole[][] = [[], ['p'], ['p', 'd'], ['p', 'd', 'w'], ['p', 'r', 'd', 'w']];

export function givenRoles(reading: Reading): ColumnRole[] | undefined {
  return reading
    .given('columns')
    ?.split(/\s*,\s*|\s+/)
    .map(
      (name) =>
        COLUMN_ROLES.find((role) => role === (name.toLowerCase() || '_')) ??
        refuse(
          `In the columns, ${quote(name)} is unknown. Use name, p, d, w, r, count, or _ to skip.`,
        ),
    );
}

export function assignRoles(table: Table, reading: Reading): Fields {
  const { columns } = table;
  let roles = columns.flatMap((column) => column.role ?? []);
  if (roles.length === 0) roles = chooseRoles(table, reading);
  const fields: Fields = {};
  for (const [at, role] of roles.entries()) {
    if (role === '_') continue;
    fields[role] = !fields[role]
      ? columns[at]
      : (dateWithTime(role, fields[role], columns[at]) ??
        refuse(`Two columns are marked as ${role}. Keep one, and skip the other.`));
  }
  const missing = missingRole(roles, table, reading);
  if (missing) {
    const way = missing === 'd' ? ', or choose the objective makespan, which needs none' : '';
    refuse(`The file has no ${ROLE_NOUNS[missing]}s. Add a column headed ${missing}${way}.`);
  }
  return fields;
}

function chooseRoles(table: Table, reading: Reading): ColumnRole[] {
  const { columns } = table;
  const given = givenRoles(reading);
  const { roles, doubt } = given ? { roles: given, doubt: null } : fromHeaders(table, reading);
  showColumns(columns, roles, reading);
  if (roles.length !== columns.length) {
    refuse(
      `The columns name ${roles.length} fields (${roles.join(',')}), and the file has ` +
        `${columns.length}: ${firstJob(table)}. Name each one, with _ for any to skip.`,
    );
  }
  if (doubt) {
    const value = roles.slice(0, 40).join(',');
    reading.ask({ option: 'columns', label: 'Columns', text: doubt, choices: [], value });
  } else if (!given) warnOfGuesses(columns, roles, reading);
  return roles;
}

function fromHeaders(
  table: Table,
  reading: Reading,
): { roles: ColumnRole[]; doubt: string | null } {
  const { columns } = table;
  const meanings = columns.map((column) => meaningOf(column.header));
  const roles = columns.map((): ColumnRole => '_');
  let doubt: string | null = null;
  for (const role of COLUMN_ROLES) {
    const rivals = meanings
      .flatMap((meaning, at) => (meaning?.role === role ? [{ at, rank: meaning.rank }] : []))
      // A "priority" of high and low is no weight.
      .filter(({ at, rank }) => role === 'name' || rank < LOOSE || holdsValues(columns[at]))
      .sort((a, b) => a.rank - b.rank);
    const [best, second] = rivals;
    if (best) roles[best.at] = role;
    if (!best || second?.rank !== best.rank || role === 'name') continue;
    if (dateWithTime(role, columns[best.at], columns[second.at])) {
      roles[second.at] = role;
    } else {
      const [one, other] = [best, second].map(({ at }) => quote(columns[at]?.header));
      doubt = `Both ${one} and ${other} could be the ${ROLE_NOUNS[role as 'p']}.`;
    }
  }
  const isUnlabelled = columns.every((column) => column.header === '');
  if (!isUnlabelled && !roles.includes('name') && columns[0]?.header === '') roles[0] = 'name';

  const missing = missingRole(roles, table, reading);
  const spare = columns.flatMap((column, at) =>
    roles[at] === '_' && holdsValues(column) ? [at] : [],
  );
  if (!missing || spare.length === 0) return { roles, doubt };
  suggest(roles, spare, columns);
  const headers = listed(columns.map((column) => quote(column.header)));
  return {
    roles,
    doubt: isUnlabelled
      ? `The file has unlabelled columns: ${firstJob(table)}.`
      : `The file has no ${ROLE_NOUNS[missing]}s under a known header. Its headers are ${headers}.`,
  };
}

function missingRole(roles: ColumnRole[], table: Table, reading: Reading): 'p' | 'd' | null {
  const objective = reading.options.objective ?? (table.declared ?? table.settings)?.objective;
  if (!roles.includes('p')) return 'p';
  return roles.includes('d') || objective === 'makespan' ? null : 'd';
}

function suggest(roles: ColumnRole[], spare: number[], columns: Column[]): void {
  const start = Number(columns[0]?.cells[0]);
  const isNumbering = (column: Column | undefined): boolean =>
    start <= 1 &&
    spare.length > 2 &&
    Boolean(column?.cells.every((cell, at) => Number(cell) === start + at));
  if (!roles.includes('name') && roles[0] === '_' && (spare[0] !== 0 || isNumbering(columns[0]))) {
    roles[0] = 'name';
  }
  const free = spare.filter((at) => roles[at] === '_');
  const order = roles.some((role) => role !== '_' && role !== 'name')
    ? (['p', 'd'] as const).filter((role) => !roles.includes(role))
    : (USUAL_ORDERS[Math.min(free.length, 4)] ?? []);
  free.forEach((at, position) => (roles[at] = order[position] ?? '_'));
}

function holdsValues(column: Column | undefined): boolean {
  const cells = column?.cells.slice(0, 50) ?? [];
  return cells.length === 0 || cells.some((cell) => isValue(cell) || /^\d/.test(String(cell)));
}

function firstJob({ columns, place }: Table): string {
  return `${place(0)} reads ${listed(
    columns.map(({ cells }) => quote(cells[0] ?? '')),
    8,
  )}`;
}

function showColumns(columns: Column[], roles: ColumnRole[], { preview }: Reading): void {
  preview.columns = columns.map(({ header }, at) => ({ header, role: roles[at] ?? '_' }));
  preview.rowCount = columns[0]?.cells.length ?? 0;
  preview.rows = Array.from({ length: Math.min(PREVIEW_ROWS, preview.rowCount) }, (_, job) =>
    columns.map(({ cells }) => String(cells[job])),
  );
}

function warnOfGuesses(columns: Column[], roles: ColumnRole[], reading: Reading): void {
  const ignored: string[] = [];
  columns.forEach(({ header, cells }, at) => {
    const role = roles[at] ?? '_';
    if (role === '_') {
      if (header || cells.some((cell) => cell !== '')) {
        ignored.push(header ? quote(header) : `number ${at + 1} (no header)`);
      }
    } else if (role !== 'name' && meaningOf(header)?.rank === LOOSE) {
      const sense = role === 'w' ? ', so a larger number matters more' : '';
      reading.warn(`The column ${quote(header)} was read as the ${ROLE_NOUNS[role]}${sense}.`);
    }
  });
  if (ignored.length > 0) {
    reading.warn(`Ignored ${ignored.length > 1 ? 'columns' : 'column'}: ${listed(ignored, 12)}.`);
  }
}
