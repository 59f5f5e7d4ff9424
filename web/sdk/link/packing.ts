/**
 * Text to link characters and back. The bytes, in base64url, are their own count (3 bytes,
 * big-endian), which tells a cut link from a damaged one, and then a gzip stream without its
 * constant header: deflated text, CRC-32 and unpacked size.
 */
import { checkSize } from '../files/limits.js';
import { TardyError } from '../model/error.js';
import { MAX_ROWS } from '../model/instance.js';

const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff);
const COUNT_BYTES = 3;
const GZIP_TRAILER_BYTES = 8;
/** Deflate expands at most about 1,000 times, so a slice this long unpacks to a few megabytes. */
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
  const size = new DataView(bytes.buffer).getUint32(bytes.length - 4, true);
  try {
    return await inflate(bytes.subarray(COUNT_BYTES), size);
  } catch (error) {
    throw error instanceof TardyError ? error : damagedLink();
  }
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

/** Unpacks a slice at a time, and stops at the first limit that is passed. */
async function inflate(body: Uint8Array<ArrayBuffer>, statedSize: number): Promise<string> {
  let at = 0;
  const slices = new ReadableStream<BufferSource>({
    start: (controller) => controller.enqueue(GZIP_HEADER),
    pull(controller) {
      if (at >= body.length) controller.close();
      else controller.enqueue(body.subarray(at, (at += SLICE_BYTES)));
    },
  });
  const decoder = new TextDecoder('utf-8', { fatal: true });
  const reader = slices.pipeThrough(new DecompressionStream('gzip')).getReader();
  let text = '';
  let size = 0;
  let values = 0;
  try {
    // A damaged link may state any size, so only one that could be true counts as too large.
    if (statedSize <= body.length * 1032) checkSize(statedSize, 'The link, once unpacked,');
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      size += next.value.length;
      checkSize(size, 'The link, once unpacked,');
      if (size > statedSize) throw damagedLink();
      values += countValues(next.value);
      if (values > MAX_VALUES) {
        throw new TardyError('too-large', 'The link holds more than the limit of 2,000,000 jobs.');
      }
      text += decoder.decode(next.value, { stream: true });
    }
  } finally {
    await reader.cancel().catch(() => undefined);
  }
  return text;
}

/** An upper bound on the values that `JSON.parse` would have to allocate for these bytes. */
function countValues(bytes: Uint8Array): number {
  let values = 0;
  for (const byte of bytes) {
    if (byte === COMMA || byte === OPEN_LIST || byte === OPEN_OBJECT) values++;
  }
  return values;
}
