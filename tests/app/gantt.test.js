import { expect, test } from 'vitest';
import { axisTimes } from '../../web/app/ui/gantt/axis.ts';
import { timeRange, visibleRuns } from '../../web/app/ui/gantt/layout.ts';

const run = (job, start, count = 1, machine = 0) => ({ job, machine, start, count });

test('the range holds the run that ends last, and the due dates that are near', () => {
  const jobs = [
    { p: 10, d: 1 },
    { p: 1, d: 1 },
    { p: 0, d: 1000 },
  ];
  const schedule = [run(0, 0, 3), run(1, 20, 1, 1), run(2, 25)];
  expect(timeRange({ jobs }, schedule)).toEqual({ from: 0, to: 30 });
  expect(timeRange({ jobs: jobs.with(1, { p: 1, d: 45 }) }, [], schedule).to).toBe(45);
});

test('thin jobs merge into crowds that hold each of them once, until the window is small', () => {
  const instance = { jobs: Array(10_000).fill({ p: 2, d: 12_000 }) };
  const lane = instance.jobs.map((_, job) => run(job, 2 * job));
  const { bars, crowds } = visibleRuns(instance, lane, { from: 0, to: 20_000 }, 800);
  expect([bars, crowds.map(({ late }) => late)]).toEqual([[], [false, true]]);
  expect(crowds[0].runs + crowds[1].runs).toBe(10_000);

  const close = visibleRuns(instance, lane, { from: 11_997, to: 12_001 }, 800);
  expect(close.bars.map(({ job, late }) => [job, late])).toEqual([
    [5998, false],
    [5999, false],
    [6000, true],
  ]);
});

test('fine ticks that no label shows take no room on the axis', () => {
  const per = 1e11;
  const times = axisTimes({ from: 0, to: 950 * per + 1 }, 800, { time: { per } });
  expect(times.map((time) => time / per)).toEqual(axisTimes({ from: 0, to: 950 }, 800));
});
