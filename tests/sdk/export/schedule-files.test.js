import { strFromU8, unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { ganttToSvg, panelToCsv, panelToLatex, readInstance, scheduleRows } from 'tardy-lab';
import { describeResult, scheduleToCsv, scheduleToJson, scheduleToXlsx } from 'tardy-lab';
import { describe, expect, it } from 'vitest';
import { canonical } from '../files/support.js';

const NAMES = ['=1+1', '<b>x</b>', 'a_b & c% _x0041_'];
const ORIGIN = '2026-01-05T08:00';
const INSTANCE = {
  jobs: NAMES.map((name, at) => ({ name, p: 90, d: 200, w: 5 * (at + 1) })),
  units: { time: { per: 60, name: 'h', origin: ORIGIN }, weight: { per: 10 } },
};

function backToBack({ jobs }, objective = 0) {
  let time = 0;
  const schedule = jobs.map(({ p, count = 1 }, job) => ({
    job,
    machine: 0,
    count,
    start: (time += p * count) - p * count,
  }));
  return { status: 'optimal', objective, bound: objective, algorithm: 'by-hand', schedule };
}
const RESULT = backToBack(INSTANCE, 15);

/** Throws unless the XML is well formed. */
function parseXml(xml) {
  const [parser, tags, texts] = [new SaxesParser(), [], []];
  parser.on('opentag', (tag) => tags.push(tag));
  parser.on('text', (text) => texts.push(text));
  parser.write(xml).close();
  return { tags, texts };
}

describe('schedule rows', () => {
  it('split a run of 10^12 copies at its due date', () => {
    const instance = { jobs: [{ p: 3, d: 3e11 + 2, count: 1e12 }] };
    expect(scheduleRows(instance, backToBack(instance))).toMatchObject([
      { name: 'J1', start: 0, end: 3e11, count: 1e11, lateness: -2, late: false },
      { name: 'J1', start: 3e11, end: 3e12, count: 9e11, late: true },
    ]);
  });

  it('judge a job of no length by its release date', () => {
    const instance = {
      jobs: [
        { p: 0, d: 2, r: 2 },
        { p: 0, d: 2, r: 3 },
      ],
    };
    const schedule = [3, 2].map((start, at) => ({ job: 1 - at, machine: 0, start, count: 1 }));
    expect(scheduleRows(instance, { schedule }).map(({ job, late }) => [job, late])).toEqual([
      [0, false],
      [1, true],
    ]);
  });

  it('are summed up without a claim that is not proved', () => {
    expect(describeResult(INSTANCE, { ...RESULT, status: 'feasible', bound: 5 })).toBe(
      'Weight of the late jobs: 1.5 (feasible; no schedule is below 0.5). 1 of 3 jobs is late.',
    );
  });
});

describe('schedule files', () => {
  it("are in the user's units as CSV", () => {
    expect(scheduleToCsv(INSTANCE, RESULT).split('\r\n').slice(0, 2)).toEqual([
      'name,machine,start,end,duration (h),due,weight,lateness (h),status',
      "'=1+1,1,2026-01-05 08:00,2026-01-05 09:30,1:30,2026-01-05 11:20,0.5,-1.833333,on time",
    ]);
  });

  it('are in ticks as JSON, with the units', () => {
    const { schedule, ...rest } = JSON.parse(scheduleToJson(INSTANCE, RESULT));
    expect(rest).toMatchObject({ status: 'optimal', objective: 15, units: INSTANCE.units });
    expect(schedule[2]).toMatchObject({
      job: 2,
      name: NAMES[2],
      machine: 0,
      start: 180,
      end: 270,
      lateness: 70,
    });
  });

  it.each([scheduleToCsv, scheduleToXlsx])('give the jobs back from %o', async (write) => {
    const { instance } = await readInstance(await write(INSTANCE, RESULT), { origin: ORIGIN });
    expect(canonical(instance)).toEqual(canonical(INSTANCE));
  });

  it('hold names as text and dates as numbers in a workbook', async () => {
    const parts = unzipSync(await scheduleToXlsx(INSTANCE, RESULT));
    for (const part of Object.values(parts)) parseXml(strFromU8(part));
    const { tags, texts } = parseXml(strFromU8(parts['xl/worksheets/sheet1.xml']));
    expect(tags.filter(({ name }) => name === 'f' || name === 'b')).toEqual([]);
    expect(texts).toEqual(expect.arrayContaining(['=1+1', '<b>x</b>', String(46_027 + 8 / 24)]));
  });
});

describe('the Gantt chart', () => {
  const chartOf = (instance) => ganttToSvg(instance, backToBack(instance));

  it('keeps names as text, and marks a late job by more than colour', () => {
    const { tags, texts } = parseXml(
      chartOf({ ...INSTANCE, jobs: [...INSTANCE.jobs, { name: '\0"', p: 0, d: 0 }] }),
    );
    expect(texts).toEqual(expect.arrayContaining(NAMES));
    expect(tags.filter(({ attributes }) => attributes.fill === 'url(#late)')).toHaveLength(1);
  });

  it('draws 10^12 copies and forbidden instants', () => {
    const { tags, texts } = parseXml(
      chartOf({
        objective: 'makespan',
        jobs: [{ p: 3, count: 1e12 }],
        forbidden: [1e12, 2e12, 9e12],
      }),
    );
    expect(texts).toContain('J1 ×1,000,000,000,000');
    expect(tags.filter(({ attributes }) => attributes['stroke-dasharray'])).toHaveLength(2);
  });

  it('stays small for 100,000 jobs', () => {
    const jobs = Array.from({ length: 100_000 }, (_, at) => ({
      p: 1 + (at % 9),
      d: (at * 7919) % 500_000,
    }));
    expect(chartOf({ jobs }).length).toBeLessThan(200_000);
  });

  it.each([[[]], [[{ p: 0, d: 0 }]], [[{ p: 2 ** 52, d: 5 }]]])(
    'has only real coordinates for %j',
    (jobs) => {
      expect(chartOf({ jobs })).toMatch(/^<svg(?![^]*(NaN|Infinity|undefined))/);
    },
  );
});

describe('a panel', () => {
  const view = {
    cells: [
      [0, Infinity],
      [-Infinity, null],
      [-2, 3],
    ],
    rowLabels: NAMES,
    columnLabels: ['0', '[1]'],
    rowJobs: [0, 1, 2],
  };

  it('is CSV', () => {
    expect(panelToCsv(view, 't')).toBe(
      "t,0,[1]\r\n'=1+1,0,inf\r\n<b>x</b>,'-inf,\r\na_b & c% _x0041_,-2,3\r\n",
    );
  });

  it('spells the symbols in its labels for pdflatex', () => {
    expect(panelToLatex(view, '∅→×…≤∞Σ')).toMatch(/^\p{ASCII}*\\emptyset\p{ASCII}*$/u);
  });

  it('is LaTeX', () => {
    expect(panelToLatex(view, '\\t').split('\n')).toEqual([
      String.raw`\begin{tabular}{l|rr}`,
      String.raw`  \textbackslash{}t & 0 & {[}1] \\`,
      String.raw`  \hline`,
      String.raw`  =1+1 & $0$ & $\infty$ \\`,
      String.raw`  \textless{}b\textgreater{}x\textless{}/b\textgreater{} & $-\infty$ &  \\`,
      String.raw`  a\_b \& c\% \_x0041\_ & $-2$ & $3$ \\`,
      String.raw`\end{tabular}`,
      '',
    ]);
  });
});
