/** Drives the step-through as a user would, by role and name. */
import { encodeLink } from 'tardy-lab';
import { expect } from 'vitest';

export function stepsOn(page) {
  const section = page.getByRole('region', { name: 'Step-through' });
  return {
    page,
    section,
    caption: section.getByTestId('caption'),
    slider: section.getByRole('slider', { name: 'Step' }),
    button: (name) => section.getByRole('button', { name, exact: true }),
    panel: (id) => section.locator(`[data-panel="${id}"]`),
    cell: (row, column, panel = 'table') =>
      section.locator(
        `[data-panel="${panel}"] [aria-rowindex="${row + 2}"] td[aria-colindex="${column + 2}"]`,
      ),
    /** Waits until this step is on the page. */
    at: (index) =>
      expect
        .poll(() => section.evaluate((node) => node.ariaBusy === 'false' && node.dataset.step))
        .toBe(String(index)),
  };
}

export async function openSteps(site, state, options) {
  const steps = stepsOn(await site.open(await encodeLink(state), options));
  await steps.caption.waitFor();
  return steps;
}

export const textOf = (locator) => expect.poll(() => locator.textContent());
export const toneOf = (locator) => expect.poll(() => locator.getAttribute('data-tone'));
export const overflowOf = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth);
