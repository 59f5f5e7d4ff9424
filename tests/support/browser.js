/** The site in a browser, for the tests of one file. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchBrowser, serveSite } from './host.js';

export const DESKTOP = { width: 1280, height: 800 };
export const PHONE = { width: 390, height: 844 };

/**
 * Call once at the top of a test file. Each `open` is a first visit in a profile of its own, closed
 * after the test. An uncaught error, a breach of the content policy or a request to another host
 * fails the test.
 */
export function useSite() {
  let browser;
  const contexts = [];
  const faults = [];
  const site = {
    host: null,
    /** A test that provokes a fault takes it out of this list. */
    faults,
    /** `target` is a fragment or a whole address. The options are those of Playwright's contexts. */
    async open(target = '', { beforeLoad, ...options } = {}) {
      const context = await browser.newContext({
        viewport: DESKTOP,
        serviceWorkers: 'block',
        permissions: ['clipboard-read', 'clipboard-write'],
        ...options,
      });
      contexts.push(context);
      context.setDefaultTimeout(30_000);
      context.on('weberror', (fault) => faults.push(fault.error().stack ?? String(fault.error())));
      context.on('console', (message) => {
        if (/Content.Security.Policy/i.test(message.text())) faults.push(message.text());
      });
      context.on('request', (request) => {
        const url = request.url();
        if (url.startsWith('http') && !url.startsWith(site.host.url)) faults.push(`Fetched ${url}`);
      });
      const page = await context.newPage();
      await beforeLoad?.(page);
      await page.goto(new URL(target, site.host.url).href);
      return page;
    },
  };

  beforeAll(async () => {
    [browser, site.host] = await Promise.all([launchBrowser(), serveSite()]);
  });
  afterEach(async () => {
    site.host.intercept = null;
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(() => Promise.all([browser?.close(), site.host?.close()]));
  return site;
}

/** What axe finds on the page as it stands, one line for each fault. Expect it to equal []. */
export async function accessibilityFaults(page) {
  const axe = createRequire(import.meta.url).resolve('axe-core/axe.min.js');
  await page.evaluate(readFileSync(axe, 'utf8'));
  const { violations } = await page.evaluate(() => globalThis.axe.run({ preload: false }));
  return violations.flatMap(({ id, impact, nodes }) =>
    nodes.map((node) => `${id} (${impact}) at ${node.target}: ${node.failureSummary}`),
  );
}
