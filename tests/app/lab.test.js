import { describe, expect, test } from 'vitest';
import { fitLine } from '../../web/app/views/charts/fit.ts';
import { logAxis } from '../../web/app/views/charts/log-axis.ts';
import { measure } from '../../web/app/views/lab/measure.ts';
import { verdictOn } from '../../web/app/views/race/verdict.ts';
import { readExperiment, requestsOf } from '../../web/app/views/scaling/experiment.ts';
import { plotOf } from '../../web/app/views/scaling/plot.ts';
import { PRESETS } from '../../web/app/views/scaling/presets.ts';
import { readOrder } from '../../web/app/views/try-it/order.ts';

describe('the verdict of a race', () => {
  const answer = (name, objective, bound = objective) => ({
    name,
    result: { status: bound === objective ? 'optimal' : 'feasible', objective, bound },
  });

  test('counts the proofs that agree', () => {
    expect(verdictOn([answer('a', 9, 2), answer('b', 5), answer('c', 5)])).toEqual({
      kind: 'proved',
      objective: 5,
      proofs: 2,
    });
  });

  test('claims no optimum without a proof', () => {
    expect(verdictOn([answer('a', 9, 4), answer('b', 7, 2)])).toEqual({
      kind: 'unproved',
      objective: 7,
      bound: 4,
    });
  });

  test.each([
    ['two proofs', [answer('low', 5), answer('high', 6)]],
    ['a schedule below a proof', [answer('high', 6), answer('low', 5, 0)]],
    ['a schedule below a bound', [answer('low', 5, 0), answer('high', 9, 6)]],
  ])('finds the contradiction in %s', (_, answers) => {
    expect(verdictOn(answers)).toMatchObject({
      kind: 'contradiction',
      lowest: { name: 'low' },
      highestBound: { name: 'high' },
    });
  });
});

describe('a measurement', () => {
  const options = { timeLimitMs: 1000, signal: new AbortController().signal };
  const solverTaking = (status, first, later) => {
    const times = [first];
    return { solve: async () => ({ status, stats: { ms: times.shift() ?? later } }) };
  };

  test('leaves out the cold first run', async () => {
    const measured = await measure(solverTaking('optimal', 40, 2), { jobs: [] }, options);
    expect(measured).toMatchObject({ ms: 2, cutShort: false });
  });

  test('tells a run at the time limit from a rule that proves nothing', async () => {
    const slow = await measure(solverTaking('feasible', 1000, 1), { jobs: [] }, options);
    const rule = await measure(solverTaking('feasible', 1, 1), { jobs: [] }, options);
    expect([slow.ms, slow.cutShort, rule.cutShort]).toEqual([1000, true, false]);
  });
});

describe('slopes', () => {
  const sample = (x, ms, cutShort = false) => ({ x, ms, cutShort, logBound: 3 * Math.log(x) });
  const seriesOf = (samples) => plotOf([{ algorithm: {}, samples }], 'jobs', 'ms').series[0];

  test('a line is fitted by least squares, and needs two places', () => {
    const points = [0, 3, 3].map((y, x) => ({ x, y }));
    expect(fitLine(points)).toEqual({ slope: 1.5, intercept: 0.5 });
    expect(fitLine([points[0], { x: 0, y: 2 }])).toBeNull();
    expect(fitLine([])).toBeNull();
  });

  test('runs that are too short to time, or were cut short, do not bend the fit', () => {
    const square = [10, 20, 40].map((x) => sample(x, x * x));
    const series = seriesOf([sample(2, 0), sample(5, 0.2), ...square, sample(80, 2000, true)]);
    expect(series.fit.slope).toBeCloseTo(2);
    expect(series.referenceSlope).toBeCloseTo(3);
    expect(series.points.every(({ y }) => y > 0)).toBe(true);
    expect(seriesOf(square.slice(1)).fit).toBeNull();
  });

  test.each([[[]], [[7]], [[0.1, 60_000]], [[1, 1e15]], [[210, 390]]])(
    'an axis over %j has ticks that keep apart',
    (values) => {
      const { ticks, place } = logAxis(values, [0, 300], 28);
      expect(ticks.length).toBeGreaterThan(0);
      ticks.slice(1).forEach((tick, index) => {
        expect(place(tick) - place(ticks[index])).toBeGreaterThanOrEqual(28);
      });
    },
  );
});

describe('state from links', () => {
  const { experiment } = PRESETS[0];

  test.each(PRESETS)('the experiment "$name" reads back the same', (preset) => {
    expect(readExperiment(JSON.parse(JSON.stringify(preset.experiment)))).toEqual(
      preset.experiment,
    );
  });

  test('an experiment keeps only what its family takes', () => {
    const settings = { seed: 4, maxTime: 'x', forbiddenInstants: 3, constructor: 1 };
    const read = readExperiment({ family: 'uniform', swept: 'toString', settings, algorithms: 7 });
    expect(read).toMatchObject({ swept: 'jobs', from: null, algorithms: [] });
    expect(read.settings).toEqual({ seed: 4 });
    expect([null, 'text', [], { family: 'other' }].map(readExperiment)).toEqual(
      Array(4).fill(null),
    );
  });

  test('a sweep is geometric and has no repeats', () => {
    const jobs = (from, to) => requestsOf({ ...experiment, from, to }).map((one) => one.jobs);
    expect(jobs(10, 640)).toEqual([10, 20, 40, 80, 160, 320, 640]);
    expect(jobs(1, 3)).toEqual([1, 2, 3]);
  });

  test.each([
    [{ from: 0 }, /at least 1/],
    [{ to: null }, /whole numbers/],
    [{ from: 50, to: 50 }, /must end above/],
    [{ to: 1e9 }, /Jobs can be at most 100,000/],
  ])('a sweep with %j is refused', (change, message) => {
    expect(() => requestsOf({ ...experiment, ...change })).toThrow(message);
  });

  test('an order must name each row once', () => {
    expect(readOrder([2, 0, 1], 3)).toEqual([2, 0, 1]);
    for (const order of [[0, 1], [1, 1, 0], [1, 2, 3], [0.5, 1, 2], ['2', 0, 1], 'abc', null]) {
      expect(readOrder(order, 3)).toEqual([0, 1, 2]);
    }
  });
});
