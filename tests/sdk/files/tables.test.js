import { previewFile, readInstance } from 'tardy-lab';
import { describe, expect, it } from 'vitest';
import { expectFailure, jobsOf } from './support.js';

const JOBS = [
  { name: 'A', p: 3, d: 7 },
  { name: 'B', p: 2, d: 4 },
  { name: 'C', p: 5, d: 9 },
];
const NAMELESS = JOBS.map(({ p, d }) => ({ p, d }));
const BODY = 'A,3,7\nB,2,4\nC,5,9\n';

describe('a table as people save or type it', () => {
  it.each(
    Object.entries({
      clean: `name,p,d\n${BODY}`,
      'trailing commas in the header': `name,p,d,,\n${BODY}`,
      'trailing commas everywhere': 'name,p,d,\nA,3,7,\nB,2,4,\nC,5,9,\n,,,\n',
      'a title and export details': `Jobs with processing time and due date\nExported,2026-01-05\n\nname,p,d\n${BODY}`,
      'group names above the header': `Order,Times,\nname,p,d\n${BODY}`,
      'a header in a comment': `# week 2\n# name,p,d\n${BODY}`,
      'a comment header with a lead-in': '# columns: name p d\nA 3 7\nB 2 4\nC 5 9\n',
      'a comment header with other separators': '# name, p, d\nA 3 7\nB 2 4\nC 5 9\n',
      'a number sign as a header': `#,p,d\n${BODY}`,
      'a count above the header': `3\nname,p,d\n${BODY}`,
      'a count below the header': `name,p,d\n3\n${BODY}`,
      'a repeated header': 'name,p,d\nA,3,7\nname,p,d\nB,2,4\nC,5,9\n',
      'a totals row': `name,p,d\n${BODY}Total,10,\n`,
      'a totals row with both sums': `name,p,d\n${BODY}TOTAL:,10,20\n`,
      'a totals row with no label': `name,p,d\n${BODY},10,20\n`,
      subtotals: 'name,p,d\nA,3,7\nB,2,4\nSubtotal,5,11\nC,5,9\nSubtotal,5,9\nTotal,10,20\n',
      'a total on top': `name,p,d\nTotal,10,20\n${BODY}`,
      'a total with more words': `name,p,d\n${BODY}TOTAL (3 jobs),10,20\n`,
      'an average, a total and a maximum': `name,p,d\n${BODY}Average,3.3,6.7\nTotal,10,20\nMax,5,9\n`,
      "Excel's subtotals":
        'name,customer,p,d\nA,Acme,3,7\nB,Acme,2,4\n,Acme Total,5,11\nC,Bolt,5,9\n,Bolt Total,5,9\n,Grand Total,10,20\n',
      'a header in two rows': `Job,Processing,Due\n,time,date\n${BODY}`,
      'a row of dashes': `name,p,d\n,-,\n${BODY}`,
      'each line in quotes': '"name,p,d"\n"A,3,7"\n"B,2,4"\n"C,5,9"\n',
      'cells kept as text': 'name,p,d\n="A",="3",7\nB,\u200e2,4\nC,5,9\n\x1a',
      'a weight in kilograms': 'name,p,d,Weight (kg)\nA,3,7,120\nB,2,4,80\nC,5,9,5\n',
      'a list for each field': '% jobs\nname = ["A", "B", "C"];\np = [3, 2, 5];\nd = [7,4,9];\n',
      'a line for each field': 'jobs: A B C\nprocessing times: 3, 2, 5\ndue dates: 7; 4; 9\n',
      'a footer': `name,p,d\n${BODY}\nPrinted by the planning office\n`,
      "Excel's separator line": 'sep=;\nname;p;d\nA;3;7\nB;2;4\nC;5;9',
      'spaces before quotes': 'name, p, d\n"A", "3", "7"\n"B", "2", "4"\n"C", "5", "9"\n',
      'aligned text':
        'Job   Processing time   Due date\n---   ---   ---\nA     3     7\nB     2     4\nC     5     9\n',
      'single spaces with long headers': 'job processing time due date\nA 3 7\nB 2 4\nC 5 9\n',
      'uneven tabs': 'name\t\tp\td\nA\t3\t\t7\nB\t2\t4\nC\t\t\t5\t9\n',
      'a Markdown table in a fence':
        '```md\n| name | p | d |\n|---|--:|--:|\n| A | 3 | 7 |\n| B | 2 | 4 |\n| C | 5 | 9 |\n```\n',
      'a printed data frame': '  name  p  d\n0    A  3  7\n1    B  2  4\n2    C  5  9\n',
      'an index column': ',name,p,d\n0,A,3,7\n1,B,2,4\n2,C,5,9\n',
      'a column for each job': ',A,B,C\np,3,2,5\nd,7,4,9\n',
      'a column for each job, with a total':
        'Job;A;B;C;Total\nDuration;3;2;5;10\nDue date;7;4;9;\n',
      'a column for each job, in spaces': 'job A B C\nprocessing time 3 2 5\ndue date 7 4 9\n',
      'whole numbers with a point': 'name,p,d\nA,3.0,7.00\nB,2e0,4.\nC,５,+9\n',
    }),
  )('reads %s', async (_, text) => {
    const { instance } = await readInstance(text);
    expect(instance.jobs).toEqual(JOBS);
    expect(instance.units).toBeUndefined();
  });

  it.each([
    'Job,PT,Deadline',
    'jobId,processingTime,dueDate',
    'JOB_NAME,PROCESSING_TIME,DUE_DATE',
    'j,p_j,d_j',
    'Job,Processing time (t),Due',
    'Work order,Est. duration,Due Dt',
    'Task,Task duration,Due',
    'Jobs,Processing times (pj),Due dates (d)',
    'Auftrag,Bearbeitungszeit,Fälligkeit',
    'Tâche,Durée,Date d’échéance',
    'Trabajo,Tiempo de proceso,Fecha de entrega',
    'Lavoro,Durata,Scadenza',
    'Tarefa,Duração,Prazo',
    'Taak,Duur,Vervaldatum',
    'Zadanie,Czas wykonania,Termin',
    'Задача,Длительность,Дедлайн',
  ])('knows the headers %s', async (header) => {
    const { instance, warnings } = await readInstance(`${header}\n${BODY}`);
    expect(instance).toEqual({ version: 1, objective: 'weighted-tardy', machines: 1, jobs: JOBS });
    expect(warnings).toEqual([]);
  });

  it("ignores an earlier schedule's columns, and a quantity, with a warning", async () => {
    const { instance, warnings } = await readInstance(
      'name,machine,start,end,p,d,quantity\nA,1,0,3,3,7,500\nA,1,3,5,2,4,20\n',
    );
    expect(instance.jobs).toEqual([JOBS[0], { ...JOBS[1], name: 'A' }]);
    expect(warnings).toEqual(['Ignored columns: "machine", "start", "end", "quantity".']);
  });

  it('keeps jobs whose names only look special', async () => {
    const jobs = await jobsOf(
      'name,p,d\n#1042,3,7\nTotal,2,4\np,5,9\nd,1,1\n#N/A,1,1\nTotal Oil,12,1\nMax,5,9\n',
    );
    expect(jobs.map((job) => job.name).join()).toBe('#1042,Total,p,d,#N/A,Total Oil,Max');
  });

  it.each(['name,p,d\n10 20,3,7\n10 21,2,4\n', 'name,p,d\nA,3,7\nB,3,7\nMean,3,20\n'])(
    'keeps every job of %j',
    async (text) => {
      const names = text
        .trim()
        .split('\n')
        .slice(1)
        .map((row) => row.split(',')[0]);
      expect((await jobsOf(text)).map((job) => job.name)).toEqual(names);
    },
  );

  it('does not take jobs named A to Z for labels', async () => {
    const text = [...'ABCDEFGHIJKLMNOPQRSTUVW'].map((name) => `${name},3,7\n`).join('');
    await expectFailure(readInstance(text), /unlabelled/);
    expect(await jobsOf(text, { columns: 'name,p,d' })).toHaveLength(23);
  });

  it('says what it skipped or assumed', async () => {
    const { instance, warnings } = await readInstance(
      'Week 2\nname,p,d,priority\nA,3,7,\n# B,2,4,1\nC,5,9,2\nSum,8,,\n',
    );
    expect(instance.jobs).toEqual([JOBS[0], { ...JOBS[2], w: 2 }]);
    for (const part of [
      /Week 2/,
      /comments: row 4/,
      /"priority".*weight/,
      /totals: row 6/,
      /empty.*row 3/,
    ]) {
      expect(warnings.join('\n')).toMatch(part);
    }
  });

  it.each([
    ['p,d\n3,170\n2,140\n4,210\n4,310\n5,3', /"3" in row 6.*cut short/],
    ['name,p,d,note\nA,3,7,rush\nB,1,5,4,\nC,2,3,\n', /Row 3 has more cells/],
    ['p,d\n3,7\n2,4\n4,10\n9,21\n', /row 5, is the sum/],
    [`name,p,d\nSum,1,1\n${BODY}`, /read as a job: row 2/],
    [`# machines: 3\nname,p,d\n${BODY}`, /Skipped.*machines: 3/],
    ['p;Termin\n1;06.01\n2;13.01\n', /"06.01" in row 2.*date/],
    ['p,due\n30,0830\n20,1415\n', /"0830" in row 2.*time of day/],
    ['p,due\n300,1\n200,2\n100,3\n', /same unit/],
    ['p,due\n6,1767600000\n9,1767700000\n2,1767800000\n', /same unit/],
  ])('warns of what may be misread: %j', async (text, warning) => {
    expect((await readInstance(text)).warnings.join('\n')).toMatch(warning);
  });

  it('needs no due dates for the makespan', async () => {
    expect(await jobsOf('p,count\n3,1000000000000\n', { objective: 'makespan' })).toEqual([
      { p: 3, count: 1e12 },
    ]);
  });

  it('reads a header alone as no jobs', async () => {
    expect(await readInstance('name,p,d\n')).toMatchObject({
      instance: { jobs: [] },
      warnings: [expect.stringMatching(/no jobs/)],
    });
  });
});

