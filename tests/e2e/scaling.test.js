import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { useSite } from '../support/browser.js';
import { downloaded, reopenShared } from '../support/page.js';
import { expectAccessible, openView } from '../support/views.js';

const site = useSite();

// Work is counted, not timed, so its slope is the same on any machine.
const SMALL = {
  ...{ family: 'uniform', swept: 'jobs', from: 320, to: 2560, settings: { maxTime: 20 } },
  ...{ algorithms: ['lawler-moore'], timeLimitMs: 60_000, measure: 'work' },
};

const run = (page) => page.getByRole('button', { name: 'Run', exact: true });

async function finish(page) {
  await page.locator('tr[data-algorithm]').first().waitFor();
  await run(page).waitFor();
}

test("fits Lawler and Moore's quadratic growth, and exports it", async () => {
  const page = await openView(site, 'scaling', { state: SMALL });
  await finish(page);
  const [fitted, bound, formula] = await page.locator('tr[data-algorithm] td').allTextContents();
  expect(Math.abs(fitted - 2)).toBeLessThan(0.2);
  expect(Math.abs(bound - 2)).toBeLessThan(0.2);
  expect(formula).toBe('O(nP)');

  const csv = String(await downloaded(page, 'Download CSV'));
  const { data } = Papa.parse(csv, { header: true, dynamicTyping: true, skipEmptyLines: true });
  expect(data.map(({ n }) => n)).toEqual([320, 453, 640, 905, 1280, 1810, 2560]);
  expect(data[0]).toMatchObject({ algorithm: 'lawler-moore', proved: true, cut_short: false });

  const svg = String(await downloaded(page, 'Download SVG'));
  expect(svg).toMatch(/^<svg [^>]*xmlns="http:\/\/www.w3.org\/2000\/svg"/);
  expect(svg).toContain(`slope ${fitted}; its bound ${bound}`);
  expect(svg).not.toMatch(/var\(|NaN/);

  await page.getByText('Fixed settings').click();
  await page.getByText('Every measurement').click();
  await expectAccessible(page);
});

test('a bad sweep is named and kept, and a changed one travels in the link', async () => {
  const page = await openView(site, 'scaling', { state: SMALL });
  await finish(page);
  await page.getByLabel('Sweep').selectOption({ label: 'Distinct due dates, d#' });
  await page.getByText('Settings changed').waitFor();
  await page.getByLabel('Distinct due dates, from').fill('20');
  await run(page).click();
  expect(await page.getByRole('alert').textContent()).toContain(
    'starts at 20, so it must end above',
  );

  await page.getByLabel('to', { exact: true }).fill('40');
  const shared = await reopenShared(site, page);
  await finish(shared);
  const places = shared.locator('[aria-label=Measurements] tbody th');
  expect(await places.allTextContents()).toEqual(['20', '22', '25', '28', '32', '36', '40']);
});

test('an algorithm that refuses leaves the sweep, and Stop ends a long one', async () => {
  const state = {
    ...{ ...SMALL, family: 'huge-times', from: 3000, to: 100_000, settings: {} },
    algorithms: ['lawler-moore', 'milp-due-time', 'bounded-dp'],
  };
  const page = await openView(site, 'scaling', { state });
  await page.locator('tr[data-algorithm=lawler-moore]').getByText('Left early').waitFor();
  await page.getByRole('button', { name: 'Stop' }).click();
  await run(page).waitFor();
  expect(await page.locator('[aria-label=Measurements] tbody th').count()).toBeLessThan(7);
});
