import { encodeLink, previewFile, readInstance } from 'tardy-lab';
import { describe, expect, it } from 'vitest';
import { expectFailure, jobsOf, sample } from './support.js';

const JOBS = [
  { p: 3, d: 7, w: 2 },
  { p: 2, d: 4, w: 5 },
];
const NAMED = JOBS.map((job, at) => ({ name: 'AB'[at], ...job }));

describe('input', () => {
  const text = 'name,p,d\nMüller €,3,7\n';
  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
  it.each(
    Object.entries({
      'a Blob': new Blob([text]),
      'an ArrayBuffer': new TextEncoder().encode(text).buffer,
      'UTF-16': utf16,
      'UTF-16, big-endian, unmarked': Buffer.from(utf16.subarray(2)).swap16(),
      'UTF-32': Uint32Array.from(`\ufeff${text}`, (letter) => letter.codePointAt(0)),
      'windows-1252': Buffer.from(text.replace('€', '\x80'), 'latin1'),
      'separate accents': text.normalize('NFD'),
    }),
  )('may be %s', async (_, input) => {
    expect(await jobsOf(input)).toEqual([{ name: 'Müller €', p: 3, d: 7 }]);
  });

  it('may be in a code page that an option names', async () => {
    const bytes = Buffer.from('name,p,d\n\xa3\xf3d\x9f,3,7\n', 'latin1');
    expect((await readInstance(bytes)).warnings).toEqual([expect.stringMatching(/encoding/)]);
    expect((await jobsOf(bytes, { encoding: 'windows-1250' }))[0].name).toBe('Łódź');
  });

  it.each([
    ['Заказ', 'c7e0eae0e7'],
    ['注文カード', '92 8d 95 b6 83 4a 81 5b 83 68'],
    ['주문서', 'c1d6b9aebcad'],
    ['订单一', 'b6a9b5a5d2bb'],
    ['Größe', '4772f6df65'],
  ])('may hold %s in its own code page', async (name, hex) => {
    const bytes = Buffer.concat([
      Buffer.from('p,d,name\n3,7,'),
      Buffer.from(hex.replaceAll(' ', ''), 'hex'),
    ]);
    expect(await readInstance(bytes)).toMatchObject({
      instance: { jobs: [{ name }] },
      warnings: [expect.stringMatching(/encoding/)],
    });
  });

  it('may be a link', async () => {
    expect(
      await jobsOf(`https://example.org/${await encodeLink({ instance: { jobs: JOBS } })}\n`),
    ).toEqual(JOBS);
  });

  it.each([
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /\.xls/],
    [Buffer.from('%PDF-1.7'), /PDF/],
    [Uint8Array.from({ length: 500 }, (_, at) => at % 30), /neither text/],
    [undefined, /nothing to read/],
  ])('is refused where it is no table', (input, message) =>
    expectFailure(readInstance(input), message),
  );
});

describe('instance JSON', () => {
  it('comes back as it is', async () => {
    const text = sample('instance-v1.json');
    expect(await readInstance(text)).toEqual({ instance: JSON.parse(text), warnings: [] });
  });

  it.each([
    ['{"p": -1, "d": 7}', /Job 1.*p.*negative/],
    ['{"p": 1.5, "d": 7}', /Job 1.*p.*whole/],
    ['{"p": 1.5, "d": 7, "id": 4}', /Job 1.*p.*whole/],
    ['{"p": 3}', /Job 1.*d.*missing/],
    ['{"d": 3}', /Job 1.*p.*missing/],
    ['{"p": "3", "d": 7}', /Job 1.*not a number/],
    ['{"p": 9007199254740993, "d": 7}', /Job 1.*2\^53/],
    ['{"p": 1e999, "d": 7}', /Job 1.*2\^53/],
    ['null', /Job 1/],
  ])('is strict about %s', (job, message) =>
    expectFailure(readInstance(`{"jobs": [${job}]}`), message),
  );

  it('warns of keys that it drops, and never drops a weight', async () => {
    const { instance, warnings } = await readInstance(
      '{"machine": 2, "jobs": [{"p": 3, "d": 7, "colour": "red"}]}',
    );
    expect(instance).toEqual({ jobs: [{ p: 3, d: 7 }] });
    expect(warnings).toEqual(['Ignored in the JSON: "machine", "colour".']);
    expect(await jobsOf('{"jobs": [{"p": 3, "d": 7, "weight": 2}]}')).toEqual([JOBS[0]]);
    await expectFailure(
      readInstance('{"version": 1, "jobs": [{"p": 3, "d": 7, "weight": 2}]}'),
      /"weight".*Call it w/,
    );
  });

  it('takes the objective and the machines from options', async () => {
    const { instance } = await readInstance('{"jobs": [{"p": 3}], "machines": 2}', {
      objective: 'makespan',
      machines: 1,
    });
    expect(instance).toEqual({ jobs: [{ p: 3 }], objective: 'makespan', machines: 1 });
  });

  it.each([
    ['{"jobs": [{"p": 3, "d"', /cut short/],
    ['{"jobs": [\n{"p": 3 "d": 7}]}', /line 2/],
    ['{"jobs": [\n\n{"p": NaN, "d": 7}]}', /line 3/],
    ['{"jobs": [], "units": {"time": {"origin": "05/01/2026"}}}', /origin/],
    ['{"version": 2, "jobs": []}', /version 2/],
    ['{"schedule": [], "bound": 0}', /a result/],
    ['['.repeat(100_000), /nested/],
  ])('names what is wrong with broken JSON %#', (text, message) =>
    expectFailure(readInstance(text), message),
  );
});

