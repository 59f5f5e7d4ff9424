import { encodeLink } from 'tardy-lab';
import { expect, test } from 'vitest';
import { accessibilityFaults, useSite } from '../support/browser.js';
import { alertOn, button, field, objectiveOn } from '../support/page.js';
import { stepsOn } from '../support/steps.js';
import { FOUR_JOBS } from '../support/views.js';

const site = useSite();
const LINK = await encodeLink({ instance: FOUR_JOBS, algorithm: 'lawler-moore', step: 12 });

test('a cut, damaged or newer link gives a message, and the work stays', async () => {
  const page = await site.open(LINK.slice(0, -20));
  await alertOn(page).toContain('cut short');
  await field(page, 'Title').fill('Mine');
  const changed = LINK.slice(0, 30) + (LINK[30] === 'A' ? 'B' : 'A') + LINK.slice(31);
  for (const [link, cause] of [
    [changed, 'characters were changed'],
    [LINK.replace('v1', 'v2'), 'newer Tardy Lab'],
    ['#chapter', 'not a Tardy Lab link'],
  ]) {
    await page.goto(site.host.url + link);
    await alertOn(page).toContain(cause);
    expect(await field(page, 'Title').inputValue()).toBe('Mine');
  }
  await page.goto(site.host.url + LINK);
  await stepsOn(page).at(12);
  expect(await page.getByRole('alert').count()).toBe(0);
});

test('a link with an unknown algorithm or view still brings its jobs', async () => {
  const page = await site.open(await encodeLink({ instance: FOUR_JOBS, algorithm: 'oracle' }));
  await alertOn(page).toContain('oracle');
  await button(page, 'Choose an algorithm for me').click();
  await objectiveOn(page).toBe('5');

  await page.goto(site.host.url + (await encodeLink({ instance: FOUR_JOBS, view: 'cinema' })));
  await alertOn(page).toContain('names a view');
  await button(page, 'Schedule').click();
  await objectiveOn(page).toBe('5');
  await page.goBack();
  await alertOn(page).toContain('names a view');
});

test("Share's snippet embeds the step-through alone, which stores nothing", async () => {
  const page = await site.open(LINK);
  await stepsOn(page).at(12);
  await button(page, 'Share').click();
  const snippet = await field(page, 'Snippet to embed in a page').inputValue();
  expect(await accessibilityFaults(page)).toEqual([]);

  site.host.intercept = (request, response) =>
    request.url === '/course.html' &&
    response.writeHead(200, { 'content-type': 'text/html' }).end(`<h1>Week 3</h1>${snippet}`);
  const course = await site.open('course.html');
  const frame = course.frameLocator('iframe');
  const steps = stepsOn(frame);
  await steps.at(12);
  await steps.button('Next step').click();
  await steps.at(13);
  expect(await frame.getByRole('navigation').count()).toBe(0);
  expect(await frame.getByRole('textbox').count()).toBe(0);
  const stored = async () => sessionStorage.length + (await indexedDB.databases()).length;
  expect(await course.evaluate(stored)).toBe(0);

  const [full] = await Promise.all([
    course.waitForEvent('popup'),
    frame.getByRole('link', { name: 'Open in Tardy Lab' }).click(),
  ]);
  await stepsOn(full).at(13);
  await objectiveOn(full).toBe('5');
});