describe('unlabelled columns', () => {
  it.each([
    ['3 7\n2 4\n5 9\n', 'p,d'],
    ['3\n3 7\n2 4\n5 9\n', ['p', 'd']],
    ['3 1\n0 7 3\n0 4 2\n0 9 5\n', '_,d,p'],
    ['3\t\t\n3\t2\t5\n7\t4\t9', 'p,d'],
    ['3 2 5\n7 4 9\n', 'p,d'],
    ['3,0 7,0\n2,0 4,0\n5,0 9,0\n', 'p,d'],
    ['x;y\n3;7\n2;4\n5;9\n', 'P, D'],
  ])('are asked about, and then read: %j', async (text, columns) => {
    await expectFailure(readInstance(text), /--columns/);
    expect(await jobsOf(text, { columns })).toEqual(NAMELESS);
  });

  it('are previewed with a suggestion and no instance', async () => {
    expect(await previewFile(BODY)).toMatchObject({
      instance: null,
      error: null,
      rowCount: 3,
      rows: [
        ['A', '3', '7'],
        ['B', '2', '4'],
        ['C', '5', '9'],
      ],
      columns: ['name', 'p', 'd'].map((role) => ({ header: '', role })),
      questions: [{ option: 'columns', value: 'name,p,d' }],
    });
  });

  it('take the layout from an option where the table is square', async () => {
    expect(await jobsOf('3 2\n7 4\n', { columns: 'p,d', layout: 'columns' })).toEqual(
      NAMELESS.slice(0, 2),
    );
  });

  it('can overrule a header', async () => {
    expect(await jobsOf('d,p\n3,7\n', { columns: 'p,d' })).toEqual([NAMELESS[0]]);
  });
});

