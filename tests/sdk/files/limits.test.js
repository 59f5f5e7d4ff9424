import {
  decodeLink,
  encodeLink,
  MAX_FILE_BYTES,
  MAX_LINK_LENGTH,
  MAX_ROWS,
  readInstance,
} from 'tardy-lab';
import { generateInstance } from 'tardy-lab';
import { expect, it } from 'vitest';
import {
  deflateBomb,
  expectFailure,
  jobsOf,
  linkAround,
  workbookParts,
  zipped,
} from './support.js';

const expectTooLarge = (promise, message) => expectFailure(promise, message, 'too-large');

it('refuses a file over the limit without reading it', async () => {
  class Huge extends Blob {
    size = MAX_FILE_BYTES + 1;
    arrayBuffer = () => expect.unreachable();
  }
  await expectTooLarge(readInstance(new Huge()), /256 MB/);
  await expectTooLarge(readInstance(new Uint8Array(MAX_FILE_BYTES + 1)), /256 MB/);
});

it.each(
  Object.entries({
    'CSV rows': () => [`p,d\n${'1,1\n'.repeat(MAX_ROWS + 2000)}`],
    columns: () => [`p${',1'.repeat(MAX_ROWS + 1)}\nd,1\n`],
    'JSON jobs': () => [`{"jobs": [${'{},'.repeat(MAX_ROWS + 1)}{}]}`],
    'forbidden instants': () => [
      `{"objective": "makespan", "jobs": [], "forbidden": [${'1,'.repeat(MAX_ROWS)}1]}`,
    ],
    'knapsack items': () => [`${MAX_ROWS + 1} 5\n1 1\n`, { format: 'knapsack' }],
    machines: () => ['p,d\n1,1\n', { machines: MAX_ROWS + 1 }],
  }),
)('refuses too many %s', (_, make) => expectTooLarge(readInstance(...make()), /2,?000,?000/));

/** A workbook whose sheet is a gigabyte once unpacked, and which states this size for it. */
function workbookBomb(statedSize) {
  const path = 'xl/worksheets/sheet0.xml';
  const bytes = Buffer.from(
    zipped({ ...workbookParts({ Orders: [] }), [path]: deflateBomb(1024) }, 0),
  );
  const entry = bytes.lastIndexOf(path) - 46;
  bytes.writeUInt16LE(8, entry + 10);
  bytes.writeUInt32LE(statedSize, entry + 24);
  return bytes;
}

it.each([2 ** 30, 100])(
  'refuses a workbook that unpacks to a gigabyte, and states %i bytes',
  (size) => expectTooLarge(readInstance(workbookBomb(size)), /unpacked.*256 MB/),
);

it.each([700 * 2 ** 20, 100])(
  'refuses a link that unpacks to 700 MB, and states %i bytes',
  (size) => expectTooLarge(decodeLink(linkAround(deflateBomb(700), { size })), /unpacked.*256 MB/),
);

it('refuses a link with more values than any instance has', () =>
  expectTooLarge(
    decodeLink(linkAround(deflateBomb(200, '0,'), { size: 200 * 2 ** 20 })),
    /2,000,000/,
  ));

it('refuses a link over 1 MB, and offers the file', async () => {
  await expectTooLarge(decodeLink(`#v1.${'A'.repeat(MAX_LINK_LENGTH)}`), /1 MB/);
  await expectTooLarge(
    encodeLink({ instance: generateInstance({ family: 'huge-times', jobs: 90_000 }) }),
    /1 MB.*file/,
  );
});

it('loads a CSV of a million jobs', async () => {
  const rows = Array.from({ length: 1_000_000 }, (_, at) => `J${at},${1 + (at % 97)},${at}\n`);
  const jobs = await jobsOf(Buffer.from(`name,p,d\n${rows.join('')}`));
  expect(jobs.length).toBe(1_000_000);
  expect(jobs.at(-1)).toEqual({ name: 'J999999', p: 1 + (999_999 % 97), d: 999_999 });
});
