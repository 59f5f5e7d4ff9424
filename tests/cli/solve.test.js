import { encodeLink, generateInstance, instanceToJson } from 'tardy-lab';
import { describe, expect, it } from 'vitest';
import { sample } from '../sdk/files/support.js';
import { expectSound } from '../support/contract.js';
import { JOBS_CSV, workspace } from './support.js';

const LONG = generateInstance({ family: 'uniform', jobs: 10_000, maxTime: 10, maxWeight: 10 });
/** No method proves this one in the time of a test. */
const ENDLESS = generateInstance({ family: 'release', jobs: 3000, machines: 3 });
const { start, run, tardy } = workspace({
  'jobs.csv': JOBS_CSV,
  'orders.csv': sample('orders.csv'),
  'bare.txt': '3 7\n2 4\n',
  'long.json': instanceToJson(LONG),
  'endless.json': instanceToJson(ENDLESS),
});
const resultOf = async (line, input) => JSON.parse(await tardy(`solve ${line} --json`, input));

it('prints a table and the answer, with wide letters in line and no control characters', async () => {
  const input = JOBS_CSV.replace('A', '注文').replace('C', '\x1b[2J');
  expect((await tardy('solve - --algorithm lawler-moore', input)).split('\n')).toEqual([
    'name  machine  start  end  duration  due  weight  lateness  status',
    'B           1      0    2         2    4       5        -2  on time',
    '注文        1      2    5         3    7       2        -2  on time',
    ' [2J        1      5   10         5    8       1         2  late',
    '',
    'Weight of the late jobs: 1 (optimal). 1 of 3 jobs is late.',
    expect.stringMatching(/^Algorithm: lawler-moore/),
    '',
  ]);
});

it('prints only the result as JSON, with its units, and warns on standard error', async () => {
  const { status, stdout, stderr } = await run('solve orders.csv --origin 2026-01-05T08:00 --json');
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    status: 'optimal',
    objective: 15,
    units: { time: { per: 60, name: 'h' }, weight: { per: 10 } },
  });
  expect(stderr).toMatch(/^warning: Ignored column: "Customer"/m);
});

it.each([
  ['jobs.csv --objective tardy-time', '', 2],
  ['jobs.csv --machines 2', '', 0],
  ['- --columns w,_,d,p', '9 0 4 3\n4 0 4 2\n', 4],
  ['- --format orlib-wt --index 2', '1 1\n1 1\n9 9\n3 2\n7 6\n4 4\n', 6],
])('obeys %s', async (line, input, objective) => {
  expect(await resultOf(line, input)).toMatchObject({ status: 'optimal', objective });
});

it("solves a link with the link's algorithm, unless another is named", async () => {
  const instance = { jobs: [{ p: 3, d: 2, w: 4 }] };
  const link = `https://example.org/tardy/${await encodeLink({ instance, algorithm: 'sahni' })}`;
  expect(await resultOf(link)).toMatchObject({ algorithm: 'sahni', objective: 4 });
  expect(await resultOf('- --algorithm lawler-moore', `${link}\n`)).toMatchObject({
    algorithm: 'lawler-moore',
    objective: 4,
  });
});

it.each([
  ['', /Usage/],
  ['solve jobs.csv --fast', /unknown option/],
  ['solve jobs.csv --time-limit soon', /--time-limit.*number/],
  ['solve missing.csv', /invalid-input.*missing\.csv.*no such file/],
  ['solve bare.txt', /invalid-input.*unlabelled.*--columns p,d/],
  ['solve #v1.AAB', /invalid-input.*cut short/],
  ['solve jobs.csv --algorithm bitset', /not-applicable.*lawler-moore/],
  ['solve long.json --algorithm lawler-moore --memory-limit 1', /too-large/],
])('ends with status 2 and no output for "%s"', async (line, message) => {
  expect(await run(line)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

describe('a solve that is cut short', () => {
  const line = 'solve endless.json --algorithm parallel-search --json';

  it('gives a schedule and a bound at its time limit', async () => {
    const result = JSON.parse(await tardy(`${line} --time-limit 0.05`));
    expect(result.status).toBe('feasible');
    expectSound(ENDLESS, result);
  });

  it('shows progress, and gives the best schedule after Ctrl-C', async () => {
    const { child, seen, ended } = start(`${line} --time-limit 600`);
    await expect.poll(() => seen.stderr, { timeout: 60_000 }).toMatch(/^\d+ s: /m);
    child.kill('SIGINT');
    const { status, stdout, stderr } = await ended;
    expect([status, stderr]).toEqual([0, expect.stringMatching(/Stopped/)]);
    expect(JSON.parse(stdout).status).toBe('feasible');
    expectSound(ENDLESS, JSON.parse(stdout));
  });
});

it('ends quietly when its reader leaves', async () => {
  const { child, ended } = start('solve long.json --algorithm edd');
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await ended).toMatchObject({ status: 0, stderr: expect.not.stringMatching(/error/i) });
});
