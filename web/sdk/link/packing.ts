/**
 * Text to link characters and back. The bytes, in base64url, are their own count (3 bytes,
 * big-endian), which tells a cut link from a damaged one, and then a gzip stream without its
 * constant header: deflated text, CRC-32 and unpacked size.
 */
import { GZIP_HEADER, inflate } from '../files/inflate.js';
import { checkSize } from '../files/limits.js';
import { TardyError } from '../model/error.js';
import { MAX_ROWS } from '../model/instance.js';

const COUNT_BYTES = 3;
const GZIP_TRAILER_BYTES = 8;
const SLICE_BYTES = 4096;
/** Six columns and the forbidden instants, at their longest, and room for the rest. */
const MAX_VALUES = 8 * MAX_ROWS;
const [COMMA, OPEN_LIST, OPEN_OBJECT] = [0x2c, 0x5b, 0x7b];

export function damagedLink(): TardyError {
  return new TardyError(
    'invalid-input',
    'The link is damaged: some of its characters were changed. Copy it again, or ask for the file.',
  );
}

export async function pack(text: string): Promise<string> {
  const plain = new Blob([text]);
  checkSize(plain.size, 'The instance');
  const gzip = await new Response(
    plain.stream().pipeThrough(new CompressionStream('gzip')),
  ).arrayBuffer();
  const bytes = new Uint8Array(gzip, GZIP_HEADER.length - COUNT_BYTES);
  bytes.set([bytes.length >> 16, bytes.length >> 8, bytes.length]);
  let binary = '';
  for (let at = 0; at < bytes.length; at += SLICE_BYTES) {
    binary += String.fromCharCode(...bytes.subarray(at, at + SLICE_BYTES));
  }
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export async function unpack(characters: string): Promise<string> {
  const bytes = fromBase64Url(characters);
  const end = bytes.length - GZIP_TRAILER_BYTES;
  const trailer = new DataView(bytes.buffer, end);
  const packed = {
    deflated: bytes.subarray(COUNT_BYTES, end),
    crc: trailer.getUint32(0, true),
    size: trailer.getUint32(4, true),
  };
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  let values = 0;
  try {
    for await (const chunk of inflate(packed, 'The link, once unpacked,')) {
      values += countValues(chunk);
      if (values > MAX_VALUES) {
        throw new TardyError('too-large', 'The link holds more than the limit of 2,000,000 jobs.');
      }
      text += decoder.decode(chunk, { stream: true });
    }
  } catch (error) {
    throw error instanceof TardyError ? error : damagedLink();
  }
  return text;
}

function fromBase64Url(characters: string): Uint8Array<ArrayBuffer> {
  if (/[^\w-]/.test(characters)) throw damagedLink();
  const whole = characters.length % 4 === 1 ? characters.slice(0, -1) : characters;
  const binary = atob(whole.replaceAll('-', '+').replaceAll('_', '/'));
  const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
  const [high = 0, middle = 0, low = 0] = bytes;
  const count = (high << 16) | (middle << 8) | low;
  if (bytes.length < Math.max(count, COUNT_BYTES + GZIP_TRAILER_BYTES)) {
    throw new TardyError(
      'invalid-input',
      'The link is damaged: it was cut short, as some chat and mail tools do. ' +
        'Copy the whole link, or ask for the file.',
    );
  }
  if (bytes.length > count || whole !== characters) throw damagedLink();
  return bytes;
}

/** An upper bound on the values that `JSON.parse` would have to allocate for these bytes. */
function countValues(bytes: Uint8Array): number {
  let values = 0;
  for (const byte of bytes) {
    if (byte === COMMA || byte === OPEN_LIST || byte === OPEN_OBJECT) values++;
  }
  return values;
}
