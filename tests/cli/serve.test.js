import { expect, it } from 'vitest';
import { workspace } from './support.js';

const { start, run } = workspace();

it('serves the site on loopback, and refuses a port that is in use', async () => {
  const { child, seen, ended } = start('serve --port 0');
  await expect.poll(() => seen.stdout).toMatch(/http:\/\/127\.0\.0\.1:\d+\/\n/);
  const address = new URL(/http\S+/.exec(seen.stdout)[0]);

  const page = await fetch(address);
  expect(page.headers.get('content-type')).toMatch(/html/);
  expect(await page.text()).toContain('Tardy Lab');
  for (const path of ['missing.js', '..%2f..%2fpackage.json']) {
    expect((await fetch(address + path)).status).toBe(404);
  }

  expect(await run(`serve --port ${address.port}`)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/in use.*--port/),
  });
  child.kill('SIGINT');
  await ended;
  await expect(fetch(address)).rejects.toThrow();
});
