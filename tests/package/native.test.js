import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { ROOT, runIn, scratchFolder } from '../support/scratch.js';

const folder = scratchFolder();
const prefix = join(folder, 'prefix');

beforeAll(() => runIn(ROOT, 'cmake', '--install', 'build/native', '--prefix', prefix));

test('another project finds the installed library and solves with it', async () => {
  await runIn(
    folder,
    ...['cmake', '-GNinja', '-S', join(ROOT, 'tests/package/consumer'), '-B', 'build'],
    `-DCMAKE_PREFIX_PATH=${prefix}`,
    // The library under test was built with these.
    '-DCMAKE_CXX_FLAGS=-fsanitize=address,undefined',
  );
  await runIn(folder, 'cmake', '--build', 'build');
  expect(await runIn(folder, join(folder, 'build/consumer'))).toBe('2 optimal\n');
});

test('the installed headers need no others', async () => {
  const include = join(prefix, 'include');
  const headers = readdirSync(include, { recursive: true }).filter((file) => file.endsWith('.hpp'));
  expect(headers).toContain('tardy/solve.hpp');
  writeFileSync(join(folder, 'all.cpp'), headers.map((file) => `#include <${file}>\n`).join(''));
  await runIn(folder, 'c++', '-std=c++20', '-fsyntax-only', `-I${include}`, 'all.cpp');
});
