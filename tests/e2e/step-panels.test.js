// Each kind of panel, drawn from the real solvers' traces.
import { encodeLink } from 'tardy-lab';
import { expect, test } from 'vitest';
import { PHONE, useSite } from '../support/browser.js';
import { solverForFile } from '../support/contract.js';
import {
  exampleOf,
  findStep,
  isInView,
  openSteps,
  overflowOf,
  stepsOn,
  textOf,
  toneOf,
} from '../support/steps.js';
import { expectAccessible } from '../support/views.js';

const site = useSite();
const solver = await solverForFile();

const marksOn = ({ marks }, id, role) =>
  marks.filter((mark) => mark.panel === id && (!role || mark.role === role));
const idOfKind = ({ panels }, kind) => panels.find((panel) => panel.kind === kind)?.id;

test("a link opens the middle of every algorithm's example, and each ends on a chart", async () => {
  const { page, section, caption, jump, at } = stepsOn(await site.open('', { viewport: PHONE }));
  await caption.waitFor();
  const titles = () => section.locator('.steps-panel h3').allTextContents();

  for (const { id } of await solver.algorithms()) {
    const { state, trace } = await exampleOf(solver, id);
    const expectOnShow = async (index) => {
      const step = await trace.step(index);
      await textOf(caption).toBe(step.caption);
      await at(index);
      await expect.poll(titles).toEqual(step.panels.map(({ title }) => title));
      expect(await section.getByRole('alert').count(), id).toBe(0);
      expect(await overflowOf(page), id).toBeLessThanOrEqual(0);
    };
    const middle = Math.floor(trace.length / 2);
    await page.goto(site.host.url + (await encodeLink({ ...state, step: middle })));
    await expectOnShow(middle);
    await jump(trace.length - 1);
    await expectOnShow(trace.length - 1);
    await section.getByRole('img', { name: 'The schedule' }).waitFor();
    await trace.close();
  }
});

test('a MILP has typeset formulas, and a tree whose nodes explain themselves', async () => {
  const { state, trace } = await exampleOf(solver, 'milp-due-time');
  const step = await findStep(trace, (step) => marksOn(step, idOfKind(step, 'tree')).length > 1);
  const { page, section, caption, card } = await openSteps(site, { ...state, step: step.index });
  await textOf(caption).toBe(step.caption);
  await textOf(section.locator('[data-kind=model]')).toMatch(/≤.*10/);
  expect(await section.locator('[data-kind=model] math msub').count()).toBeGreaterThan(10);
  expect(await section.locator('[data-kind=list] sub').count()).toBeGreaterThan(3);

  const root = section.locator('[data-kind=tree]').getByRole('button').first();
  await root.focus();
  await page.keyboard.press('Enter');
  await textOf(card('Selected cell')).toContain('Node 1');
  await toneOf(root).toBe('selected');
  await expectAccessible(page);
});

test('the slice follows the current cell, and the pickers show any other', async () => {
  const { state, trace } = await exampleOf(solver, 'few-weights');
  // The columns count the early jobs of two weights, from 0,0 to 3,3.
  const step = await findStep(trace, (step) => {
    const [written] = marksOn(step, 'table', 'written');
    return written?.row === 5 && written.column === 9;
  });
  const { page, section, cell, jump } = await openSteps(site, { ...state, step: step.index });
  const picker = section.getByRole('spinbutton', { name: 'early jobs of weight 250' });
  const heads = () => section.getByRole('columnheader').allTextContents();
  expect(await picker.inputValue()).toBe('2');
  await toneOf(cell(5, 9)).toBe('written');
  await toneOf(cell(4, 5)).toBe('winner');

  await picker.focus();
  await page.keyboard.press('ArrowUp');
  await expect.poll(heads).toEqual(['first j jobs', '3,0', '3,1', '3,2', '3,3']);
  await jump(step.index - 8);
  expect(await picker.inputValue()).toBe('0');
  await expectAccessible(page);
  await section.getByLabel('All slices side by side').check();
  await expect.poll(heads).toEqual(expect.arrayContaining(['0,3', '1,0']));
});

test('a merge is stepped over or into, and the page follows the panel at work', async () => {
  const { state, trace } = await exampleOf(solver, 'skewed-convolution');
  const merge = trace.stages.find(({ depth, first, last }) => depth === 1 && last - first > 100);
  const steps = await openSteps(site, { ...state, step: merge.first - 1 }, { viewport: PHONE });
  const { page, button, slider, panel, jump, at } = steps;
  await button('Step over').click();
  await at(merge.last);
  await jump(merge.first - 1);
  await button('Next step').click();
  await at(merge.first);

  const deep = await findStep(trace, (step) => {
    const [first] = step.marks;
    return first?.role === 'written' && step.panels.findIndex(({ id }) => id === first.panel) > 2;
  });
  await page.mouse.move(0, 0);
  await jump(deep.index - 1);
  await page.keyboard.press('ArrowRight');
  await at(deep.index);
  await expect.poll(() => isInView(panel(deep.marks[0].panel))).toBe(true);
  expect(await isInView(slider)).toBe(true);
  await expectAccessible(page);
});

test('a table of 1,000 × 50,000 draws only its window, under a heat map', async () => {
  const jobs = Array.from({ length: 1000 }, (_, index) => ({
    p: 60 + ((index * 37) % 80),
    d: 50 * (index + 1),
    w: 1 + ((index * 11) % 23),
  }));
  const stepOf = (row, column) => 1 + 50_001 * row + column;
  const state = { instance: { jobs }, algorithm: 'lawler-moore', step: stepOf(700, 30_000) };
  const { page, section, cell, button, at } = await openSteps(site, state);
  await toneOf(cell(700, 30_000)).toBe('written');
  await toneOf(cell(699, 30_000 - jobs[699].p)).toMatch(/read|winner/);
  expect(await section.locator('td').count()).toBeLessThan(400);
  await button('Previous step').focus();
  await page.keyboard.press('Shift+ArrowRight');
  await at(stepOf(700, 50_000));
  await toneOf(cell(700, 50_000)).toBe('written');

  const map = section.getByRole('application');
  const region = section.getByTestId('overview-region');
  const isPainted = (canvas) => {
    const opacity = (y) => canvas.getContext('2d').getImageData(0, y, 1, 1).data[3];
    return [opacity(0) > 0, opacity(canvas.height - 1) > 0];
  };
  await expect.poll(() => map.locator('canvas').evaluate(isPainted)).toEqual([true, false]);
  await map.click({ position: { x: 2, y: 2 } });
  await expect.poll(() => cell(700, 50_000).count()).toBe(0);
  await page.keyboard.press('+');
  await textOf(region).toMatch(/^rows \d+ to 5\d\d, columns \d+ to 25,\d+$/);
  for (const key of ['ArrowUp', 'ArrowLeft', 'ArrowRight']) await page.keyboard.press(key);
  await textOf(region).toBe('rows 0 to 500, columns 6,250 to 31,250');
  await page.keyboard.press('Enter');
  await textOf(cell(250, 18_750)).toMatch(/^\d+$/);
  await expectAccessible(page);
  await button('Show the whole table').click();
  await textOf(region).toBe('rows 0 to 1,000, columns 0 to 50,000');
});
