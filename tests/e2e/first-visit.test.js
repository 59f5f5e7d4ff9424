import { decodeLink } from 'tardy-lab';
import { expect, test } from 'vitest';
import { DESKTOP, PHONE, useSite } from '../support/browser.js';
import { answerOf, button, field, objectiveOn, openFile } from '../support/page.js';
import { stepsOn } from '../support/steps.js';
import { expectAccessible, FOUR_JOBS } from '../support/views.js';

const site = useSite();

test('the first screen is a solved example, with its table and the step controls', async () => {
  const page = await site.open();
  const steps = stepsOn(page);
  await objectiveOn(page).toBe('5');
  expect(await answerOf(page).textContent()).toMatch(/2 of 6 jobs are late.*Proved optimal/);
  expect(await steps.caption.textContent()).toMatch(/^F\[6\]\[12\] = /);
  for (const part of [steps.cell(6, 12), steps.slider, steps.caption]) {
    const { y, height } = await part.boundingBox();
    expect(y + height).toBeLessThanOrEqual(DESKTOP.height);
  }

  // Outside scripts look for these, and a name also matches as part of a longer one.
  const named = [
    ...['Solve', 'Stop', 'Share', 'Next step', 'Previous step', 'Play', 'Open file'].map((name) =>
      page.getByRole('button', { name }),
    ),
    page.getByRole('slider', { name: 'Step' }),
    page.getByLabel('Open file'),
    page.getByTestId('objective'),
    page.getByTestId('caption'),
  ];
  for (const locator of named) expect(await locator.count(), String(locator)).toBe(1);
  expect(await page.getByRole('alert').count()).toBe(0);
  await expectAccessible(page);

  // The page is now a phone's.
  expect((await steps.cell(5, 12).boundingBox()).y).toBeLessThan(PHONE.height);
  await button(page, 'Edit jobs').click();
  expect((await field(page, 'Due of job 6').boundingBox()).y).toBeLessThan(PHONE.height);
});

test('a file is opened, solved and stepped through, and its link reopens at that step', async () => {
  const page = await site.open();
  const jobs = FOUR_JOBS.jobs.map(({ name, p, d, w }) => ({ name, duration: p, deadline: d, w }));
  await openFile(page, 'orders.json', JSON.stringify(jobs));
  await page.getByText('Read 4 jobs from orders.json').waitFor();
  await objectiveOn(page).toBe('5');
  expect(await page.getByTestId('method').textContent()).toMatch(/^Lawler.*table/);
  const sequence = page.getByRole('region', { name: 'Sequence' });
  await sequence.getByLabel('Late jobs only').check();
  expect(await sequence.getByRole('rowheader').allInnerTexts()).toEqual([' A', ' D']);

  const steps = stepsOn(page);
  await steps.slider.fill('20');
  await steps.button('Next step').click();
  await steps.at(21);
  const caption = await steps.caption.textContent();
  await button(page, 'Share').click();
  await page.getByText('Link copied').waitFor();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect([page.url(), await field(page, 'Link').inputValue()]).toEqual([link, link]);
  expect(await decodeLink(link)).toMatchObject({ algorithm: 'lawler-moore', step: 21 });

  const shared = stepsOn(await site.open(link));
  await shared.at(21);
  expect(await shared.slider.inputValue()).toBe('21');
  expect(await shared.caption.textContent()).toBe(caption);
  expect(await field(shared.page, 'Name of job 2').inputValue()).toBe('<b>B</b>');
});

test('an algorithm for another problem says why not, and offers its example', async () => {
  const page = await site.open();
  await objectiveOn(page).toBe('5');
  await page.getByRole('combobox', { name: 'Algorithm' }).selectOption('forbidden-prefix');
  expect(await page.getByRole('alert').textContent()).toMatch(/makespan.*lawler-moore/);
  await button(page, 'Open an example that fits').click();
  await answerOf(page).getByText('Proved optimal').waitFor();
  await page.getByText('What to watch').waitFor();
  expect(await page.getByLabel('Forbidden instants').inputValue()).toMatch(/^\d+(, \d+)*$/);
});
