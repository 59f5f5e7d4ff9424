/** The instance as a file that `readInstance` reads back the same. */
import { DECLARATION } from '../files/table/declared.js';
import { mentionsTotal, summaryKind } from '../files/table/totals-label.js';
import type { Instance, Job } from '../model/instance.js';
import { formatField, formatTime, type NumberField } from '../units/format.js';
import { asText, toCsv } from './csv.js';

/** One job a line, which keeps a long file easy to read and to compare. */
export function instanceToJson(instance: Instance): string {
  const { jobs, ...rest } = instance;
  const fields = Object.entries({ version: 1, ...rest })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  ${JSON.stringify(key)}: ${JSON.stringify(value)},\n`);
  const lines = jobs.map((job) => `\n    ${JSON.stringify(job)}`);
  return `{\n${fields.join('')}  "jobs": [${lines.join(',')}\n  ]\n}\n`;
}

/** Values are in the user's units. What a table cannot say goes in `#` rows above the header. */
export function instanceToCsv(instance: Instance): string {
  const { jobs, units } = instance;
  const isUsed = (field: keyof Job): boolean => jobs.some((job) => job[field] !== undefined);
  const needed = instance.objective === 'makespan' ? ['p'] : ['p', 'd'];
  const fields = (['name', 'p', 'd', 'w', 'r', 'count'] as const).filter(
    (field) => needed.includes(field) || isUsed(field),
  );
  const numberText = (value: number | undefined, field: NumberField): string =>
    value === undefined ? '' : formatField(value, field, units);
  const rows = jobs.map((job) =>
    fields.map((field) =>
      field === 'name' ? asText(job.name ?? '') : numberText(job[field], field),
    ),
  );
  const settings = settingRows(instance);
  const isPlain = settings.length === 0 && jobs.length > 0 && jobs.every(isPlainJob);
  return toCsv([...(isPlain ? [] : [[DECLARATION, '1'], ...settings]), fields, ...rows]);
}

function settingRows({ objective, machines, forbidden = [], units }: Instance): string[][] {
  const settings = {
    objective: objective === 'weighted-tardy' ? undefined : objective,
    machines: machines === 1 ? undefined : machines,
    'time unit': units?.time?.name,
    'time ticks': units?.time?.per,
    origin: units?.time?.origin,
    'weight unit': units?.weight?.name,
    'weight ticks': units?.weight?.per,
  };
  return [
    ...Object.entries(settings)
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => [`# ${key}`, asText(String(value))]),
    ...forbidden.map((instant) => ['# forbidden', formatTime(instant, units)]),
  ];
}

/** Whether the tidying that other people's tables need would leave this job's name alone. */
function isPlainJob({ name = '' }: Job): boolean {
  const isSummary = summaryKind(name) !== null || mentionsTotal(name);
  return !/^[\s#%/`]|\s$|\p{C}/u.test(name) && name === name.normalize() && !isSummary;
}
