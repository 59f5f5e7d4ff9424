import { previewFile, readInstance } from 'tardy-lab';
import { expect, it } from 'vitest';
import { expectFailure, jobsOf, STYLE, workbook, workbookParts, zipped } from './support.js';

const SHEET = [
  ['Job', 'Duration', 'Due'],
  ['A & B', 3, 7],
  [12, 2, 4],
];
const JOBS = [
  { name: 'A & B', p: 3, d: 7 },
  { name: '12', p: 2, d: 4 },
];

it.each([0, 9])('reads a sheet packed at level %i', async (level) => {
  expect(await jobsOf(zipped(workbookParts({ Orders: SHEET }), level))).toEqual(JOBS);
});

it('finds a table that is away from the corner, under a title and above a total', async () => {
  const rows = [['Week 2'], [], ...[...SHEET, ['Total', 5]].map((row) => [null, ...row])];
  expect(await jobsOf(workbook({ Orders: rows }))).toEqual(JOBS);
});

it('takes the one sheet with jobs, and says so', async () => {
  const { instance, warnings } = await readInstance(
    workbook({ Notes: [['Version', 2]], Orders: SHEET, Empty: [] }),
  );
  expect(instance.jobs).toEqual(JOBS);
  expect(warnings).toEqual([expect.stringMatching(/3 sheets.*"Orders"/)]);
});

it('asks which of several sheets with jobs is meant', async () => {
  const bytes = workbook({ March: SHEET, April: SHEET.slice(0, 2) });
  await expectFailure(readInstance(bytes), /"March", "April".*--index/);
  expect(await previewFile(bytes)).toMatchObject({
    sheets: ['March', 'April'],
    questions: [{ option: 'index' }],
  });
  for (const index of [2, '2', 'April']) expect(await jobsOf(bytes, { index })).toEqual([JOBS[0]]);
  await expectFailure(readInstance(bytes, { index: 'May' }), /no sheet "May"/);
});

it.each([
  ['', 46_035],
  ['<workbookPr date1904="1"/>', 46_035 - 1462],
])('reads dates and durations by their style %s', async (properties, day) => {
  const rows = [
    ['p', 'd', 'w'],
    [
      { value: 1.5 / 24, style: STYLE.clock },
      { value: day, style: STYLE.date },
      { value: 2, style: STYLE.money },
    ],
    [{ value: 25 / 24, style: STYLE.clock }, { value: day + 14 / 24, style: STYLE.dateTime }, 1],
  ];
  expect(
    await jobsOf(workbook({ Orders: rows }, { properties }), { origin: '2026-01-12T08:00' }),
  ).toEqual([
    { p: 90, d: 16 * 60, w: 2 },
    { p: 25 * 60, d: 30 * 60, w: 1 },
  ]);
});

it("takes a formula's value without its rounding noise, and rich text without its phonetics", async () => {
  const name = {
    xml: 't="inlineStr"><is><r><t>注</t></r><r><t>文</t></r><rPh><t>チュウ</t></rPh></is>',
  };
  const p = { xml: '><f>0.1+0.2</f><v>0.30000000000000004</v>' };
  expect(await jobsOf(workbook({ Orders: [SHEET[0], [name, p, 1.234]] }))).toEqual([
    { name: '注文', p: 300, d: 1234 },
  ]);
});

it.each([
  [{ xml: 't="e"><v>#REF!</v>' }, /row 2.*#REF!/],
  [{ xml: '><f>B1*2</f>' }, /row 2.*=B1\*2/],
])('refuses a cell without a number', (cell, message) =>
  expectFailure(
    readInstance(
      workbook({
        Orders: [
          ['p', 'd', 'w'],
          [3, 7, cell],
        ],
      }),
    ),
    message,
  ),
);

it('notices a changed digit and a file cut short', async () => {
  const bytes = Buffer.from(zipped(workbookParts({ Orders: SHEET }), 0));
  await expectFailure(readInstance(bytes.subarray(0, -30)), /cut short/);
  bytes.write('<v>8</v>', bytes.indexOf('<v>7</v>'));
  await expectFailure(readInstance(bytes), /damaged/);
});

it('refuses another kind of archive', () =>
  expectFailure(readInstance(zipped({ 'content.xml': '<a/>' })), /not an xlsx/));
