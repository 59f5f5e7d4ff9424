import { readFileSync } from 'node:fs';
import { readInstance } from 'tardy-lab';
import { expect, it } from 'vitest';
import { canonical, jobsOf, sample } from '../sdk/files/support.js';
import { runIn } from '../support/scratch.js';
import { MAIN, workspace } from './support.js';

const NAMES = ['=1+1', '<b>x</b>', 'a_b & c%'];
const SOURCE = `name,p,d\n${NAMES.map((name, at) => `${name},3,${4 + at}\n`).join('')}`;
const { path, run, tardy, text } = workspace({
  'jobs.csv': SOURCE,
  'full.json': sample('instance-v1.json'),
  'kept.csv': 'kept',
});

it('writes every kind of export from one solve, with names as text', async () => {
  const kinds = ['csv', 'xlsx', 'json', 'svg', 'lp', 'mps'];
  await tardy(`solve jobs.csv ${kinds.map((kind) => `--output plan.${kind}`).join(' ')}`);
  for (const sheet of ['plan.csv', 'plan.xlsx']) {
    const jobs = await jobsOf(readFileSync(path(sheet)));
    expect(jobs.map((job) => job.name).sort()).toEqual(NAMES.toSorted());
  }
  expect(text('plan.csv')).toMatch(/^name,machine,start,end,.*lateness[^]*\n'=1\+1,/);
  expect(JSON.parse(text('plan.json'))).toMatchObject({ objective: 1, schedule: { length: 3 } });
  expect(text('plan.svg')).toMatch(/^<svg[^]*&lt;b&gt;x/);
  expect(text('plan.lp')).toMatch(/^Minimize[^]*^End/m);
  expect(text('plan.mps')).toMatch(/^ROWS[^]*^ENDATA/m);
});

it('converts an instance to files that read back the same', async () => {
  await tardy('convert full.json --output copy.csv --output copy.json');
  const expected = canonical(JSON.parse(text('full.json')));
  for (const copy of [text('copy.csv'), text('copy.json'), await tardy('convert copy.csv')]) {
    expect(canonical((await readInstance(copy)).instance)).toEqual(expected);
  }
});

it.each([
  ['plan.pdf', /extension must be one of/],
  ['./jobs.csv', /it is the input/],
  ['nowhere/plan.csv', /no such file or folder/],
])('refuses to write %s before it solves', async (output, message) => {
  expect(await run(`solve jobs.csv --output ${output}`)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
  expect(text('jobs.csv')).toBe(SOURCE);
});

it('leaves an older file alone when the solve fails', async () => {
  expect(await run('solve full.json --algorithm sahni --output kept.csv')).toMatchObject({
    status: 2,
  });
  expect(text('kept.csv')).toBe('kept');
});

it('prints the answer, keeps the older file and ends with 1 where there is no room', async () => {
  const script = `ulimit -f 0; "${process.execPath}" "${MAIN}" solve jobs.csv --output kept.csv`;
  await expect(runIn(path('.'), 'sh', '-c', script)).rejects.toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/optimal/),
    stderr: expect.stringMatching(/kept\.csv cannot be written/),
  });
  expect(text('kept.csv')).toBe('kept');
});
