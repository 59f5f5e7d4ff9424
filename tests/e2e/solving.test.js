import { expect, test } from 'vitest';
import { useSite } from '../support/browser.js';
import {
  alertOn,
  answerOf,
  button,
  field,
  generate,
  objectiveOn,
  openInstance,
} from '../support/page.js';
import { ENDLESS, FOUR_JOBS } from '../support/views.js';

const site = useSite();

/** Runs in the page. `onSolve(worker, send)` takes over the next request to solve. */
function interceptSolves() {
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (request) {
    const send = () => postMessage.call(this, request);
    const { onSolve } = globalThis;
    if (request.method !== 'solve' || !onSolve) return send();
    globalThis.onSolve = null;
    onSolve(this, send);
  };
}

async function openIntercepted() {
  const beforeLoad = (page) => page.addInitScript(interceptSolves);
  const page = await openInstance(site, FOUR_JOBS, { beforeLoad });
  await objectiveOn(page).toBe('5');
  return page;
}

test('a long solve plots its progress, and Stop keeps the best schedule', async () => {
  const page = await openInstance(site, ENDLESS);
  await page.getByRole('img', { name: /best schedule costs .* lower bound is/ }).waitFor();
  const numberIn = async (locator) => Number((await locator.textContent()).replaceAll(',', ''));
  const seen = await numberIn(answerOf(page).locator('.score b'));
  await button(page, 'Stop').click();
  await answerOf(page).getByText('Not proved').waitFor();
  expect(await numberIn(page.getByTestId('objective'))).toBeLessThanOrEqual(seen);
  expect(await page.getByTestId('method').textContent()).toContain('stopped');
  expect(await answerOf(page).locator('.gantt-crowd').count()).toBeGreaterThan(0);

  await button(page, 'New').click();
  await button(page, 'The first example').click();
  await objectiveOn(page).toBe('5');
});

test('100,000 generated jobs are solved, and only the rows in view are drawn', async () => {
  const page = await site.open();
  await generate(page, 'uniform', { Jobs: 100_000, 'Greatest weight': 1 });
  await answerOf(page)
    .getByText(/of 100,000 jobs are late/)
    .waitFor();
  await answerOf(page).getByText('Proved optimal').waitFor();
  await field(page, 'Length of job 1').press('Control+End');
  await page.keyboard.type('7');
  expect(await field(page, 'Length of job 100000').inputValue()).toBe('7');
  expect(await page.getByRole('row').count()).toBeLessThan(80);

  const outdated = page.getByText('This answer is from before your edit');
  await outdated.waitFor();
  await button(page, 'Solve').click();
  await outdated.waitFor({ state: 'detached' });
  await page.reload();
  await answerOf(page)
    .getByText(/of 100,000 jobs are late/)
    .waitFor();
});

test('the generator names a bad setting, and keeps the others', async () => {
  const page = await site.open();
  await generate(page, 'forbidden', { Jobs: 7, 'Longest job': 0 });
  await alertOn(page).toMatch(/Longest job/);
  await field(page, 'Longest job').fill('9');
  await button(page, 'Generate').click();
  await answerOf(page).getByText('7 jobs done at').waitFor();
});

test('a .wasm that fails to load gives a message, and Solve tries again', async () => {
  site.host.intercept = (request, response) =>
    request.url.endsWith('.wasm') && response.writeHead(503).end();
  const page = await site.open();
  await alertOn(page).toMatch(/WebAssembly file did not load.*503/);
  site.host.intercept = null;
  await button(page, 'Solve').click();
  await objectiveOn(page).toBe('5');
  await page.getByTestId('caption').waitFor();
  expect(await page.getByRole('option', { name: /Sahni/ }).count()).toBe(1);
});

test('GLPK loads only when it is needed, and a failure to load it can be tried again', async () => {
  site.host.intercept = (request, response) =>
    request.url.includes('glpk') && response.writeHead(503).end();
  const page = await site.open();
  await objectiveOn(page).toBe('5');
  await field(page, 'Algorithm').selectOption('milp-due-time');
  await alertOn(page).toMatch(/GLPK.*did not load.*503/);
  site.host.intercept = null;
  await button(page, 'Solve').click();
  await answerOf(page).getByText('Proved optimal').waitFor();
  await page.getByTestId('caption').waitFor();
  await expect.poll(() => page.getByRole('alert').count()).toBe(0);
});

test('a crashed worker gives a message, and the next solve works', async () => {
  const page = await openIntercepted();
  await page.evaluate(() => {
    const crash = new ErrorEvent('error', { message: 'out of memory' });
    globalThis.onSolve = (worker) => setTimeout(() => worker.dispatchEvent(crash));
  });
  await field(page, 'Due of job 4').fill('18');
  await alertOn(page).toMatch(/worker stopped: out of memory/);
  await button(page, 'Solve').click();
  await objectiveOn(page).toBe('3');
});

test('a late answer never replaces a newer one', async () => {
  const page = await openIntercepted();
  await page.evaluate(() => {
    globalThis.shown = new Set();
    const read = () => document.querySelector('[data-testid=objective]')?.textContent;
    const changes = { subtree: true, childList: true, characterData: true };
    new MutationObserver(() => globalThis.shown.add(read())).observe(document.body, changes);
    globalThis.onSolve = (_, send) => (globalThis.release = send);
  });
  await field(page, 'Weight of job 4').fill('70');
  await expect.poll(() => page.evaluate(() => Boolean(globalThis.release))).toBe(true);
  await field(page, 'Weight of job 4').fill('40');
  await page.evaluate(() => globalThis.release());
  await objectiveOn(page).toBe('43');
  await expect.poll(() => page.getByTestId('caption').textContent()).toContain('43');
  expect(await page.evaluate(() => [...globalThis.shown].filter(Boolean))).toEqual(['5', '43']);
});
