import { decodeLink, generateInstance } from 'tardy-lab';
import { describe, expect, it } from 'vitest';
import { JOBS_CSV, workspace } from './support.js';

const { run, tardy } = workspace({ 'jobs.csv': JOBS_CSV });

describe('link', () => {
  it('stores the algorithm that auto chose with a step', async () => {
    const address = await tardy('link jobs.csv --step 3 --base https://example.org/lab/');
    expect(address).toMatch(/^https:\/\/example\.org\/lab\/#v1\.[\w-]+\n$/);
    expect(await decodeLink(address)).toMatchObject({
      instance: { jobs: [{ name: 'A' }, { name: 'B' }, { name: 'C' }] },
      algorithm: expect.not.stringMatching(/^auto$/),
      step: 3,
    });
  });

  it('warns of a long link', async () => {
    const input = JSON.stringify(generateInstance({ family: 'uniform', jobs: 1000 }));
    const { status, stdout, stderr } = await run('link -', input);
    expect([status, stderr]).toEqual([0, expect.stringMatching(/^warning.*2,000/)]);
    expect(await decodeLink(stdout)).toEqual({ instance: JSON.parse(input) });
  });
});

describe('algorithms', () => {
  it('lists the catalogue', async () => {
    expect(await tardy('algorithms')).toMatch(/^lawler-moore +1‖ΣwU +Lawler and Moore +O\(/m);
  });

  it('says which apply to an instance, and why the others do not', async () => {
    const table = await tardy('algorithms jobs.csv');
    expect(table).toMatch(/^lawler-moore +yes +.*MB$/m);
    expect(table).toMatch(/^moore-hodgson +no +.*weights/m);
  });
});

it('generates what the library does for the same seed and shape', async () => {
  expect(JSON.parse(await tardy('generate release --jobs 7 --seed 5 --max-time 9'))).toEqual(
    generateInstance({ family: 'release', jobs: 7, seed: 5, maxTime: 9 }),
  );
});

it.each([
  ['link jobs.csv --algorithm lawler-moore --step 9999', /no step 9999.*steps 0 to \d+/],
  ['link jobs.csv --algorithm bitset', /not-applicable.*lawler-moore/],
  ['link jobs.csv --base example', /--base.*https/],
  ['generate nothing', /"nothing".*uniform/],
  ['generate forbidden --tightness 0.5', /no --tightness.*--max-time/],
])('refuses "%s"', async (line, message) => {
  expect(await run(line)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