describe('a table that cannot be read', () => {
  it.each([
    ['', /empty/],
    ['Dear all,\nsee you soon', /no numbers/],
    ['name,p\nA,3\n', /no due dates.*makespan/],
    ['name,p,when\nA,3,7\n', /no due dates.*"when".*--columns name,p,d/],
    ['p,due,deadline\n3,7,8\n', /"due" and "deadline"/],
    ['name,p,d\nA,3,7\n\nB,-2,4\n', /row 4.*processing time.*negative/],
    ['name,p,d\nA,3,n/a\n', /row 2.*due date.*"n\/a".*not a number/],
    ['name,p,d\nA,,7\n', /row 2.*processing time.*missing/],
    ['name,p,d\nA,3,7\nB,,\n', /row 3.*missing/],
    ['p,d,w\n3,7,high\n', /row 2.*weight.*"high"/],
    ['p,d,count\n3,7,1.5\n', /row 2.*count.*whole/],
    ['p,d\n9007199254740992,7\n', /row 2.*2\^53/],
    ['p,d\n9007199254740990,7\n', /2\^53/],
    ['name,p,d\nA,3,7\nB,1,5,4\nC,5,9\n', /Row 3.*4 cells.*quotes/],
    ['p,d\n1,5,7\n2,5,4\n', /Row 2.*3 cells/],
    ['p,d,,\n1,5,7\n', /Row 2.*3 cells/],
    ['name,p,d,w\nA,3,7,2\nB,2,4', /Row 3.*cut short/],
    ['name,p,d\nA,3,7\n"B,2', /row 3.*quotation mark/],
    ['name p d w\nA 3 7 2\nB 2 4\nC 5 9 1\n', /Row 3.*3 of the 4/],
    ['4\np d\n3 7\n2 4\n', /announces 4 jobs, and there are 2.*cut short/],
    [`name,p,d\n${BODY}Total,14,30\n`, /"Total" in row 5 is not the sum.*missing/],
    ['p (weeks),d (months)\n3,1\n', /"d \(months\)" cannot be converted/],
    ['p = [3, 2]\nd = [7]\n', /job 2.*due date.*missing/],
    ['n = 3\np = [3, 2]\nd = [7, 4]\n', /Line 1 announces 3 jobs/],
    ['<html><table>', /web page/],
  ])('is refused with its cause: %j', (text, message) =>
    expectFailure(readInstance(text), message),
  );

  it.each([
    [{ columns: 'p,d' }, /name 2 fields.*has 3/],
    [{ columns: 'name,p,p' }, /Two columns/],
    [{ columns: 'name,p,due' }, /"due" is unknown/],
    [{ format: 'xml' }, /no format "xml"/],
    [{ index: 2 }, /no instance "2"/],
    [{ unit: 'moon' }, /no unit "moon"/],
    [{ layout: 'diagonal' }, /Layout/],
  ])('names a wrong option: %j', (options, message) =>
    expectFailure(readInstance(`name,p,d\n${BODY}`, options), message),
  );

  it('is still previewed, so that the columns can be changed', async () => {
    const preview = await previewFile('name,p,d\nA,x,7\n');
    expect(preview).toMatchObject({
      instance: null,
      rows: [['A', 'x', '7']],
      error: expect.stringMatching(/row 2/),
    });
  });
});
