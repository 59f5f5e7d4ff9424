/** Every row of `optima.tsv` in the folder that TARDY_DATA names. Without it, nothing runs. */
import { readFileSync } from 'node:fs';
import { createSolver, readInstance } from 'tardy-lab';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { publicRows } from '../../support/public-data.js';
import { expectFailure } from './support.js';

const SHORT_LIMIT_MS = 300;
const REFUSALS = [
  [/unlabelled/, /unlabelled.*--columns/],
  [/no due dates/, /no due dates/],
  [/says \d+ jobs/, /announces \d+ jobs/],
];

describe.runIf(process.env.TARDY_DATA)('public data', () => {
  let solver;
  beforeAll(async () => void (solver = await createSolver()));
  afterAll(() => solver.close());

  for (const { title, file, path, options, objective, knownBy } of publicRows()) {
    it(title, async () => {
      const reading = readInstance(readFileSync(path), { ...options, name: file });
      if (objective === 'refuse') {
        return expectFailure(reading, REFUSALS.find(([cause]) => cause.test(knownBy))?.[1] ?? /\w/);
      }
      const { instance } = await reading;
      const known = Math.round(Number(objective) * (instance.units?.weight?.per ?? 1));
      const isHard = file.startsWith('release/') && instance.jobs.length > 50;
      if (isHard) {
        const result = await solver.solve(instance, { timeLimitMs: SHORT_LIMIT_MS });
        expect(result.bound).toBeLessThanOrEqual(known);
        // An upper row is only the best schedule seen so far, and may be beaten.
        expect(result.objective).toBeGreaterThanOrEqual(knownBy === 'upper' ? result.bound : known);
        return;
      }
      const hasTable = /^(orlib\/|coursework\/|knapsack\/knapPI_[123]_)/.test(file);
      for (const algorithm of hasTable ? ['auto', 'lawler-moore'] : ['auto']) {
        expect(await solver.solve(instance, { algorithm }), algorithm).toMatchObject({
          status: 'optimal',
          objective: known,
        });
      }
    });
  }
});
