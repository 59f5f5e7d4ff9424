import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { useSite } from '../support/browser.js';
import { solverForFile } from '../support/contract.js';
import { stepsOn, textOf } from '../support/steps.js';
import { expectAccessible, openView } from '../support/views.js';

const site = useSite();
const solver = await solverForFile();

test('the gallery solves every example and counterexample, and opens their steps', async () => {
  const page = await openView(site, 'gallery');
  await expect
    .poll(() => page.getByTestId('rival').allTextContents())
    .toEqual([
      'The best order ends at 10',
      'Longest first (LPT) ends at 12',
      'Shortest first (SPT) ends at 14',
    ]);

  const resultOf = (card) => textOf(card.getByTestId('example-result'));
  for (const { id, example } of await solver.algorithms()) {
    const { objective } = await solver.solve(example.instance, { algorithm: id });
    await resultOf(page.locator(`[data-algorithm=${id}]`).first()).toMatch(
      new RegExp(` ${objective.toLocaleString('en')}$`),
    );
  }
  // The last of the corrections is the forbidden-instant example above.
  const corrections = readFileSync(new URL('../cases/corrections.jsonl', import.meta.url), 'utf8');
  for (const line of corrections.trim().split('\n').slice(0, -1)) {
    const { name, optimum } = JSON.parse(line);
    await resultOf(page.locator(`article[aria-label="${name}" i]`)).toBe(`optimum ${optimum}`);
  }
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Step through: Longest first (LPT)' }).press('Enter');
  await textOf(page.getByTestId('objective')).toBe('12');
  await stepsOn(page).at(0);
});
