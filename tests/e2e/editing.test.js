import { expect, test } from 'vitest';
import { accessibilityFaults, useSite } from '../support/browser.js';
import {
  alertOn,
  answerOf,
  button,
  field,
  objectiveOn,
  openInstance,
  paste,
} from '../support/page.js';
import { FOUR_JOBS } from '../support/views.js';

const site = useSite();

async function openFourJobs() {
  const page = await openInstance(site, FOUR_JOBS);
  await objectiveOn(page).toBe('5');
  return page;
}

test('the keyboard edits the table, the answer follows, and each edit can be undone', async () => {
  const page = await openFourJobs();
  await field(page, 'Length of job 3').focus();
  for (const key of ['ArrowDown', 'ArrowRight', '1', '8']) await page.keyboard.press(key);
  await objectiveOn(page).toBe('3');
  for (const key of ['Enter', '0']) await page.keyboard.press(key);
  expect(await field(page, 'Name of job 5').inputValue()).toBe('E');
  await objectiveOn(page).toBe('5');
  await button(page, 'Remove job 1').click();
  await objectiveOn(page).toBe('2');

  for (let edits = 0; edits < 4; edits++) await page.keyboard.press('Control+z');
  expect(await field(page, 'Due of job 4').inputValue()).toBe('8');
  expect(await button(page, 'Undo').isDisabled()).toBe(true);
  await button(page, 'Redo').click();
  await objectiveOn(page).toBe('3');
});

test('a bad cell is marked, keeps what was typed, and can be put right', async () => {
  const page = await openFourJobs();
  const cell = field(page, 'Length of job 1');
  const faults = {
    '-3': /negative/,
    soon: /soon/,
    '': /empty|missing/,
    [2 ** 60]: /too many digits/,
  };
  for (const [text, cause] of Object.entries(faults)) {
    await cell.fill(text);
    await cell.blur();
    await alertOn(page).toMatch(cause);
    await alertOn(page).toContain('Length of job 1');
    expect([await cell.inputValue(), await cell.getAttribute('aria-invalid')]).toEqual([
      text,
      'true',
    ]);
  }
  await objectiveOn(page).toBe('5');
  expect(await accessibilityFaults(page)).toEqual([]);

  await cell.fill('0.5');
  await objectiveOn(page).toBe('2');
  expect(await page.getByRole('alert').count()).toBe(0);
  expect(await field(page, 'Due of job 1').inputValue()).toBe('4');
});

test('a pasted block fills cells, and a pasted table opens as new work', async () => {
  const page = await openFourJobs();
  await field(page, 'Length of job 4').focus();
  await paste(page, '1\t20\t7\r\n30\t21\t6\r\n');
  await objectiveOn(page).toBe('9');
  expect(await field(page, 'Length of job 5').inputValue()).toBe('30');

  await paste(page, 'Order\tDuration\tDeadline\nAxle\t3\t3\nGear\t3\t4\n');
  await objectiveOn(page).toBe('1');
  expect(await field(page, 'Name of job 2').inputValue()).toBe('Gear');
  await button(page, 'Undo').click();
  await objectiveOn(page).toBe('9');
});

test('an edit that the chosen algorithm cannot take passes to auto, with a notice', async () => {
  const page = await openInstance(site, FOUR_JOBS, { algorithm: 'lawler-moore' });
  await objectiveOn(page).toBe('5');
  await page.getByRole('checkbox', { name: 'Release dates' }).check();
  await field(page, 'Release of job 3').fill('4');
  await objectiveOn(page).toBe('10');
  await page.getByText('does not fit the changed jobs').waitFor();
  await field(page, 'Machines').fill('2');
  await objectiveOn(page).toBe('7');
});

test('forbidden instants and a trillion copies are edited, solved and drawn', async () => {
  const page = await openInstance(site, { jobs: [1, 2, 4].map((p) => ({ p, d: 9 })) });
  await page.getByLabel('Minimise').selectOption('makespan');
  await page.getByLabel('Forbidden instants').fill('1, 2, 4');
  await objectiveOn(page).toBe('10');
  expect(await answerOf(page).locator('.forbidden title').allTextContents()).toEqual(
    [1, 2, 4].map((instant) => `Forbidden: ${instant}`),
  );

  await page.getByRole('checkbox', { name: 'Copies' }).check();
  await field(page, 'Copies of job 3').fill('1000000000000');
  await objectiveOn(page).toBe('4,000,000,000,006');
  const bars = answerOf(page).locator('.gantt-bar');
  expect(await bars.count()).toBeLessThan(10);
  expect(String(await bars.allTextContents())).toMatch(/J3 ×\d{1,3}(,\d{3}){3}/);
  await button(answerOf(page), 'Zoom to the instants').click();
  await expect.poll(() => answerOf(page).locator('.forbidden title').count()).toBe(3);
});
