/** Bytes to text, whatever program saved them. */
import { CODE_PAGES, likeliestCodePage } from './code-page.js';
import { choicesOf, quote, refuse, type Reading } from './reading.js';

const SAMPLE_BYTES = 32_768;
const LINE_FEED = 10;
const DOS_END_OF_FILE = '\x1a';

const OTHER_FILES = {
  '\xd0\xcf\x11\xe0': 'an old .xls workbook, or one with a password',
  '%PDF': 'a PDF document',
  '\x1f\x8b': 'packed with gzip',
  '\x89PNG': 'a picture',
  '\xff\xd8\xff': 'a picture',
};

export function decodeText(data: string | Uint8Array, reading: Reading): string {
  const text = (typeof data === 'string' ? data : decodeBytes(data, reading)).replace(
    /^\ufeff+/,
    '',
  );
  const head = text.slice(0, 4096);
  if (head.replace(/[\P{Cc}\s\0]/gu, '').length > 4 + head.length / 20) {
    refuse('This file is neither text nor an xlsx workbook. Save the jobs as CSV or xlsx.');
  }
  return withoutFence(text.endsWith(DOS_END_OF_FILE) ? text.slice(0, -1) : text);
}

function decodeBytes(bytes: Uint8Array, reading: Reading): string {
  const start = String.fromCharCode(...bytes.subarray(0, 4));
  for (const [signature, kind] of Object.entries(OTHER_FILES)) {
    if (start.startsWith(signature)) refuse(`This file is ${kind}. Save the jobs as CSV or xlsx.`);
  }
  if (start === '\xff\xfe\0\0' || start === '\0\0\xfe\xff') return decodeUtf32(bytes);
  const wide = utf16Order(bytes, start);
  if (wide) return decodeAs(wide, bytes);

  const given = reading.given('encoding');
  const text = decodeAs('utf-8', bytes);
  if (given === undefined && (!text.includes('\ufffd') || isUtf8(bytes))) return text;

  const labels: Record<string, string> = { ...(given && { [given]: given }), ...CODE_PAGES };
  const encoding = reading.settle({
    option: 'encoding',
    label: 'Encoding',
    text: 'The file is not in Unicode, and does not say which code page it uses.',
    choices: choicesOf(labels),
    value: start.startsWith('\xef\xbb\xbf') ? 'utf-8' : likeliestCodePage(firstForeignLines(bytes)),
  });
  if (given === undefined) {
    reading.warn(
      `The file is not valid UTF-8, and was read as ${encoding}. If names look wrong, set the encoding.`,
    );
  }
  return decodeAs(encoding, bytes);
}

function firstForeignLines(bytes: Uint8Array): Uint8Array {
  const start = Math.max(
    0,
    bytes.findIndex((byte) => byte > 127),
  );
  const end = bytes.indexOf(LINE_FEED, start + SAMPLE_BYTES);
  return bytes.subarray(start, end < 0 ? start + 2 * SAMPLE_BYTES : end);
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function decodeAs(encoding: string, bytes: Uint8Array): string {
  try {
    const decoder = new TextDecoder(encoding);
    if (encoding === 'utf-8') return decoder.decode(bytes);
    // Outside of streaming, some releases of Node take windows-1252 for Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return refuse(`There is no encoding ${quote(encoding)}. Use a label such as windows-1250.`);
  }
}

/** By its byte-order mark or, without one, by the zero half of digits and separators. */
function utf16Order(bytes: Uint8Array, start: string): string | null {
  if (start.startsWith('\xff\xfe')) return 'utf-16le';
  if (start.startsWith('\xfe\xff')) return 'utf-16be';
  const head = bytes.subarray(0, 1024);
  const zeros = (parity: number): number =>
    head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (Math.abs(zeros(0) - zeros(1)) <= head.length / 5) return null;
  return zeros(1) > zeros(0) ? 'utf-16le' : 'utf-16be';
}

function decodeUtf32(bytes: Uint8Array): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let text = '';
  for (let at = 0; at + 4 <= bytes.length;) {
    const points: number[] = [];
    for (; at + 4 <= bytes.length && points.length < 4096; at += 4) {
      points.push(Math.min(view.getUint32(at, bytes[0] === 0xff), 0x10ffff));
    }
    text += String.fromCodePoint(...points);
  }
  return text;
}

/** Drops the code fence of text copied from a chat. Its lines stay, so rows keep their numbers. */
function withoutFence(text: string): string {
  if (!text.trimStart().startsWith('```')) return text;
  return text.replace(/```[\w-]*/, '').replace(/^```/m, '');
}
