import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { useSite } from '../support/browser.js';
import { SITE } from '../support/host.js';
import { button, downloaded, field, objectiveOn, openFile } from '../support/page.js';

const site = useSite();

async function visitUntilKept() {
  const page = await site.open('', { serviceWorkers: 'allow' });
  await expect
    .poll(() => page.evaluate(() => Boolean(navigator.serviceWorker.controller)), {
      timeout: 60_000,
    })
    .toBe(true);
  return page;
}

/** Serves the same site as a new release: every asset has moved, and the old ones are gone. */
function secondRelease(request, response) {
  const path = request.url.split('?')[0].replace(/\/$/, '/index.html');
  if (path.startsWith('/assets/')) return response.writeHead(404).end();
  request.url = request.url.replace('/second/', '/assets/');
  const type = { html: 'text/html', js: 'text/javascript' }[path.split('.').at(-1)];
  if (!type) return false;
  const text = readFileSync(join(SITE, path.replace('/second/', '/assets/')), 'utf8')
    .replaceAll('assets/', 'second/')
    .replaceAll('revision:"', 'revision:"second');
  return response.writeHead(200, { 'content-type': type }).end(text);
}

test('after one visit the site works offline, with parts that were never opened', async () => {
  const page = await visitUntilKept();
  site.host.intercept = (request) => request.socket.destroy();
  await page.reload();
  await objectiveOn(page).toBe('5');
  await openFile(page, 'two.csv', 'p,d,w\n2,2,8\n2,3,9\n');
  await objectiveOn(page).toBe('8');
  await field(page, 'Algorithm').selectOption('milp-due-time');
  await field(page, 'Weight of job 1').fill('7');
  await objectiveOn(page).toBe('7');
  await button(page, 'Export').click();
  expect(JSON.parse(await downloaded(page, 'Schedule as JSON'))).toMatchObject({
    objective: 7,
    algorithm: 'milp-due-time',
  });
  await button(page, 'Complexity').click();
  expect(await page.getByTestId('notation').textContent()).toContain('ΣwU');
});

test('a new release waits to be asked for, and no page mixes the files of two', async () => {
  const page = await visitUntilKept();
  const folders = async (view, proof) => {
    await button(page, view).click();
    await page.getByTestId(proof).waitFor();
    const names = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => name),
    );
    return [...new Set(names.flatMap((name) => /\/(assets|second)\//.exec(name)?.[1] ?? []))];
  };
  await field(page, 'Title').fill('Mine');
  site.host.intercept = secondRelease;
  await page.reload();
  await page.getByText('A new version of Tardy Lab is ready').waitFor();
  expect(await folders('Complexity', 'notation')).toEqual(['assets']);

  await Promise.all([page.waitForEvent('load'), button(page, 'Reload to update').click()]);
  expect(await folders('Schedule', 'caption')).toEqual(['second']);
  expect(await field(page, 'Title').inputValue()).toBe('Mine');
});

test('without the offline copy, a part that a new release removed asks for a reload', async () => {
  const page = await site.open();
  await page.getByTestId('caption').waitFor();
  site.host.intercept = secondRelease;
  await button(page, 'Complexity').click();
  await page.getByRole('alert').getByRole('button', { name: 'Reload' }).click();
  expect(await page.getByTestId('notation').textContent()).toContain('ΣwU');
});

test('the content policy stops inline scripts and eval', async () => {
  const probe = `try { eval('1'); window.outcome = 'ran'; } catch (error) { window.outcome = error.name; }`;
  site.host.intercept = (request, response) =>
    request.url === '/probe.js' &&
    response.writeHead(200, { 'content-type': 'text/javascript' }).end(probe);
  const page = await site.open();
  await objectiveOn(page).toBe('5');
  const outcomes = await page.evaluate(async () => {
    const run = (source) =>
      document.head.appendChild(Object.assign(document.createElement('script'), source));
    run({ text: 'window.inline = true' });
    await new Promise((resolve) => run({ src: 'probe.js', onload: resolve }));
    return [window.inline, window.outcome];
  });
  expect(outcomes).toEqual([undefined, 'EvalError']);
  await expect.poll(() => site.faults.length).toBeGreaterThan(0);
  for (const fault of site.faults.splice(0)) expect(fault).toMatch(/inline|eval/);
});

test('the site links the licences of what it holds', async () => {
  const page = await site.open();
  await page.getByRole('link', { name: 'Licences' }).click();
  await page.getByRole('heading', { name: 'GLPK' }).waitFor();
  const listed = await page.locator('summary').allTextContents();
  for (const name of ['GNU General Public License', 'react ', 'papaparse ', 'workbox-core ']) {
    expect(
      listed.filter((entry) => entry.startsWith(name)),
      name,
    ).toHaveLength(1);
  }
});
