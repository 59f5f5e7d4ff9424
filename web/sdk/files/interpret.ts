/** Finds a file's format, and takes it through that format's reader to a checked instance. */
import { decodeLink, isLink } from '../link/link.js';
import { toTardyError } from '../model/error.js';
import type { Instance } from '../model/instance.js';
import { validateInstance } from '../model/validate.js';
import { decodeText } from './decode.js';
import { isAmpl, readAmpl } from './formats/ampl.js';
import { splitText } from './formats/delimited.js';
import { isJson, readJson } from './formats/json.js';
import { isPisinger, readKnapsack, readPisinger } from './formats/knapsack.js';
import { isLekin, readLekin } from './formats/lekin.js';
import { isLists, readLists } from './formats/lists.js';
import { readOrlib } from './formats/orlib.js';
import { checkSize } from './limits.js';
import { quote, Reading, refuse } from './reading.js';
import { findTable } from './table/layout.js';
import type { Table } from './table/table.js';
import { FILE_FORMATS } from './types.js';
import type { FileFormat, FileInput, FilePreview, ReadOptions } from './types.js';
import { toInstance } from './values/to-instance.js';

type Content = Table | Instance;

/** Enough of a text to tell its format. */
const HEAD_LENGTH = 65_536;

const TEXT_READERS: Record<FileFormat, (text: string, reading: Reading) => Content> = {
  json: readJson,
  table: (text, reading) =>
    isLists(text.slice(0, HEAD_LENGTH)) ? readLists(text) : findTable(splitText(text), reading),
  xlsx: () => refuse('This is not an xlsx workbook. Leave the format out, or save it as xlsx.'),
  lekin: readLekin,
  ampl: readAmpl,
  'orlib-wt': readOrlib,
  knapsack: readKnapsack,
  pisinger: readPisinger,
};

export async function interpret(input: FileInput, options: ReadOptions): Promise<FilePreview> {
  const reading = new Reading(options);
  const { preview } = reading;
  try {
    const content = await readContent(await load(input), reading);
    if (preview.sheets.length === 0 && preview.format !== 'xlsx') {
      reading.choosePart(['1'], 'instance');
    }
    const { objective, machines } = options;
    const instance = validateInstance({
      ...('jobs' in content ? content : toInstance(content, reading)),
      ...(objective !== undefined && { objective }),
      ...(machines !== undefined && { machines }),
    });
    preview.rowCount = instance.jobs.length;
    if (preview.questions.length === 0) preview.instance = instance;
  } catch (caught) {
    const error = toTardyError(caught);
    if (error.code !== 'invalid-input') throw error;
    preview.error = error.message;
  }
  return preview;
}

async function load(input: FileInput): Promise<string | Uint8Array> {
  if (input instanceof Blob) {
    checkSize(input.size, 'The file');
    return new Uint8Array(await input.arrayBuffer());
  }
  let data: string | Uint8Array;
  if (typeof input === 'string') data = input;
  else if (input instanceof ArrayBuffer) data = new Uint8Array(input);
  else if (ArrayBuffer.isView(input)) {
    data = new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  } else refuse('There is nothing to read. Give a string, a Uint8Array, an ArrayBuffer or a Blob.');
  checkSize(data.length, 'The file');
  return data;
}

async function readContent(data: string | Uint8Array, reading: Reading): Promise<Content> {
  const named = namedFormat(reading);
  if (typeof data !== 'string' && String.fromCharCode(...data.subarray(0, 3)) === 'PK\x03') {
    reading.preview.format = 'xlsx';
    const { readWorkbook } = await import('./xlsx/workbook.js');
    return findTable(await readWorkbook(data, reading), reading);
  }
  const text = decodeText(data, reading);
  if (!/\S/.test(text)) refuse('The file is empty. It needs a row for each job, such as "A,3,7".');
  const head = text.slice(0, HEAD_LENGTH);
  if (isLink(head)) {
    reading.preview.format = 'json';
    return (await decodeLink(text)).instance;
  }
  const format = named === 'knapsack' && isPisinger(head) ? 'pisinger' : (named ?? sniff(head));
  reading.preview.format = format;
  return TEXT_READERS[format](text, reading);
}

function namedFormat(reading: Reading): FileFormat | undefined {
  const name = reading.given('format')?.toLowerCase();
  if (name === undefined || name === 'auto') return undefined;
  if (['csv', 'tsv', 'text', 'txt'].includes(name)) return 'table';
  return (
    FILE_FORMATS.find((format) => format === name) ??
    refuse(`There is no format ${quote(name)}. Use one of ${FILE_FORMATS.join(', ')}.`)
  );
}

function sniff(head: string): FileFormat {
  if (isJson(head)) return 'json';
  if (isPisinger(head)) return 'pisinger';
  if (isLekin(head)) return 'lekin';
  if (/^\s*<(\?xml|!doctype|html)/i.test(head)) {
    refuse('This is a web page or XML, not a table. Save the table as CSV or xlsx.');
  }
  return isAmpl(head) ? 'ampl' : 'table';
}
