import { previewFile, readInstance } from 'tardy-lab';
import { describe, expect, it } from 'vitest';
import { expectFailure, jobsOf } from './support.js';

async function ticksOf(text, options) {
  const { jobs, units } = (await readInstance(text, options)).instance;
  return { jobs: jobs.map(({ p, d }) => [p, d]), ...units?.time };
}

describe('decimals', () => {
  it.each([
    'p,d\n0.25,1234.5\n',
    'p;d\n0,25;1.234,5\n',
    'p,d\n"0,25","1.234,5"\n',
    'p,d\n.25,"1,234.5"\n',
    'p\td\n0,25\t1\u00a0234,5\n',
    "p;d\n0.25;1'234.5\n",
    'p d\n0,25 1234,5\n',
    'p,d\n2.5E-1,1.2345e3\n',
  ])('are scaled exactly: %j', async (text) => {
    expect(await ticksOf(text)).toEqual({ jobs: [[25, 123_450]], per: 100 });
  });

  it('have their own scale for weights, in which an empty weight is one unit', async () => {
    const { instance } = await readInstance('p,d,w\n1,2,$0.5\n1,2,\n');
    expect(instance.jobs.map((job) => job.w)).toEqual([5, 10]);
    expect(instance.units).toEqual({ weight: { per: 10 } });
  });

  it.each(['p;d;w\n1;2;1.200 €\n', 'p,d,w\n1,2,"$1,200"\n', 'p;d;w\n1;2;EUR 1.200,00\n'])(
    'are read from money: %j',
    async (text) => expect(await jobsOf(text)).toEqual([{ p: 1, d: 2, w: 1200 }]),
  );

  it.each(['p;d\n2;1.234\n', 'p;d\n2;1,234\n', 'p,d\n2,"1,234"\n', 'p\td\n2\t1.234\n'])(
    'that read two ways are a question: %j',
    async (text) => {
      await expectFailure(readInstance(text), /row 2 reads two ways.*--decimal/);
      const [mark, other] = text.includes('1.234') ? '.,' : ',.';
      expect((await ticksOf(text, { decimal: mark })).jobs).toEqual([[2000, 1234]]);
      expect((await ticksOf(text, { decimal: other })).jobs).toEqual([[2, 1234]]);
    },
  );

  it('are settled by any number that reads one way', async () => {
    expect((await ticksOf('p;d\n2,5;1.234\n')).jobs).toEqual([[25, 12_340]]);
  });

  it('are refused with both marks', () =>
    expectFailure(readInstance('p;d\n1.5;4\n2,5;7\n'), /row 2.*point.*row 3.*comma/));

  it('are rounded to the safe side where they cannot fit', async () => {
    const long = '1000.12345678901234567';
    const { instance, warnings } = await readInstance(`p,d,r\n${long},${long},${long}\n`);
    expect(instance.units).toEqual({ time: { per: 1e12 } });
    expect(instance.jobs).toEqual([
      { p: 1_000_123_456_789_013, d: 1_000_123_456_789_012, r: 1_000_123_456_789_013 },
    ]);
    expect(warnings).toEqual([expect.stringMatching(/rounded to 12 decimal places/)]);
  });

  it('leave room for every copy', async () => {
    expect(await ticksOf('p,d,count\n1.23457,2.5,1000000000000\n')).toEqual({
      jobs: [[1235, 2500]],
      per: 1000,
    });
  });
});

describe('durations', () => {
  it.each([
    '1:30',
    '01:30:00',
    '1h30',
    '1 h 30 min',
    '90 min',
    '1.5 hours',
    'PT1H30M',
    '0 days 01:30:00',
  ])('reads %s', async (text) => {
    expect(await ticksOf(`p,d\n${text},4:20\n`)).toEqual({ jobs: [[90, 260]], per: 60, name: 'h' });
  });

  it('converts between the units in the headers', async () => {
    const expected = { jobs: [[90, 150]], name: 'min' };
    expect(await ticksOf('Duration (min),Due [h]\n90,2.5\n')).toEqual(expected);
    expect(await ticksOf('duration_minutes,due_in_hours\n90,2.5\n')).toEqual(expected);
    expect(await ticksOf('name,p,d\n-,min,h\nA,90,2.5\n')).toEqual(expected);
  });

  it('asks whether 1:30 under a header in minutes is minutes and seconds', async () => {
    const text = 'Duration (min),Due (min)\n1:30,100\n';
    await expectFailure(readInstance(text), /"1:30" in row 2 reads two ways.*--clock/);
    expect((await ticksOf(text, { clock: 'h:mm' })).jobs).toEqual([[90, 100]]);
    expect(await ticksOf(text, { clock: 'm:ss' })).toEqual({
      jobs: [[15, 1000]],
      per: 10,
      name: 'min',
    });
    expect(await ticksOf('p (mm:ss),d (s)\n1:30,100\n')).toEqual({ jobs: [[90, 100]], name: 's' });
  });

  it('takes plain numbers of the right size for hours, and says so', async () => {
    const { instance, warnings } = await readInstance('p,d\n1:30,2\n2,4\n');
    expect(instance.jobs).toEqual([
      { p: 90, d: 120 },
      { p: 120, d: 240 },
    ]);
    expect(warnings).toEqual([expect.stringMatching(/read in hours/)]);
  });

  it('asks for the unit of other plain numbers', async () => {
    await expectFailure(readInstance('p,d\n1:30,240\n'), /"240" in row 2 has no unit.*--unit/);
    expect(await ticksOf('p,d\n1:30,240\n', { unit: 'min' })).toEqual({
      jobs: [[90, 240]],
      name: 'min',
    });
  });

  it('counts times of day from the origin', async () => {
    expect((await ticksOf('p,d\n1:30,10:00\n', { origin: '8:00' })).jobs).toEqual([[90, 120]]);
    expect((await ticksOf('p,d\n1:30,2:00 PM\n1:00,9am\n', { origin: '8:00' })).jobs).toEqual([
      [90, 360],
      [60, 60],
    ]);
    expect(await ticksOf('p,d\n1:30,10:00\n', { origin: '2026-01-05 08:00' })).toMatchObject({
      jobs: [[90, 120]],
      origin: '2026-01-05T08:00',
    });
  });
});

