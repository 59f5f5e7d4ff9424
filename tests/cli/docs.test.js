/**
 * The examples in the manual. A fenced block with a file's name is that file. In a `console`
 * block, each `$` line is run and must print the lines under it, where … stands for any text.
 */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT, USER_ENV } from '../support/scratch.js';
import { MAIN, workspace } from './support.js';

const PRELUDE = `tardy() { "${process.execPath}" "${MAIN}" "$@"; }`;

function patternOf(shown) {
  const literal = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return new RegExp(`^${shown.split('…').map(literal).join('[^]*')}$`);
}

describe.each(['cli.md', 'formats.md', 'limits.md'])('%s', (page) => {
  const text = readFileSync(join(ROOT, 'docs', page), 'utf8');
  const blocks = [...text.matchAll(/^```(\w+) ?(\S*)\n([^]*?)^```/gm)];
  const files = blocks.filter(([, , name]) => name).map(([, , name, content]) => [name, content]);
  const { path, tardy } = workspace(Object.fromEntries(files));
  const commands = blocks
    .filter(([, language]) => language === 'console')
    .flatMap(([, , , session]) => session.split(/^\$ /m).slice(1))
    .map((entry) => /^(.*)\n([^]*)/.exec(entry).slice(1));

  it.each(commands)('%s', (command, shown) => {
    const { status, stdout, stderr } = spawnSync('sh', ['-c', `${PRELUDE}; ${command}`], {
      cwd: path('.'),
      env: USER_ENV,
      encoding: 'utf8',
    });
    expect(status, stderr).toBe(shown.startsWith('error') ? 2 : 0);
    expect((stdout || stderr).replaceAll('\r\n', '\n')).toMatch(patternOf(shown));
  });

  const options = [...text.matchAll(/^\| `(--[a-z-]+)[ `]/gm)].map(([, option]) => option);
  if (options.length === 0) return;
  it('lists only options that exist', async () => {
    const help = await tardy('solve --help');
    expect(options.filter((option) => !help.includes(`${option} `))).toEqual([]);
  });
});
