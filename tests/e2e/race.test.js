import { createSolver } from 'tardy-lab';
import { afterAll, expect, test } from 'vitest';
import { useSite } from '../support/browser.js';
import { reopenShared } from '../support/page.js';
import { ENDLESS, expectAccessible, FOUR_JOBS, openView } from '../support/views.js';

const site = useSite();
const solver = await createSolver();
afterAll(() => solver.close());

const row = (page, id) => page.locator(`tr[data-algorithm="${id}"]`);
const finish = (page) => page.getByRole('button', { name: 'Race again' }).waitFor();
const allBut = async (...ids) =>
  (await solver.algorithms()).map(({ id }) => id).filter((id) => !ids.includes(id));

test('every algorithm that applies finishes, and the proofs agree', async () => {
  const page = await openView(site, 'race');
  await finish(page);
  const applicable = (await solver.algorithms(FOUR_JOBS)).filter((entry) => entry.applicable);
  expect(await page.locator('tr[data-stage=finished]').count()).toBe(applicable.length);
  await page.getByText(/\d+ algorithms agree, .* least weight of late jobs is 5\./).waitFor();
  expect(await row(page, 'lawler-moore').getByRole('cell').allTextContents()).toEqual([
    '5 proved',
    expect.stringMatching(/\d m?s$/),
    expect.stringMatching(/^\d/),
    expect.stringMatching(/\d k?B$/),
  ]);
  await expectAccessible(page);

  await page.getByLabel('Time limit').selectOption({ label: '1 s' });
  await row(page, 'sahni').getByRole('checkbox').press('Space');
  const shared = await reopenShared(site, page);
  expect(await row(shared, 'sahni').getByRole('checkbox').isChecked()).toBe(false);
  expect(await shared.getByLabel('Time limit').locator(':checked').textContent()).toBe('1 s');
});

test('a false proof raises an alert that names both sides', async () => {
  // Adds one to whatever the worker that runs `sahni` proves.
  const falsify = () => {
    globalThis.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        this.addEventListener('message', ({ data: { value } }) => {
          if (value?.algorithm === 'sahni') value.bound = ++value.objective;
        });
      }
    };
  };
  const page = await openView(site, 'race', {
    state: { skipped: await allBut('sahni', 'lawler-moore') },
    beforeLoad: (fresh) => fresh.addInitScript(falsify),
  });
  expect(await page.getByRole('alert').textContent()).toMatch(
    /disagree.*Sahni.* below 6, but Lawler.* at 5/,
  );
  expect(await page.getByText('disagrees', { exact: true }).count()).toBe(2);
});

test('Stop keeps the best schedule of a running algorithm, and claims no proof', async () => {
  const page = await openView(site, 'race', {
    instance: ENDLESS,
    state: { timeLimitMs: 60_000, skipped: await allBut('parallel-search') },
  });
  await page.getByRole('button', { name: 'Start the race' }).click();
  await row(page, 'parallel-search')
    .getByText(/best \d/)
    .waitFor();
  await page.getByRole('button', { name: 'Stop' }).click();
  await finish(page);
  expect(await row(page, 'parallel-search').textContent()).toMatch(/\d cut short/);
  await page.getByText('No algorithm has a proof').waitFor();
});

test('there is no race without jobs', async () => {
  const page = await openView(site, 'race', { instance: { jobs: [] }, state: { skipped: 3 } });
  await page.getByText('Add some jobs').waitFor();
  expect(await page.getByRole('button', { name: 'Start the race' }).isDisabled()).toBe(true);
});
