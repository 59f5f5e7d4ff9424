import fc from 'fast-check';
import { previewFile, readInstance, TardyError, validateInstance } from 'tardy-lab';
import { expect, it } from 'vitest';
import { canonical, sample, SEED, workbook } from './support.js';

const HEADERS = {
  name: ['name', 'Job', 'order id', 'Tâche'],
  p: ['p', 'PT', 'duration', 'processing_time', 'Dauer'],
  d: ['d', 'deadline', 'due date', 'Échéance'],
  w: ['w', 'weight', 'Peso'],
  r: ['r', 'release date', 'readyTime'],
};
const ENCODINGS = {
  text: (text) => text,
  utf8: (text) => Buffer.from(text),
  bom: (text) => Buffer.from(`\ufeff${text}`),
  utf16: (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  utf16be: (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  latin1: (text) => Buffer.from(text, 'latin1'),
};

const ticks = fc.oneof(fc.nat(30), fc.nat(20_000));
const anyJobs = fc.array(
  fc.record({
    name: fc.constantFrom('A', 'Müller', 'Job 7', '12', 'x, y', 'a;b', 'd', 'big "red" box'),
    p: ticks,
    d: ticks,
    w: ticks,
    r: ticks,
  }),
  { minLength: 1, maxLength: 12 },
);
const anyStyle = fc.record({
  headers: fc.record(
    Object.fromEntries(
      Object.entries(HEADERS).map(([key, names]) => [key, fc.constantFrom(...names)]),
    ),
  ),
  order: fc.shuffledSubarray(Object.keys(HEADERS), { minLength: 5 }),
  separator: fc.constantFrom(',', ', ', ';', '\t', ' | ', '   ', 'xlsx'),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  encoding: fc.constantFrom(...Object.keys(ENCODINGS)),
  mark: fc.constantFrom('.', ','),
  ...Object.fromEntries(
    [
      'decimals',
      'upper',
      'title',
      'blank',
      'extra',
      'totals',
      'sideways',
      'quoteAll',
      'lastLineEnd',
    ].map((key) => [key, fc.boolean()]),
  ),
});

function write(jobs, style) {
  const { order, separator } = style;
  const cell = (value, field) => {
    if (!style.decimals || field === 'name' || field === 'w') return value;
    return separator === 'xlsx' ? value / 100 : (value / 100).toFixed(2).replace('.', style.mark);
  };
  const sum = (field) => jobs.reduce((total, job) => total + job[field], 0);
  const totals = { name: 'Total', p: sum('p'), d: sum('d'), w: sum('w'), r: sum('r') };
  let rows = [
    order.map((field) => (style.upper ? style.headers[field].toUpperCase() : style.headers[field])),
    ...[...jobs, ...(style.totals ? [totals] : [])].map((job) =>
      order.map((field) => cell(job[field], field)),
    ),
  ];
  if (style.extra) rows = rows.map((row, at) => [...row, at === 0 ? 'customer' : 'Acme']);
  if (style.sideways) rows = rows[0].map((_, at) => rows.map((row) => row[at]));
  if (style.blank) rows.splice(2, 0, []);
  if (style.title) rows.unshift(['Plan for week 2'], []);
  if (separator === 'xlsx') return workbook({ Orders: rows });

  const mark = separator.trim() || (separator === '\t' ? '\t' : null);
  const quoted = (text) =>
    mark && (style.quoteAll || text.includes(mark) || text.includes('"'))
      ? `"${text.replaceAll('"', '""')}"`
      : text;
  const lines = rows.map((row) => row.map((value) => quoted(String(value))).join(separator));
  return ENCODINGS[style.encoding](
    lines.join(style.lineEnd) + (style.lastLineEnd ? style.lineEnd : ''),
  );
}

it('reads the same jobs from any encoding, separator and layout', () =>
  fc.assert(
    fc.asyncProperty(anyJobs, anyStyle, async (jobs, style) => {
      const read = canonical((await readInstance(write(jobs, style))).instance);
      const factor = style.decimals ? 100 / read.time.per : 1;
      expect(
        read.jobs.map(({ name, p, d, w, r }) => ({
          name,
          p: p * factor,
          d: d * factor,
          w,
          r: r * factor,
        })),
      ).toEqual(jobs);
    }),
    { seed: SEED, numRuns: 1500 },
  ));

const ORIGINALS = [
  ...[
    'instance-v1.json',
    'instance-v1.csv',
    'two-jobs.job',
    'two-jobs.dat',
    'two-knapsacks.csv',
  ].map((name) => [sample(name), {}]),
  [sample('orders.csv'), { origin: '2026-01-05T08:00' }],
  [
    Buffer.from('[{"id": 1, "duration": 1.5, "deadline": "4"}, {"duration": 2, "deadline": 3}]'),
    {},
  ],
  [Buffer.from('2\n3 7\n2 4\n'), { columns: 'p,d' }],
  [Buffer.from('2 4\n2 3\n5 2\n'), { format: 'knapsack' }],
  [Buffer.from('3 2\n2 5\n7 4\n'), { format: 'orlib-wt' }],
  [
    workbook({
      Orders: [
        ['p', 'd'],
        [3, 7],
      ],
    }),
    {},
  ],
];
const PIECES = [
  '',
  '"',
  ',',
  ';',
  '\n',
  ' ',
  '-',
  '#',
  ':',
  '/',
  '0',
  '1e400',
  '9'.repeat(30),
  '{',
  ']',
  '\0',
  '\xff',
  'null',
  '__proto__',
];
const anyEdit = fc.record({
  at: fc.nat(),
  removed: fc.oneof(fc.nat(1), fc.nat(12), fc.nat(2000)),
  added: fc.oneof(fc.constantFrom(...PIECES), fc.string({ maxLength: 2 })),
});

it('gives a valid instance or a clear refusal for any mutated file', () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...ORIGINALS),
      fc.array(anyEdit, { minLength: 1, maxLength: 3 }),
      async ([original, options], edits) => {
        let bytes = original;
        for (const { at, removed, added } of edits) {
          const start = at % (bytes.length + 1);
          bytes = Buffer.concat([
            bytes.subarray(0, start),
            Buffer.from(added, 'latin1'),
            bytes.subarray(start + removed),
          ]);
        }
        const outcome = await previewFile(bytes, options).catch((error) => error);
        if (outcome instanceof TardyError) expect(outcome.code, outcome.message).toBe('too-large');
        else if (outcome.instance) validateInstance(outcome.instance);
        else expect(outcome.error ?? outcome.questions[0].text).toMatch(/^[A-Z"a-z].*\.$/s);
      },
    ),
    { seed: SEED, numRuns: 3000 },
  ));
