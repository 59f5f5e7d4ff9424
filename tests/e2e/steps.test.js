import { describe, expect, test } from 'vitest';
import { accessibilityFaults, PHONE, useSite } from '../support/browser.js';
import { downloaded } from '../support/page.js';
import { openSteps, overflowOf, textOf, toneOf } from '../support/steps.js';

const site = useSite();

// The table has 4 rows of 8 columns, and its first cell is step 1.
const instance = {
  jobs: [
    { name: 'A', p: 2, d: 3, w: 4 },
    { name: '=1+1', p: 3, d: 5, w: 3 },
    { name: '<b>a_b & c%</b>', p: 4, d: 7, w: 5 },
  ],
};
const stepOf = (row, column) => 1 + 8 * row + column;
const open = (step, extra, options) =>
  openSteps(site, { instance, algorithm: 'lawler-moore', step, ...extra }, options);

describe('moving', () => {
  test('buttons, keys and the slider move a step, a row or a stage', async () => {
    const { page, section, button, slider, at } = await open(stepOf(1, 2));
    await button('Next step').click();
    await at(stepOf(1, 3));
    await page.keyboard.press('ArrowLeft');
    await page.keyboard.press('ArrowLeft');
    await at(stepOf(1, 1));
    await page.keyboard.press('Shift+ArrowRight');
    await page.keyboard.press('Shift+ArrowRight');
    await at(stepOf(2, 7));
    await page.keyboard.press('PageDown');
    await at(stepOf(3, 0));
    await button('Step out').click();
    await at(stepOf(3, 7));
    await section.getByLabel('Move by').selectOption('row');
    await button('Previous step').click();
    await at(stepOf(2, 7));
    await slider.fill('0');
    await button('Step over').click();
    await at(stepOf(3, 7));
    await section.getByRole('combobox', { name: 'Stage', exact: true }).selectOption('Trace back');
    await at(stepOf(3, 7) + 1);
  });

  test('Play starts over from the last step, and stops when it is there again', async () => {
    const { section, button, slider, caption, at } = await open(undefined);
    await section.getByLabel('Speed').selectOption('0.5');
    await button('Play').click();
    await button('Pause').waitFor();
    expect(Number(await slider.inputValue())).toBeLessThan(stepOf(3, 0));
    await section.getByLabel('Speed').selectOption('60');
    await at(await slider.getAttribute('max'));
    await button('Play').waitFor();
    expect(await caption.textContent()).toContain('The objective is 3');
  });
});

describe('cells', () => {
  test('a step marks its cells and its line, and tells screen readers', async () => {
    const { page, section, cell } = await open(stepOf(3, 7));
    await toneOf(cell(3, 7)).toBe('written');
    await toneOf(cell(2, 7)).toBe('read');
    await toneOf(cell(2, 3)).toBe('winner');
    await textOf(section.locator('[aria-current=step]')).toContain('min(');
    await textOf(page.getByTestId('current-cells')).toContain('c%</b>, column 7, value 3');
  });

  test('the last step keeps the way back from the optimum marked', async () => {
    const { cell, button, at } = await open(0);
    await button('Last step').click();
    await at(stepOf(3, 7) + 8);
    await toneOf(cell(3, 7)).toBe('traceback');
    await toneOf(cell(2, 3)).toBe('traceback');
    await toneOf(cell(0, 1)).toBe('traceback');
  });

  test('a selected cell is explained, and leads to its sources and its step', async () => {
    const { page, section, cell, at } = await open(undefined);
    const card = section.getByRole('region', { name: 'Selected cell' });
    await cell(3, 7).click();
    await textOf(card).toContain('min(5, 3) = 3');
    await textOf(card).toContain('schedule of A, <b>a_b & c%</b>');
    await toneOf(cell(2, 3)).toBe('winner');
    expect(await accessibilityFaults(page)).toEqual([]);
    await card.getByRole('button', { name: 'F[2][3]' }).click();
    await card.getByRole('button', { name: `Go to step ${stepOf(2, 3)},` }).click();
    await at(stepOf(2, 3));

    await section.getByRole('grid').focus();
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('Enter');
    await textOf(card).toContain('not written yet');
    await page.keyboard.press('ArrowUp');
    await page.keyboard.press('Enter');
    await textOf(card).toContain('F[1][4] =');
    await page.keyboard.press('Escape');
    await card.waitFor({ state: 'detached' });
    await page.keyboard.press('Enter');
    await card.getByRole('button', { name: 'Close' }).press('Enter');
    await section.locator('[role=grid]:focus').waitFor();
    await at(stepOf(2, 3));
  });

  test('the table is saved as CSV and LaTeX, as far as it is written', async () => {
    const { page } = await open(stepOf(1, 2));
    const save = async (format) => String(await downloaded(page, `Save this table as ${format}`));
    expect(await save('CSV')).toContain('1 A,4,4,0,,,,,');
    expect(await save('LaTeX')).toContain('a\\_b \\& c\\%');
  });
});

test('the self-test opens from a link, hides the answer, and judges values and cells', async () => {
  const { page, section, cell, button, at } = await open(stepOf(2, 3), { selfTest: true });
  const card = section.getByRole('region', { name: 'Self-test' });
  await textOf(cell(2, 4)).toBe('?');
  await textOf(card).toContain('Job =1+1 has length p = 3, due date d = 5, weight w = 3.');
  await card.getByRole('textbox').fill('three');
  await page.keyboard.press('Enter');
  await textOf(card.getByRole('alert')).toContain('Type a number');
  await card.getByRole('textbox').fill('3');
  await page.keyboard.press('Enter');
  await textOf(card).toContain('Right. It writes 3.');
  await at(stepOf(2, 4));

  await page.keyboard.press('Enter');
  await button('The cells it reads').click();
  await cell(1, 5).click();
  await cell(1, 0).click();
  expect(await accessibilityFaults(page)).toEqual([]);
  await button('Check').click();
  await textOf(card).toContain('You missed 1. You picked 1 that it does not read.');
  await textOf(card).toContain('1 of 2 right');
  await toneOf(cell(1, 2)).toBe('winner');
});

test('it fits a dark phone with reduced motion, and its controls stay in view', async () => {
  const options = { viewport: PHONE, colorScheme: 'dark', reducedMotion: 'reduce' };
  const { page, section, button } = await open(stepOf(3, 7), {}, options);
  await section.getByRole('list', { name: 'Legend' }).scrollIntoViewIfNeeded();
  const { y } = await button('Next step').boundingBox();
  expect(y).toBeGreaterThanOrEqual(0);
  expect(y).toBeLessThan(PHONE.height);
  expect(await overflowOf(page)).toBeLessThanOrEqual(0);
  expect(await accessibilityFaults(page)).toEqual([]);
});