describe('dates', () => {
  const options = { origin: '2026-01-12T08:00', unit: 'h' };

  it.each([
    '2026-01-13 14:00',
    '2026-01-13T14:00:00',
    '2026/01/13 14:00',
    '13.01.2026 14:00',
    '13.01.2026 14:00 Uhr',
    '13/01/26 14:00',
    '1/13/2026 2:00 PM',
    '13-Jan-2026 14:00',
    'Tue, January 13th, 2026 14:00',
    '13. Januar 2026 14:00',
    '13 janv. 2026 14:00',
    '13 de enero de 2026 14:00',
    '2026-01-13T15:00+01:00',
    '46035.583333333',
  ])('reads %s', async (date) => {
    expect(await ticksOf(`p;due\n2;${date}\n`, options)).toEqual({
      jobs: [[2, 30]],
      name: 'h',
      origin: options.origin,
    });
  });

  it.each([
    'Order\tHours\tDue date\nA\t2\t2026-01-13 14:00:00\nB\t2\t2026-01-13 14:00:00\n',
    'Order Hours Due date\nA 2 2026-01-13 14:00\nB 2 1/13/2026 2:00 PM\n',
    'Hours,Due date,Due time\n2,2026-01-13,14:00\n2,2026-01-13,2:00 PM\n',
  ])('keeps a date with its time: %j', async (text) => {
    expect(await jobsOf(text, options)).toMatchObject([{ d: 30 }, { d: 30 }]);
  });

  it('asks every question at once, and takes the answers back as options', async () => {
    const text = 'p,due\n2,03/02/2026\n';
    const { questions, instance } = await previewFile(text);
    expect(instance).toBeNull();
    expect(questions.map((question) => question.option)).toEqual(['dateOrder', 'origin', 'unit']);
    await expectFailure(
      readInstance(text),
      /"03\/02\/2026" in row 2 reads two ways.*--date-order.*\n.*--origin.*\n.*--unit/,
    );

    const answers = Object.fromEntries(questions.map(({ option, value }) => [option, value]));
    const answered = await previewFile(text, answers);
    expect(answered.questions).toEqual([]);
    expect(answered.settings.map((setting) => setting.option)).toEqual(
      expect.arrayContaining(Object.keys(answers)),
    );
    const start = { origin: '2026-02-01', unit: 'd' };
    expect((await ticksOf(text, { ...start, dateOrder: 'dmy' })).jobs).toEqual([[2, 2]]);
    expect((await ticksOf(text, { ...start, dateOrder: 'mdy' })).jobs).toEqual([[2, 29]]);
  });

  it('finds the order from any one date', async () => {
    expect(
      (await ticksOf('p,due\n1,02/03/2026\n1,02/13/2026\n', { origin: '2026-02-01', unit: 'd' }))
        .jobs,
    ).toEqual([
      [1, 2],
      [1, 12],
    ]);
  });

  it('has a day due as it begins, unless told otherwise', async () => {
    const text = 'p,due\n2,2026-01-13\n';
    expect((await readInstance(text, options)).warnings).toEqual([
      expect.stringMatching(/as that day begins/),
    ]);
    expect((await ticksOf(text, options)).jobs).toEqual([[2, 16]]);
    expect((await ticksOf(text, { ...options, dueTime: '24:00' })).jobs).toEqual([[2, 40]]);
    const midnight = 'p,due\n2,2026-01-13 00:00:00\n';
    expect((await ticksOf(midnight, { ...options, dueTime: '24:00' })).jobs).toEqual([[2, 40]]);
  });

  it('moves what lies before the start to the start', async () => {
    const { instance, warnings } = await readInstance(
      'p,due,release\n2,2026-01-10 08:00,2026-01-01\n',
      options,
    );
    expect(instance.jobs).toEqual([{ p: 2, d: 0, r: 0 }]);
    expect(warnings).toEqual([expect.stringMatching(/overdue.*row 2/)]);
  });

  it.each(['46035', '20260113'])('asks whether %s is a date', async (number) => {
    const text = `p,due date\n2,${number}\n`;
    await expectFailure(readInstance(text), /2026-01-13.*--numeric-dates/);
    expect(await jobsOf(text, { numericDates: 'no' })).toEqual([{ p: 2, d: Number(number) }]);
    expect(await jobsOf(text, options)).toEqual([{ p: 2, d: 16 }]);
  });

  it.each(['6000,46035\n90000,46040', '6,46035\n9,0', '6,46035\n9,2958465'])(
    'asks about the serial numbers in %j',
    (rows) => expectFailure(readInstance(`minutes,due date\n${rows}\n`), /--numeric-dates/),
  );

  it('leaves such numbers alone where the work is as long', async () => {
    expect((await readInstance('p,due date\n50000,46035\n')).warnings).toEqual([]);
  });

  it.each([
    ['p,d\n2,2026-02-30\n', /row 2.*"2026-02-30"/],
    ['p,d\n2,13/01/2026\n2,01/14/2026\n', /row 2.*month first.*row 3.*day first/],
    ['p,d\n2,2026-01-13\n2,5\n', /row 3.*plain number among dates/],
    ['p,d\n2026-01-13,5\n', /row 2.*processing time/],
  ])('refuses %j', (text, message) => expectFailure(readInstance(text, options), message));
});
