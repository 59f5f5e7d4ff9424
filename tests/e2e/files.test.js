import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { readInstance } from 'tardy-lab';
import { expect, test } from 'vitest';
import { accessibilityFaults, useSite } from '../support/browser.js';
import {
  alertOn,
  button,
  downloaded,
  field,
  objectiveOn,
  openFile,
  openInstance,
  reopenShared,
} from '../support/page.js';
import { FOUR_JOBS } from '../support/views.js';

const site = useSite();

test('unlabelled columns wait in a preview, and nothing is replaced before Import', async () => {
  const page = await openInstance(site, FOUR_JOBS);
  await openFile(page, 'pairs.txt', '4 3\n4 2\n9 5\n');
  const dialog = page.getByRole('dialog', { name: 'Import pairs.txt' });
  await dialog.getByLabel('Column 1').selectOption('d');
  await dialog.getByLabel('Column 2').selectOption('p');
  await dialog.getByText('3 jobs ready').waitFor();
  expect(await field(page, 'Name of job 4').inputValue()).toBe('D');
  expect(await accessibilityFaults(page)).toEqual([]);
  await button(dialog, 'Import').click();
  await objectiveOn(page).toBe('1');

  await button(page, 'Change how it is read').click();
  await dialog.getByLabel('Column 1').selectOption('p');
  await button(dialog, 'Import').click();
  await objectiveOn(page).toBe('3');
});

test('a dropped sheet with dates asks its questions, and keeps its units in a link', async () => {
  const page = await site.open();
  await objectiveOn(page).toBe('5');
  const sheet = readFileSync(new URL('../samples/orders.csv', import.meta.url), 'utf8');
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'orders.csv'));
    return transfer;
  }, sheet);
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel(/start/i).fill('2026-01-05 08:00');

  await button(dialog, 'Import').click();
  await objectiveOn(page).toBe('1.5');

  const shared = await reopenShared(site, page);
  await objectiveOn(shared).toBe('1.5');
  expect(await field(shared, 'Due of job 2').inputValue()).toBe('2026-01-05 11:00');
});

test('a bad file gives the cause, and leaves the work as it was', async () => {
  const page = await openInstance(site, FOUR_JOBS);
  await openFile(page, 'cut.json', '{"jobs": [{"p": 3, "d"');
  await alertOn(page).toMatch(/Could not read cut\.json/);
  await openFile(page, 'minus.csv', 'p,d\n1,2\n-3,4\n');
  await alertOn(page.getByRole('dialog')).toMatch(/3.*negative/);
  await button(page, 'Cancel').click();
  await objectiveOn(page).toBe('5');
  expect(await field(page, 'Name of job 4').inputValue()).toBe('D');
});

test('a table without due dates can be imported for the finishing time', async () => {
  const page = await site.open();
  await openFile(page, 'lengths.csv', 'job,duration\nAxle,3\nGear,4\n');
  const dialog = page.getByRole('dialog');
  await alertOn(dialog).toContain('no due dates');
  await dialog.getByLabel('Minimise').selectOption('makespan');
  await button(dialog, 'Import').click();
  await objectiveOn(page).toBe('7');
});

test('every export holds the work, and names stay text', async () => {
  const jobs = FOUR_JOBS.jobs.with(0, { ...FOUR_JOBS.jobs[0], name: '=1+1' });
  const page = await openInstance(site, { jobs });
  await objectiveOn(page).toBe('5');
  const exported = async (name) => {
    await button(page, 'Export').click();
    return downloaded(page, name);
  };
  const text = async (name) => String(await exported(name));

  for (const format of ['CSV', 'JSON']) {
    const { instance } = await readInstance(await exported(`Jobs as ${format}`));
    expect(instance.jobs).toMatchObject(jobs);
  }
  const csv = await text('Schedule as CSV');
  expect(csv).toMatch(/^"?<b>B<\/b>"?,/m);
  expect(csv).not.toMatch(/^"?=/m);
  expect(JSON.parse(await text('Schedule as JSON'))).toMatchObject({ objective: 5 });
  const parts = Object.values(unzipSync(await exported('Schedule as Excel')));
  const workbook = parts.map((part) => strFromU8(part)).join('');
  expect(workbook).toContain('>=1+1</t>');
  expect(workbook).not.toContain('<f>');

  const svg = await text('Chart as SVG');
  expect(svg).toContain('&lt;b&gt;B');
  const png = await exported('Chart as PNG');
  expect(png.toString('latin1', 1, 4)).toBe('PNG');
  expect(png.readUInt32BE(16)).toBe(2 * /<svg[^>]* width="(\d+)"/.exec(svg)[1]);
  expect(await text('Model as LP')).toMatch(/^Subject To$[^]*^End$/im);
  expect(await text('Model as MPS')).toMatch(/^ROWS$[^]*^ENDATA$/m);
});
