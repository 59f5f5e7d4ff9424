import { expect, test } from 'vitest';
import { useSite } from '../support/browser.js';
import { reopenShared } from '../support/page.js';
import { stepsOn, textOf, toneOf } from '../support/steps.js';
import { expectAccessible, openView } from '../support/views.js';

const site = useSite();

async function expectResult(page, result) {
  await textOf(page.getByTestId('by-definition')).toBe(result);
  await textOf(page.getByTestId('by-method')).toBe(result);
  await textOf(page.getByTestId('caption')).toContain(result);
}

test('each kind follows what is typed, and a bad entry loses nothing', async () => {
  const page = await openView(site, 'convolution');
  await page.getByLabel('Set A').fill('4, 1');
  await page.getByLabel('Set B').fill('{0 2 3}');
  await expectResult(page, '{1, 3, 4, 6, 7}');
  await page.getByRole('button', { name: '(max,min)', exact: true }).click();
  await expectResult(page, '[0, 2, 3, 1]');
  await page.getByRole('button', { name: 'Skewed' }).click();
  await page.getByLabel('Vector B').fill('0 -inf 3');
  await expectResult(page, '[0, 1, 4, 1]');

  await page.getByLabel('Vector A').fill('4 <b>1');
  await textOf(page.getByRole('alert')).toContain('Vector A: “<b>1” is not a whole number');
  expect(await page.getByLabel('Vector A').inputValue()).toBe('4 <b>1');
  await expectResult(page, '[0, 1, 4, 1]');
  await page.getByLabel('Vector A').fill(String(2 ** 52));
  await textOf(page.getByRole('alert')).toContain('2^50');
  await page.getByLabel('Vector A').fill('7');
  await expectResult(page, '[0, −∞, 5]');
});

test('an entry of the result shows the pairs behind it', async () => {
  const state = { kind: 'max-min', a: '4 9 1', b: '6 2 8' };
  const { page, panel, cell, card } = stepsOn(await openView(site, 'convolution', { state }));
  await panel('result').getByRole('grid').focus();
  for (const key of ['ArrowRight', 'Enter']) await page.keyboard.press(key);
  await textOf(card('Selected cell')).toContain('min(A[0], B[1]) = min(4, 2) = 2');
  await textOf(card('Selected cell')).toContain('min(A[1], B[0]) = min(9, 6) = 6, the winner');
  await toneOf(cell(0, 1, 'operands')).toBe('winner');
  await toneOf(cell(1, 1, 'operands')).toBe('read');
  await expectAccessible(page);
});

test('a shared link reopens the same input, method, step and self-test', async () => {
  const state = { kind: 'skewed', a: '5 3 8', b: '2 7' };
  const { page, section, caption, card, jump } = stepsOn(
    await openView(site, 'convolution', { state }),
  );
  await jump(40);
  const sentence = await caption.textContent();
  const reopened = stepsOn(await reopenShared(site, page));
  await reopened.at(40);
  expect(await reopened.caption.textContent()).toBe(sentence);
  expect(await reopened.page.getByLabel('Vector A').inputValue()).toBe('5 3 8');

  await page.getByLabel('Method to step through').selectOption('Trying every pair');
  await section.getByLabel('Self-test').check();
  const question = await card('Self-test').locator('label').textContent();
  const testing = stepsOn(await reopenShared(site, page));
  await textOf(testing.card('Self-test').locator('label')).toBe(question);
});
