// Keeps the manual true: its examples run, its links lead somewhere, and it covers the catalogue.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { expect, test } from 'vitest';
import { solverForFile } from '../support/contract.js';
import { ROOT, runIn } from '../support/scratch.js';

const solver = await solverForFile();
const pages = ['README.md']
  .concat(readdirSync(join(ROOT, 'docs'), { recursive: true }).map((file) => join('docs', file)))
  .filter((file) => file.endsWith('.md'))
  .map((file) => ({ file, text: readFileSync(join(ROOT, file), 'utf8') }));

const programs = pages.flatMap(({ file, text }) =>
  [...text.matchAll(/^```js\n(import [^]*?)^```/gm)].map(([, code], index) => ({
    title: `${file}, example ${index + 1}`,
    code,
  })),
);

test.each(programs)('$title prints what its comments say', async ({ code }) => {
  const said = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, line]) => `${line}\n`);
  expect(await runIn(ROOT, process.execPath, '--input-type=module', '-e', code)).toBe(
    said.join(''),
  );
});

test('every link between pages leads to a file', () => {
  const broken = pages.flatMap(({ file, text }) =>
    [...text.matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)]
      .filter(([, target]) => !existsSync(join(ROOT, dirname(file), target)))
      .map(([, target]) => `${file}: ${target}`),
  );
  expect(broken).toEqual([]);
});

test('the table of algorithms is the catalogue (`npm test -- --update` rewrites it)', async () => {
  const path = join(ROOT, 'docs/algorithms.md');
  const rows = (await solver.algorithms()).map(({ id, exact, problem, summary }) => {
    const link = `[\`${id}\`](algorithms/${exact ? id : 'list-schedules'}.md)`;
    return `| ${[link, problem, summary].map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  });
  const [introduction] = readFileSync(path, 'utf8').split(/^\|/m);
  const page = [`${introduction}| Id | Problem | Method |`, '| - | - | - |', ...rows].join('\n');
  const settings = { ...(await resolveConfig(path)), filepath: path };
  await expect(await format(page, settings)).toMatchFileSnapshot(path);
});
