/** AMPL and GMPL data: `param` tables and lists, joined by their job labels. */
import { checkCellCount, checkRowCount } from '../limits.js';
import { listed, quote, refuse, type Reading } from '../reading.js';
import { meaningOf } from '../table/headers.js';
import type { Table } from '../table/table.js';

interface Parameter {
  values: Map<string, string>;
  /** The value of the jobs that have none of their own. */
  fallback: string;
}

const TOKEN = /#.*|\/\*[^]*?(?:\*\/|$)|"[^"]*"?|'[^']*'?|:=|[:;]|[^\s,:;#[\]]+/g;

export function isAmpl(head: string): boolean {
  return /(^|;)[ \t]*param[\s:]/m.test(head) && head.includes(':=');
}

export function readAmpl(text: string, reading: Reading): Table {
  const parameters = new Map<string, Parameter>();
  const labels = new Set<string>();
  const sets: string[][] = [];
  const table: Table = { columns: [], place: () => '', decimal: '.', hasOnlyJobs: true };
  const skipped: string[] = [];
  for (const statement of statementsOf(text)) {
    const split = statement.indexOf(':=');
    if (split < 0) continue;
    const [keyword, ...head] = statement.slice(0, split);
    const body = statement.slice(split + 1);
    if (keyword === 'set') sets.push(body);
    if (keyword !== 'param') continue;
    const defaultAt = head.indexOf('default');
    const fallback = defaultAt < 0 ? '' : (head.splice(defaultAt, 2)[1] ?? '');
    const names = head[0] === ':' ? head.slice(head.lastIndexOf(':') + 1) : head;
    const [name = '', only = ''] = [names[0], body[0]];
    if (names.length === 1 && body.length === 1) {
      if (/^(n|n_?jobs|num_?jobs)$/i.test(name))
        table.announced = { count: Number(only), place: `param ${name}` };
      else if (/^(m|machines|n_?machines|num_?machines)$/.test(name))
        table.settings = { machines: Number(only) };
      else if (/^[pdwr]$/.test(meaningOf(name)?.role ?? '') && meaningOf(name)?.rank === 0) {
        parameters.set(name, { values: new Map(), fallback: only });
      } else skipped.push(name);
    } else if (names.includes(':')) {
      skipped.push(name);
    } else {
      readRows(names, body, fallback, parameters, labels);
    }
  }
  if (skipped.length > 0) reading.warn(`Ignored parameters: ${listed(skipped.map(quote))}.`);
  // A job that the set names and a table leaves out is an error, not one job less.
  const jobSet = sets
    .map((members) => new Set(members))
    .find((members) => [...labels].every((label) => members.has(label)));
  const jobs = [...(labels.size > 0 && jobSet ? jobSet : labels)];
  if (jobs.length === 0) refuse('The AMPL data has no param with a value for each job.');
  checkCellCount(jobs.length * parameters.size);
  table.columns.push({ header: 'name', cells: jobs });
  for (const [header, { values, fallback }] of parameters) {
    table.columns.push({ header, cells: jobs.map((job) => values.get(job) ?? fallback) });
  }
  return { ...table, place: (job) => `job ${quote(jobs[job])}` };
}

function readRows(
  names: string[],
  body: string[],
  fallback: string,
  parameters: Map<string, Parameter>,
  labels: Set<string>,
): void {
  const width = names.length + 1;
  const subject = `The param ${quote(names.join(' '))}`;
  if (body.length % width !== 0) {
    refuse(
      `${subject} has ${body.length} entries, which do not fill rows of a label and ${names.length}. One is missing or extra.`,
    );
  }
  checkRowCount(body.length / width);
  const columns = names.map((name) => {
    const parameter = parameters.get(name) ?? { values: new Map<string, string>(), fallback };
    parameters.set(name, parameter);
    return parameter.values;
  });
  for (let at = 0; at < body.length; at += width) {
    const label = body[at] ?? '';
    labels.add(label);
    columns.forEach((values, column) => {
      const value = body[at + 1 + column] ?? '.';
      if (values.has(label)) refuse(`${subject} has two rows for job ${quote(label)}. Keep one.`);
      if (value !== '.') values.set(label, value);
    });
  }
}

function* statementsOf(text: string): Generator<string[]> {
  let statement: string[] = [];
  let tokens = 0;
  for (const [token] of text.matchAll(TOKEN)) {
    // A token takes about twice the memory of a cell.
    checkCellCount((tokens += 2));
    if (token === ';') {
      yield statement;
      statement = [];
    } else if (!/^(#|\/\*)/.test(token)) statement.push(token.replace(/^["']|["']$/g, ''));
  }
  if (statement.length > 0 && statement[0] !== 'end') {
    refuse(
      `The statement ${quote(statement.slice(0, 8).join(' '))} has no closing ";". The file may be cut short.`,
    );
  }
}
