import { expect, test } from 'vitest';
import { useSite } from '../support/browser.js';
import { button, objectiveOn, reopenShared } from '../support/page.js';
import { expectAccessible, openView } from '../support/views.js';

const site = useSite();
const cell = (page, id) => page.locator(`[data-cell="${id}"]`);
const details = (page) => page.getByRole('region', { name: 'The result' });

test('places the instance, and opens a result by keyboard and by link', async () => {
  const page = await openView(site, 'complexity');
  expect(await page.getByTestId('notation').textContent()).toBe('1‖ΣwU');
  expect(await page.locator('.map-instance dd').allTextContents()).toEqual([
    ...['n = 4', 'm = 1', 'P = 18'],
    ...['p# = 4', 'w# = 4', 'd# = 4', 'r# = 1'],
  ]);
  const own = page.getByRole('region', { name: 'What is known about your problem' });
  expect(await own.getByRole('heading', { level: 4 }).allTextContents()).toEqual(['1‖ΣwU']);
  const ticks = (id) => cell(page, id).getByRole('img', { name: 'concerns your instance' }).count();
  expect([await ticks('weighted-dp'), await ticks('release-hard')]).toEqual([1, 0]);

  await cell(page, 'weighted-dp').press('Enter');
  expect(await details(page).textContent()).toContain('Your instance has d# = 4, p# = 4.');
  const source = /Hermelin, Karhi, Pinedo and Shabtay, New Algorithms .*, Theorem 2/;
  expect(await details(page).textContent()).toMatch(source);
  expect(await details(await reopenShared(site, page)).textContent()).toMatch(source);

  await expectAccessible(page);
});

test('a result leads to an example, to your instance, or to its reduction, solved', async () => {
  const page = await openView(site, 'complexity');
  for (const [id, name, algorithm] of [
    ['weighted-weight', 'Run on your instance', /^Sahni/],
    ['weighted-w', 'Open an example', /^Few weights/],
    ['weighted-hard', 'Open it as jobs', /chosen because/],
  ]) {
    await button(page, 'Complexity').click();
    await cell(page, id).click();
    await button(details(page), name).click();
    await expect.poll(() => page.getByTestId('method').textContent()).toMatch(algorithm);
  }
  // The knapsack's profits total 20, and the best load has 13.
  await objectiveOn(page).toBe('7');
});

test('shows the whole map, unmarked, when there are no jobs', async () => {
  const page = await openView(site, 'complexity', { instance: { jobs: [] }, state: [7] });
  await page.getByText('Add some jobs').waitFor();
  expect(await page.getByRole('heading', { level: 4 }).count()).toBe(8);
  expect(await page.locator('.map-cell .map-yours').count()).toBe(0);
});