describe('other JSON', () => {
  const [a, b] = NAMED.map(({ name, p, d, w }) =>
    JSON.stringify({ id: name, duration: p, deadline: d, weight: w }),
  );
  it.each([
    `[${a},${b}]`,
    `{"title": "x", "tasks": [${a},${b}]}`,
    `// week 2\n{"jobs": [${a}, /* rush */ ${b},],}`,
    `${a}\n${b}\n`,
    '{"name": ["A", "B"], "p": [3, 2], "d": [7, 4], "w": [2, 5]}',
    '{"jobs": {"A": {"p": 3, "d": 7, "w": 2}, "B": {"p": 2, "d": 4, "w": 5}}}',
    '[["name", "p", "d", "w"], ["A", 3, 7, 2], ["B", "2", 4, 5]]',
  ])('reads like a table: %s', async (text) => expect(await jobsOf(text)).toEqual(NAMED));

  it('may hold decimals and a number of machines', async () => {
    const { instance } = await readInstance(
      '{"machines": 2, "jobs": [{"duration": 1.234, "deadline": 2}]}',
    );
    expect(instance).toMatchObject({
      machines: 2,
      jobs: [{ p: 1234, d: 2000 }],
      units: { time: { per: 1000 } },
    });
  });

  it('may hold several instances', async () => {
    expect(await jobsOf(JSON.stringify([{ jobs: [] }, { jobs: JOBS }]), { index: 2 })).toEqual(
      JOBS,
    );
  });
});

describe('LEKIN', () => {
  const text = String(sample('two-jobs.job'));
  it('is read', async () =>
    expect(await jobsOf(text)).toEqual(NAMED.map((job, r) => ({ ...job, r }))));
  it('has one operation a job', () =>
    expectFailure(readInstance(`${text}  Oper: Mill;4;A\n`), /Line 14.*second operation/));
  it('may be cut short', () => expectFailure(readInstance(text.slice(0, -3)), /cut short/));
});

describe('AMPL', () => {
  it.each([
    String(sample('two-jobs.dat')),
    'param: JOBS: p d w := A 3 7 2 B 2 4 5;',
    "param p := A 3, B 2;\nparam d := [B] 4 ['A'] 7;\nparam w default 2 := B 5;\nend;",
  ])('is read: %j', async (text) => expect(await jobsOf(text)).toEqual(NAMED));

  it.each([
    ['param: p d := A 3 7 B 2', /cut short/],
    ['param: p d := A 3 7 B 2;', /5 entries/],
    ['set J := A B;\nparam: p d := A 3 7;', /job "B".*missing/],
    ['param n := 2;\nparam: p d := A 3 7;', /announces 2/],
    ['param: p d := A 3 7 A 2 4;', /two rows for job "A"/],
  ])('is refused: %j', (text, message) => expectFailure(readInstance(text), message));
});

describe('orlib-wt', () => {
  const format = 'orlib-wt';
  it('counts instances from 1', async () => {
    const text = '9 9\n9 9\n9 9\n3 2\n2 5\n7 4\n';
    expect(await jobsOf(text, { format, index: 2 })).toEqual(JOBS);
    expect((await readInstance(text, { format })).warnings).toEqual([
      expect.stringMatching(/2 instances/),
    ]);
    for (const index of [0, 3])
      await expectFailure(readInstance(text, { format, index }), /from 1 to 2/);
  });

  it('knows the published shape, and asks about one that was cut', async () => {
    const lines = Array.from({ length: 750 }, (_, line) => `${line} `.repeat(20));
    const jobs = await jobsOf(lines.join('\n'), { format, index: 125 });
    expect([jobs.length, jobs[0], jobs[39]]).toEqual([
      40,
      { p: 744, w: 746, d: 748 },
      { p: 745, w: 747, d: 749 },
    ]);
    const cut = lines.slice(0, 9).join('\n');
    await expectFailure(readInstance(cut, { format }), /--jobs/);
    await expectFailure(readInstance(cut, { format, name: 'wt40.txt' }), /cut short/);
    expect(await jobsOf(cut, { format, jobs: 60 })).toHaveLength(60);
  });
});

describe('knapsacks', () => {
  const format = 'knapsack';
  const ITEMS = JOBS.map((job) => ({ ...job, d: 4 }));
  const pisinger = String(sample('two-knapsacks.csv'));

  it.each(['2 4\n2 3\n5 2\n', '2 4\r\n2 3\r\n5 2\r\n0 1\r\n', '2\n0 2 3\n1 5 2\n4\n', pisinger])(
    'become jobs with one due date: %j',
    async (text) => expect(await jobsOf(text, { format })).toEqual(ITEMS),
  );

  it("are listed from Pisinger's CSV, which needs no format", async () => {
    expect(await previewFile(pisinger, { index: 2 })).toMatchObject({
      format: 'pisinger',
      sheets: ['small_1', 'small_2'],
      instance: { jobs: [{ p: 6, d: 9, w: 8 }] },
    });
  });

  it.each([
    ['3 4\n2 3\n5 2\n', /cut short.*item 3 of 3/],
    ['1 4\n2 3\n5 2\n', /announces 1 items/],
    ['2\n0 2 3\n1 5 2\n', /before the capacity/],
    ['2 4\n2 3\n5 x\n', /line 3.*"x"/],
    ['p,d\n3,7\n', /number of items/],
  ])('are refused: %j', (text, message) => expectFailure(readInstance(text, { format }), message));
});
