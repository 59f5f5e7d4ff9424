/** What the tests of files, links and exports share. */
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { constants, crc32, deflateRawSync } from 'node:zlib';
import { readInstance, TardyError } from 'tardy-lab';
import { expect } from 'vitest';

export const SEED = 20_260_105;

export function sample(name) {
  return readFileSync(new URL(`../../samples/${name}`, import.meta.url));
}

export async function jobsOf(input, options) {
  return (await readInstance(input, options)).instance.jobs;
}

export async function expectFailure(promise, message, code = 'invalid-input') {
  const error = await promise.then(
    (value) => expect.unreachable(`It gave ${JSON.stringify(value).slice(0, 300)}`),
    (caught) => caught,
  );
  expect(error).toBeInstanceOf(TardyError);
  expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
}

/** With the defaults written out, so that two spellings of one instance compare equal. */
export function canonical({
  objective = 'weighted-tardy',
  machines = 1,
  jobs,
  forbidden = [],
  units,
}) {
  return {
    objective,
    machines,
    forbidden,
    jobs: jobs.map(({ name = '', p, d, w = 1, r = 0, count = 1 }) => ({ name, p, d, w, r, count })),
    time: { per: 1, ...units?.time },
    weight: { per: 1, ...units?.weight },
  };
}

export const AWKWARD_NAMES = [
  '=1+1',
  '<b>x</b>',
  'a_b & c%',
  "'=x",
  '-3',
  '@home',
  'Total',
  '# 1',
  '#7',
  ' lead',
  'trail ',
  'a,b',
  'a;b',
  'say "hi"',
  'two\r\nlines',
  'p',
  'name',
  'Mu\u0308ller',
  '注文',
  '_x0041_',
  '---',
  '007',
  '// x',
  '```',
];

export const anyUnits = fc.record(
  {
    time: fc.record(
      {
        per: fc.constantFrom(1, 3, 10, 24, 60, 1000, 3600),
        name: fc.constantFrom('h', 'min', 'd', 'days', 'shift'),
        origin: fc.constantFrom('2026-01-05T08:00', '2025-12-31'),
      },
      { requiredKeys: [] },
    ),
    weight: fc.record(
      { per: fc.constantFrom(1, 7, 100), name: fc.constant('€') },
      { requiredKeys: [] },
    ),
  },
  { requiredKeys: [] },
);

const anyName = fc.oneof(
  fc.constantFrom(...AWKWARD_NAMES),
  fc.string({ unit: 'grapheme' }),
  fc.string(),
);
const anyTicks = fc.oneof(fc.nat(50), fc.nat(100_000), fc.integer({ min: 0, max: 2 ** 36 }));
const anyCount = fc.integer({ min: 1, max: 1000 });

export const anyInstance = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.record(
      {
        objective: fc.constantFrom('weighted-tardy', 'tardy-time', 'tardy-count'),
        machines: fc.integer({ min: 1, max: 4 }),
        jobs: fc.array(
          fc.record(
            { name: anyName, p: anyTicks, d: anyTicks, w: anyTicks, r: anyTicks, count: anyCount },
            { requiredKeys: ['p', 'd'] },
          ),
          { maxLength: 8 },
        ),
        units: anyUnits,
      },
      { requiredKeys: ['jobs'] },
    ),
  },
  {
    weight: 1,
    arbitrary: fc.record(
      {
        objective: fc.constant('makespan'),
        jobs: fc.array(
          fc.record({ name: anyName, p: anyCount, count: anyCount }, { requiredKeys: ['p'] }),
          { maxLength: 8 },
        ),
        forbidden: fc.array(anyTicks, { maxLength: 4 }),
        units: anyUnits,
      },
      { requiredKeys: ['objective', 'jobs'] },
    ),
  },
);

const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
export const STYLE = { date: 1, clock: 2, dateTime: 3, money: 4 };

/** The parts of an xlsx file. A cell is text, a number, null, `{ value, style }` or `{ xml }`. */
export function workbookParts(sheets, { properties = '' } = {}) {
  const strings = [];
  const cellXml = (cell, address) => {
    if (cell === null) return '';
    if (cell.xml) return `<c r="${address}" ${cell.xml}</c>`;
    if (typeof cell !== 'string')
      return `<c r="${address}" s="${cell.style ?? 0}"><v>${cell.value ?? cell}</v></c>`;
    return `<c r="${address}" t="s"><v>${strings.push(cell) - 1}</v></c>`;
  };
  const rowXml = (cells, row) =>
    `<row r="${row + 1}">${cells.map((cell, at) => cellXml(cell, String.fromCharCode(65 + at) + (row + 1))).join('')}</row>`;
  const names = Object.keys(sheets);
  const parts = Object.fromEntries(
    names.map((name, at) => [
      `xl/worksheets/sheet${at}.xml`,
      `<worksheet><sheetData>${sheets[name].map(rowXml).join('')}</sheetData></worksheet>`,
    ]),
  );
  const relation = (id, type, target) =>
    `<Relationship Id="${id}" Type="${RELATION}/${type}" Target="${target}"/>`;
  const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return {
    ...parts,
    'xl/workbook.xml': `<workbook xmlns:r="${RELATION}">${properties}<sheets>${names.map((name, at) => `<sheet name="${name}" r:id="s${at}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${[
      ...names.map((_, at) => relation(`s${at}`, 'worksheet', `worksheets/sheet${at}.xml`)),
      relation('t', 'sharedStrings', '/xl/sharedStrings.xml'),
      relation('u', 'styles', 'styles.xml'),
    ].join('')}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><t>${escaped(text)}</t></si>`).join('')}</sst>`,
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd\\.mm\\.yyyy\\ hh:mm"/>' +
      '<numFmt numFmtId="165" formatCode="[Red]0.00&quot; days&quot;"/></numFmts>' +
      `<cellXfs>${[0, 14, 46, 164, 165].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
  };
}

export function zipped(parts, level = 6) {
  const files = Object.entries(parts).map(([path, xml]) => [
    path,
    typeof xml === 'string' ? strToU8(xml) : xml,
  ]);
  return zipSync(Object.fromEntries(files), { level, mtime: '2026-01-05' });
}

export function workbook(sheets, options) {
  return zipped(workbookParts(sheets, options));
}

/** A deflate stream of this many megabytes of one text, made without ever holding them. */
export function deflateBomb(megabytes, fill = ' ') {
  const block = deflateRawSync(Buffer.alloc(2 ** 20, fill), {
    finishFlush: constants.Z_FULL_FLUSH,
  });
  return Buffer.concat([...Array(megabytes).fill(block), deflateRawSync('')]);
}

/** A version 1 link around any deflate stream, written from the description in docs/formats.md. */
export function linkAround(deflated, { crc = 0, size }) {
  const bytes = Buffer.concat([Buffer.alloc(3), deflated, Buffer.alloc(8)]);
  bytes.writeUIntBE(bytes.length, 0, 3);
  bytes.writeUInt32LE(crc, bytes.length - 8);
  bytes.writeUInt32LE(size, bytes.length - 4);
  return `#v1.${bytes.toString('base64url')}`;
}

export function linkWithPayload(text) {
  return linkAround(deflateRawSync(text), { crc: crc32(text), size: Buffer.byteLength(text) });
}
