/** Chromium, and the production build served under a sub-path as a static host would. */
import { accessSync, constants } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import sirv from 'sirv';

export const SITE = fileURLToPath(new URL('../../dist/site', import.meta.url));

const SUB_PATH = '/course/tardy/';
/** This list replaces Playwright's. The address bar's popups cost as much for each test as the page. */
const UNWANTED_FEATURES = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'MediaRouter',
  'OptimizationHints',
  'PaintHolding',
  'Translate',
];
const QUIET_FLAGS = [
  `--disable-features=${UNWANTED_FEATURES}`,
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
