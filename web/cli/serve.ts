import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import { TardyError } from '../sdk/index.js';
import { wholeNumber } from './arguments.js';
import { print, warn } from './terminal.js';

/** A browser keeps saved work by address, so the port should be the same each time. */
export const DEFAULT_PORT = 4173;
const LOOPBACK = '127.0.0.1';
const SITE = fileURLToPath(new URL('../site', import.meta.url));

export function addressOf(port: number): string {
  return `http://${LOOPBACK}:${port}/`;
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('serve the playground to this machine only')
    .option(
      '--port <n>',
      `${DEFAULT_PORT} by default; 0 takes any free port`,
      wholeNumber(0, 65_535),
    )
    .action(serve);
}

async function serve({ port }: { port?: number }): Promise<void> {
  if (!existsSync(join(SITE, 'index.html'))) {
    throw new TardyError(
      'internal',
      `The site is not built: ${SITE} has no index.html. Run npm run build.`,
    );
  }
  const { default: sirv } = await import('sirv');
  // In this mode files are looked up on each request, so a new build shows without a restart.
  const server = createServer(sirv(SITE, { dev: true, etag: true }));
  const listen = (on: number): Promise<unknown> => once(server.listen(on, LOOPBACK), 'listening');
  try {
    await listen(port ?? DEFAULT_PORT);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const fault = `Port ${port ?? DEFAULT_PORT} ${code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${code})`}`;
    if (port !== undefined)
      throw new TardyError('invalid-input', `${fault}. Choose another with --port.`);
    warn(`${fault}, so another is taken. Work saved in the browser stays with the old address.`);
    await listen(0);
  }
  print(`Tardy Lab is at ${addressOf((server.address() as AddressInfo).port)}`);
  console.error('Press Ctrl-C to stop.');
}
