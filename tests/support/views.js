/** What the tests of the side views share. */
import { encodeLink, generateInstance } from 'tardy-lab';
import { expect } from 'vitest';
import { accessibilityFaults, DESKTOP, PHONE } from './browser.js';

/** In this order B, C and D are late, at a cost of 11. The optimum, 5, leaves A and D late. */
export const FOUR_JOBS = {
  jobs: [
    { name: 'A', p: 4, d: 4, w: 3 },
    { name: '<b>B</b>', p: 2, d: 5, w: 4 },
    { name: 'C', p: 3, d: 6, w: 5 },
    { name: 'D', p: 9, d: 8, w: 2 },
  ],
};

/** Far too hard to prove, so that a solve is still running when a test stops it. */
export const ENDLESS = generateInstance({
  family: 'release',
  jobs: 3000,
  releaseSpread: 10,
  windowSpread: 1,
  machines: 3,
});

export async function openView(site, view, { instance = FOUR_JOBS, state, ...options } = {}) {
  return site.open(await encodeLink({ instance, view, state }), options);
}

/** Checks the page as it stands on a light desktop and on a dark phone. */
export async function expectAccessible(page) {
  for (const [viewport, colorScheme] of [
    [DESKTOP, 'light'],
    [PHONE, 'dark'],
  ]) {
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme });
    const width = () => page.evaluate(() => document.documentElement.scrollWidth);
    await expect.poll(width).toBeLessThanOrEqual(viewport.width);
    expect(await accessibilityFaults(page)).toEqual([]);
  }
}
