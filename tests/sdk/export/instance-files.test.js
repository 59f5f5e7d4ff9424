import fc from 'fast-check';
import { instanceToCsv, instanceToJson, readInstance } from 'tardy-lab';
import { expect, it } from 'vitest';
import { anyInstance, canonical, expectFailure, sample, SEED, workbook } from '../files/support.js';

it.each([instanceToJson, instanceToCsv])(
  'reads back any instance, with its units, from %o',
  (write) =>
    fc.assert(
      fc.asyncProperty(anyInstance, async (instance) => {
        const read = await readInstance(Buffer.from(write(instance)));
        expect(canonical(read.instance)).toEqual(canonical(instance));
      }),
      { seed: SEED, numRuns: 800 },
    ),
);

it('writes a plain table where that says it all, with no name as a formula', () => {
  expect(
    instanceToCsv({
      jobs: [
        { name: '=1+1', p: 3, d: 7 },
        { name: 'a,b', p: 2, d: 4 },
      ],
    }),
  ).toBe(`name,p,d\r\n'=1+1,3,7\r\n"a,b",2,4\r\n`);
});

it('reads the version 1 sample, also after a spreadsheet has saved it again', async () => {
  const text = String(sample('instance-v1.csv'));
  const expected = canonical(JSON.parse(sample('instance-v1.json')));
  const resaved = text.replaceAll(',', ';').replaceAll('.', ',').replace(/^#.*/gm, '$&;;;');
  const retabbed = text.replace(/^[^#].*/gm, (line) => line.replaceAll(',', '\t'));
  const serials = text
    .replace('2026-01-05 12:00', '46027.5')
    .replace('2026-01-05 11:30', '46027.479166667');
  const sheet = workbook({ Jobs: text.split('\n').map((line) => line.split(',')) });
  for (const form of [
    text,
    resaved,
    retabbed,
    serials,
    sheet,
    `sep=,\nWeek 2\n${text}`,
    `${text}  \n`,
  ])
    expect(canonical((await readInstance(form)).instance)).toEqual(expected);
  await expectFailure(readInstance(text.replace('lab,1', 'lab,2')), /newer/);
});

it('takes a finer value that was typed into the file', async () => {
  const { instance } = await readInstance('# tardy-lab,1\n# time ticks,10\np,d\n0.25,1\n');
  expect(instance).toMatchObject({ jobs: [{ p: 25, d: 100 }], units: { time: { per: 100 } } });
});
