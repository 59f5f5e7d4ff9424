import { expect, test } from 'vitest';
import { useSite } from '../support/browser.js';
import { reopenShared } from '../support/page.js';
import { expectAccessible, openView } from '../support/views.js';

const site = useSite();
const cost = (page) => expect.poll(() => page.getByTestId('your-cost').textContent());
const names = async (page) => (await page.locator('.try-name').allTextContents()).join('').trim();
const handle = (page, position) => page.locator('.try-handle').nth(position);
const strip = (page, name) => page.getByRole('group', { name, exact: true });
const announced = (page, text) => page.getByText(text).waitFor({ state: 'attached' });

test('the keyboard moves a job, the cost follows, and the link keeps the order', async () => {
  const page = await openView(site, 'try-it');
  await cost(page).toBe('11');
  await page.getByText('6 above the optimum').waitFor();

  await page.getByRole('button', { name: 'Move A later' }).press('Enter');
  await cost(page).toBe('10');
  await page.keyboard.press('Enter');
  await cost(page).toBe('5');
  await page.getByText('That is optimal').waitFor();

  await handle(page, 0).press('Space');
  await announced(page, /<b>B<\/b> is .* position 1 of 4/);
  // The library starts listening for keys a moment after the pick-up.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
  await page.keyboard.press('ArrowDown');
  await announced(page, 'is over position 2 of 4');
  await page.keyboard.press('Space');
  await expect.poll(() => names(page)).toBe('C <b>B</b> A D');

  const shared = await reopenShared(site, page);
  await cost(shared).toBe('5');
  expect(await names(shared)).toBe('C <b>B</b> A D');
});

test('dragging reorders, and a rule’s order can be taken over', async () => {
  const page = await openView(site, 'try-it', { state: { order: [0, 0, 9] } });
  await cost(page).toBe('11');
  await handle(page, 3).hover();
  await page.mouse.down();
  const top = await handle(page, 0).boundingBox();
  await page.mouse.move(top.x + 40, top.y + top.height / 2, { steps: 6 });
  await announced(page, 'D is over position 1 of 4');
  await page.mouse.up();
  await cost(page).toBe('14');
  expect(await names(page)).toBe('D A <b>B</b> C');

  const costs = { Optimum: '5', EDD: '11', SPT: '5', LPT: '14', WSPT: '5' };
  for (const [name, value] of Object.entries(costs)) {
    expect(await strip(page, name).locator('.try-cost').textContent(), name).toBe(value);
  }
  await strip(page, 'SPT').getByRole('button').press('Enter');
  await cost(page).toBe('5');
});

test('What if gives the price and who gives way, or says that it cannot be', async () => {
  const page = await openView(site, 'try-it', { state: { whatIf: 0 } });
  const whatIf = page.getByRole('region', { name: 'What if' });
  expect(await whatIf.getByRole('status').textContent()).toBe(
    'Having A on time costs 6 more. The weight of late jobs goes from 5 to 11. Giving way: <b>B</b> and C.',
  );
  await expectAccessible(page);
  await whatIf.getByRole('button', { name: 'D' }).press('Enter');
  await whatIf.getByText('No schedule has job D on time').waitFor();
});

test('forbidden instants: the optimum ends at 10, LPT at 12 and SPT at 14', async () => {
  const jobs = [1, 1, 2, 2, 4].map((p) => ({ p }));
  const instance = { objective: 'makespan', jobs, forbidden: [3, 4, 6, 9] };
  const page = await openView(site, 'try-it', { instance });
  const costOf = (name) => strip(page, name).locator('.try-cost').textContent();
  expect(await Promise.all(['Optimum', 'LPT', 'SPT'].map(costOf))).toEqual(['10', '12', '14']);
  expect(await page.getByRole('region', { name: 'What if' }).count()).toBe(0);
});

test('100,000 jobs are shown a few at a time, and any of them can be moved', async () => {
  const jobs = Array.from({ length: 100_000 }, (_, row) => ({ p: 1 + (row % 2), d: 74_999 }));
  const page = await openView(site, 'try-it', { instance: { jobs } });
  await cost(page).toBe('50,001');
  await page.getByLabel('from position').fill('50000');
  expect(await page.locator('.try-job').count()).toBe(30);
  await page.getByRole('button', { name: 'Move J50000 later' }).click();
  await cost(page).toBe('50,000');
});

test('asks for jobs when there are none', async () => {
  const page = await openView(site, 'try-it', { instance: { jobs: [] } });
  expect(await page.getByText('Add some jobs').textContent()).toContain('put them in order');
});
