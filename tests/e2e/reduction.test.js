import { expect, test } from 'vitest';
import { useSite } from '../support/browser.js';
import { reopenShared } from '../support/page.js';
import { stepsOn, textOf } from '../support/steps.js';
import { expectAccessible, openView } from '../support/views.js';

const site = useSite();

async function pose(page, problem, fields) {
  await page.getByRole('button', { name: problem, exact: true }).press('Enter');
  for (const [label, text] of Object.entries(fields)) await page.getByLabel(label).fill(text);
}
const answerOn = (page) => page.locator(':not([inert]) > [aria-label=Answer]');

test('each problem is answered, with a yes and a no where it has both', async () => {
  const page = await openView(site, 'reduction');
  const cases = [
    [
      'Knapsack',
      { sizes: '3 2 2', profits: '5 3 3', Capacity: '4' },
      /Best profit 6.*4 of 4.*Left out: item 1 /,
    ],
    ['Subset Sum', { sizes: '3 5 9', Target: '12' }, /Yes.*item 13item 39.*12 of 12/],
    ['Subset Sum', { Target: '13' }, /No: .*12 of 13/],
    ['Partition', { sizes: '3 1 4 2' }, /Yes.*5 of 5.*5 of 5/],
    ['Partition', { sizes: '2 2 2' }, /No: .*Left out/],
    ['Bin Packing', { sizes: '4 3 3 2 2', bins: '2', Capacity: '7' }, /Yes.*7 of 7.*7 of 7/],
    ['Bin Packing', { bins: '3', Capacity: '4' }, /No: .*Left out/],
    ['Hitting Set', { Sets: '1 2\n3', Most: '1' }, /No: /],
    ['Hitting Set', { Sets: '1\n1 2\n3', Most: '2' }, /elements 1, 3 hits.*Set 33 ✓ chosen/],
  ];
  for (const [problem, fields, answer] of cases) {
    await pose(page, problem, fields);
    await textOf(answerOn(page)).toMatch(answer);
  }
  const jobs = page.getByRole('region', { name: 'Jobs', exact: true });
  await textOf(jobs).toContain('picks element 1 hits set 1');
  await jobs.getByRole('button', { name: 'more jobs' }).click();
  await textOf(jobs).toContain('e3 S3 R5');
  await expectAccessible(page);
});

test('a bad entry is named and kept, a link reopens the problem, and its jobs open as steps', async () => {
  const page = await openView(site, 'reduction');
  await pose(page, 'Knapsack', { sizes: '3 2.5' });
  await textOf(page.getByRole('alert')).toContain('Item sizes: “2.5” is not a whole number');
  await pose(page, 'Partition', { sizes: '9007199254740991 9007199254740991' });
  await textOf(page.getByRole('alert')).toContain('sizes');
  await pose(page, 'Knapsack', {});
  expect(await page.getByLabel('Item sizes').inputValue()).toBe('3 2.5');
  await pose(page, 'Knapsack', { sizes: '3 2', profits: '5 4', Capacity: '3' });

  const reopened = await reopenShared(site, page);
  await textOf(answerOn(reopened)).toContain('Best profit 5');
  await expectAccessible(reopened);
  await reopened.getByRole('button', { name: 'Step through this instance' }).click();
  await textOf(reopened.getByTestId('objective')).toBe('4');
  await stepsOn(reopened).at(0);
});
