/** Drives the step-through as a user would, by role and name. */
import { encodeLink } from 'tardy-lab';
import { expect } from 'vitest';

export function stepsOn(page) {
  const section = page.getByRole('region', { name: 'Step-through' });
  const slider = section.getByRole('slider', { name: 'Step' });
  /** Waits until this step is on the page. */
  const at = (index) =>
    expect
      .poll(() => section.evaluate((node) => node.ariaBusy === 'false' && node.dataset.step))
      .toBe(String(index));
  return {
    page,
    section,
    slider,
    at,
    caption: section.getByTestId('caption'),
    card: (name) => section.getByRole('region', { name }),
    button: (name) => section.getByRole('button', { name, exact: true }),
    panel: (id) => section.locator(`[data-panel="${id}"]`),
    cell: (row, column, panel = 'table') =>
      section.locator(
        `[data-panel="${panel}"] [aria-rowindex="${row + 2}"] td[aria-colindex="${column + 2}"]`,
      ),
    async jump(index) {
      await slider.fill(String(index));
      await at(index);
    },
  };
}

export async function openSteps(site, state, options) {
  const steps = stepsOn(await site.open(await encodeLink(state), options));
  await steps.caption.waitFor();
  return steps;
}

/** An algorithm's example, with its trace to compare the page against. */
export async function exampleOf(solver, algorithm) {
  const { instance } = (await solver.algorithms()).find(({ id }) => id === algorithm).example;
  return { state: { instance, algorithm }, trace: await solver.trace(instance, { algorithm }) };
}

/** The first step of a trace that passes `wanted`, with its `index`. */
export async function findStep(trace, wanted) {
  for (let index = 0; index < trace.length; index++) {
    const step = await trace.step(index);
    if (wanted(step)) return { ...step, index };
  }
  throw new Error(`No step of ${trace.algorithm} passes ${wanted}.`);
}

export const textOf = (locator) => expect.poll(() => locator.textContent());
export const toneOf = (locator) => expect.poll(() => locator.getAttribute('data-tone'));
export const overflowOf = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth);

/** Whether the element lies within the window, from top to bottom. */
export const isInView = (locator) =>
  locator.evaluate((node) => {
    const { top, bottom } = node.getBoundingClientRect();
    return top >= 0 && bottom <= window.innerHeight + 1;
  });
