import { readFileSync } from 'node:fs';
import { encodeLink } from 'tardy-lab';
import { expect, test } from 'vitest';
import { useSite } from '../support/browser.js';
import { button, field, objectiveOn, openInstance } from '../support/page.js';
import { stepsOn } from '../support/steps.js';
import { FOUR_JOBS } from '../support/views.js';

const site = useSite();
const SAMPLE = JSON.parse(readFileSync(new URL('../samples/stored-work-v1.json', import.meta.url)));

async function newTab(page) {
  const tab = await page.context().newPage();
  await tab.goto(site.host.url);
  return tab;
}

/** Storage is written a moment after an edit, so this looks until the work is listed. */
async function findRecent(page, title) {
  const entry = page.getByRole('button', { name: new RegExp(`^${title}`) });
  const listed = async () => {
    await page.keyboard.press('Escape');
    await button(page, 'Recent').click();
    await page.locator('.recent, .recent-none').waitFor();
    return entry.count();
  };
  await expect.poll(listed).toBe(1);
  return entry;
}

/** Writes the stores as version 1 did, from a page of the site that runs no script. */
async function openWithStored(stored) {
  const page = await site.open('licences.html');
  await page.evaluate(async ({ session, entry, work }) => {
    for (const [key, value] of Object.entries(session)) {
      sessionStorage.setItem(key, JSON.stringify(value));
    }
    work.packed.numbers = Float64Array.from(work.packed.numbers);
    const request = indexedDB.open('tardy-lab', 1);
    request.onupgradeneeded = () => {
      request.result.createObjectStore('entries', { keyPath: 'id' }).put(entry);
      request.result.createObjectStore('works').put(work, entry.id);
    };
    await new Promise((resolve) => (request.onsuccess = resolve));
    request.result.close();
  }, stored);
  await page.goto(site.host.url);
  return page;
}

test('a reload keeps the edits, a bad cell and the step, not the link they began from', async () => {
  const page = await openInstance(site, FOUR_JOBS, { algorithm: 'lawler-moore' });
  await field(page, 'Due of job 4').fill('18');
  await field(page, 'Weight of job 1').fill('heavy');
  await expect.poll(() => page.getByTestId('caption').textContent()).toContain('objective is 3');
  const steps = stepsOn(page);
  await steps.slider.fill('9');
  await page.reload();
  await steps.at(9);
  await objectiveOn(page).toBe('3');
  expect(await field(page, 'Weight of job 1').inputValue()).toBe('heavy');
});

test('work survives a link and a lost tab, and can be forgotten', async () => {
  const page = await site.open();
  await field(page, 'Title').fill('Mine');
  await field(page, 'Due of job 6').fill('16');
  await page.goto(
    site.host.url + (await encodeLink({ instance: { jobs: [{ p: 2, d: 1, w: 8 }] } })),
  );
  await objectiveOn(page).toBe('8');
  await findRecent(page, 'From a link');
  await page.close();

  const tab = await newTab(page);
  await objectiveOn(tab).toBe('8');
  await (await findRecent(tab, 'Mine')).click();
  await expect.poll(() => field(tab, 'Due of job 6').inputValue()).toBe('16');
  const forgotten = await findRecent(tab, 'From a link');
  await button(tab, 'Forget From a link').click();
  await forgotten.waitFor({ state: 'detached' });
});

test('two tabs that edit the same work each keep their own', async () => {
  const first = await site.open();
  await field(first, 'Title').fill('Common');
  await findRecent(first, 'Common');
  const second = await newTab(first);
  expect(await field(second, 'Title').inputValue()).toBe('Common');
  const tabs = Object.entries({ Left: first, Right: second });
  for (const [title, tab] of tabs) await field(tab, 'Title').fill(title);
  for (const [title] of tabs) await findRecent(second, title);
  for (const [title, tab] of tabs) {
    await tab.reload();
    expect(await field(tab, 'Title').inputValue()).toBe(title);
  }
});

function blockStorage() {
  const get = () => {
    throw new DOMException('Access is denied.', 'SecurityError');
  };
  for (const name of ['sessionStorage', 'indexedDB']) Object.defineProperty(window, name, { get });
}

function fillStorage() {
  IDBObjectStore.prototype.put = () => {
    throw new DOMException('The quota is exceeded.', 'QuotaExceededError');
  };
}

test.each([
  ['blocked', blockStorage],
  ['full', fillStorage],
])('%s storage gives a notice, and the page works on', async (_, fault) => {
  const page = await site.open('', { beforeLoad: (fresh) => fresh.addInitScript(fault) });
  await field(page, 'Length of job 1').fill('0');
  await page.getByText('storage is full or blocked').waitFor();
  await objectiveOn(page).toBe('2');
});

test('work stored by version 1 opens', async () => {
  const page = await openWithStored(SAMPLE);
  await objectiveOn(page).toBe('7');
  await stepsOn(page).at(6);
  expect(await field(page, 'Length of job 2').inputValue()).toBe('two');
  await (await findRecent(page, 'Tuesday')).click();
  await objectiveOn(page).toBe('4');
  expect(await field(page, 'Length of job 1').inputValue()).toBe('2.5');
});

test('work stored by a newer version gives a notice, and is left in place', async () => {
  const page = await openWithStored({
    ...SAMPLE,
    session: {},
    work: { ...SAMPLE.work, version: 2 },
  });
  await page.getByText('stored by another version').waitFor();
  await field(page, 'Title').fill('Mine');
  await findRecent(page, 'Mine');
  await findRecent(page, 'Tuesday');
});
