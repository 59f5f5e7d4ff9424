/** The production build in Chromium, served under a sub-path as a static host would. */
import { accessSync, constants, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import sirv from 'sirv';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';

export const SITE = fileURLToPath(new URL('../../dist/site', import.meta.url));
export const DESKTOP = { width: 1280, height: 800 };
export const PHONE = { width: 390, height: 844 };

const SUB_PATH = '/course/tardy/';
const QUIET_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

export function launchBrowser() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)));
  const executablePath = process.env.TARDY_CHROMIUM || onPath.find(isProgram);
  if (!executablePath) throw new Error('Install chromium, or name it in TARDY_CHROMIUM.');
  return chromium.launch({ executablePath, args: QUIET_FLAGS });
}

/** A test may set `intercept(request, response)`, which returns true for what it answers itself. */
export async function serveSite(folder = SITE) {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url.startsWith(SUB_PATH)) return response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length - 1);
    if (!host.intercept?.(request, response)) files(request, response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const host = {
    url: `http://127.0.0.1:${server.address().port}${SUB_PATH}`,
    intercept: null,
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
  return host;
}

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
