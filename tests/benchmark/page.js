// The page in Chromium: what a first visit downloads, and how it copes with 100,000 jobs.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { generateInstance, instanceToCsv } from 'tardy-lab';
import { launchBrowser, serveSite, SITE } from '../support/host.js';
import { duration, figure } from './measure.js';

const LONGEST_TASK_MS = 100;

function sizeRow(work, files, limitKb) {
  const sizes = [...new Set(files)].map((file) => gzipSync(readFileSync(join(SITE, file))).length);
  const kb = sizes.reduce((sum, size) => sum + size, 0) / 1000;
  const measured = `${figure(kb)} KB in ${sizes.length} files`;
  return { work, target: `at most ${limitKb} KB gzipped`, measured, met: kb <= limitKb };
}

async function firstVisit(page, host) {
  const files = [];
  host.intercept = ({ url }) => void files.push(url === '/' ? 'index.html' : url);
  await page.goto(host.url);
  await page.getByTestId('objective').waitFor();
  await page.getByRole('grid').waitFor();
  host.intercept = null;
  const first = readFileSync(join(SITE, 'index.html'), 'utf8').match(/assets\/[^"]+/g);
  return [
    sizeRow('First visit, up to the answer and its table', files, 500),
    sizeRow('Of that, the scripts and styles that load first', first, 130),
  ];
}

/** The longest task of the page's main thread during `act`, from Chromium's own trace. */
async function taskRow(page, work, act) {
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline'] });
  await act();
  // Storing the work follows a moment after the change.
  await page.waitForTimeout(1000);
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const thread = ({ pid, tid }) => `${pid} ${tid}`;
  const main = traceEvents.filter(({ args }) => args?.name === 'CrRendererMain').map(thread);
  const tasks = traceEvents.filter(
    (event) => event.name === 'RunTask' && main.includes(thread(event)),
  );
  if (tasks.length === 0) throw new Error(`The trace of "${work}" holds no tasks.`);
  const longest = (key) => tasks.reduce((most, task) => Math.max(most, task[key] ?? 0), 0) / 1000;
  const measured = `${duration(longest('dur'))} (${duration(longest('tdur'))} of CPU)`;
  console.error(`  ${work}: ${measured}`);
  return {
    work: `Page with 100,000 jobs: ${work}`,
    target: `no task over ${LONGEST_TASK_MS} ms`,
    measured,
    met: longest('dur') <= LONGEST_TASK_MS,
  };
}

async function manyJobs(page, file) {
  const instance = generateInstance({ family: 'uniform', jobs: 100_000, seed: 1 });
  const jobs = instance.jobs.map((job, row) => ({ name: `Order ${row + 1}`, ...job }));
  writeFileSync(file, instanceToCsv({ ...instance, jobs }));
  const answer = page.locator('#answer');
  const solved = () => answer.getByText(/of 100,000 jobs are late/).waitFor();
  const acts = {
    async 'open a CSV and solve'() {
      await page.getByLabel('Open file').setInputFiles(file);
      await solved();
    },
    async 'scroll both tables and zoom the chart'() {
      for (const table of ['.jobs', '.sequence']) {
        await page.locator(table).hover();
        for (let turn = 0; turn < 20; turn++) await page.mouse.wheel(0, 150_000);
      }
      for (let turn = 0; turn < 8; turn++) await answer.getByLabel('Zoom in').click();
    },
    async 'edit a cell and solve again'() {
      await page.locator('.jobs [data-field$=":p"]').last().fill('7');
      await answer.getByRole('button', { name: 'Solve' }).click();
      await answer.getByText('from before your edit').waitFor({ state: 'detached' });
      await answer.locator('button:disabled', { hasText: 'Stop' }).waitFor();
    },
    async reload() {
      await page.reload();
      await solved();
    },
  };
  const rows = [];
  for (const [work, act] of Object.entries(acts)) rows.push(await taskRow(page, work, act));
  return rows;
}

export async function run() {
  const [browser, host] = await Promise.all([launchBrowser(), serveSite()]);
  const folder = mkdtempSync(join(tmpdir(), 'tardy-'));
  try {
    const viewport = { width: 1280, height: 800 };
    const page = await browser.newPage({ viewport, serviceWorkers: 'block' });
    page.setDefaultTimeout(120_000);
    return [
      ...(await firstVisit(page, host)),
      ...(await manyJobs(page, join(folder, 'orders.csv'))),
    ];
  } finally {
    await Promise.all([browser.close(), host.close()]);
    rmSync(folder, { recursive: true });
  }
}
