/** The instance that a command works on: from a file, from standard input or from a link. */
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { Option, type Command } from 'commander';
import { checkFileSize, decodeLink, FILE_FORMATS, isLink, OBJECTIVES } from '../sdk/index.js';
import { readInstance, TardyError, validateInstance } from '../sdk/index.js';
import type { LinkState, ReadOptions } from '../sdk/index.js';
import { wholeNumber } from './arguments.js';
import { warn } from './terminal.js';

export const SOURCE_HELP = 'a file of jobs, - for standard input, or a playground link';

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of its path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it is larger than the system allows',
  EIO: 'the device has failed',
};
/** These are no fault of the request. */
const SYSTEM_FAULTS = ['ENOSPC', 'EDQUOT', 'EFBIG', 'EIO'];

/** Each flag is the option of `readInstance` with the same name. */
export function withInputOptions(command: Command): Command {
  return command
    .optionsGroup('The instance:')
    .addOption(new Option('--objective <name>', 'what to minimise').choices(OBJECTIVES))
    .option('--machines <m>', 'the number of identical machines', wholeNumber(1))
    .optionsGroup('Reading the file:')
    .option('--columns <list>', 'what each column holds: name, p, d, w, r, count, or _ to skip')
    .option('--format <name>', FILE_FORMATS.join(', '))
    .option('--index <k>', "which instance or sheet, from 1, or a sheet's name")
    .option('--layout <rows|columns>', 'whether each job is a row or a column')
    .option('--decimal <mark>', 'the decimal mark: . or ,')
    .option('--unit <unit>', 'the unit of times that are plain numbers: s, min, h, d or wk')
    .option('--clock <h:mm|m:ss>', 'whether 1:30 is hours and minutes, or minutes and seconds')
    .option('--origin <date>', 'when the schedule starts, such as 2026-01-05T08:00')
    .option('--date-order <order>', 'dmy, mdy or ymd')
    .option('--due-time <time>', 'when a date without a time is due, from 00:00 to 24:00')
    .option('--numeric-dates <yes|no>', 'whether numbers such as 46027 or 20260105 are dates')
    .option('--encoding <label>', 'the code page of a file that is not Unicode')
    .option('--jobs <n>', 'the jobs in each instance of an orlib-wt file');
}

export async function loadSource(source: string, options: ReadOptions): Promise<LinkState> {
  if (isLink(source) || /^https?:\/\//i.test(source)) return fromLink(source, options);
  const bytes = await readBytes(source);
  const text = isLink(bytes.toString('utf8', 0, 4096)) && bytes.toString('utf8');
  if (text) return fromLink(text, options);
  const { instance, warnings } = await readInstance(bytes, { ...options, name: basename(source) });
  warnings.forEach(warn);
  return { instance };
}

async function fromLink(link: string, { objective, machines }: ReadOptions): Promise<LinkState> {
  const state = await decodeLink(link);
  if (objective === undefined && machines === undefined) return state;
  // The link's algorithm and step belong to the instance as it was.
  const changes = { ...(objective && { objective }), ...(machines && { machines }) };
  return { instance: validateInstance({ ...state.instance, ...changes }) };
}

async function readBytes(source: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    if (source !== '-') checkFileSize((await stat(source)).size, 'The file');
    // A pipe has no size to look at first.
    for await (const chunk of source === '-' ? process.stdin : createReadStream(source)) {
      checkFileSize((size += (chunk as Buffer).length), 'The input');
      chunks.push(chunk as Buffer);
    }
  } catch (error) {
    throw fileError(error, `${source.slice(0, 200)} cannot be read`);
  }
  return Buffer.concat(chunks);
}

export function fileError(error: unknown, what: string): TardyError {
  if (error instanceof TardyError) return error;
  const { code = '', message } = error as NodeJS.ErrnoException;
  const kind = SYSTEM_FAULTS.includes(code) ? 'internal' : 'invalid-input';
  return new TardyError(kind, `${what}: ${FILE_FAULTS[code] ?? (code || message)}.`);
}
