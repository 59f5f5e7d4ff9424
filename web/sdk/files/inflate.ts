/** Unpacks links and workbooks with the platform's zlib, which also verifies their checksums. */
import { checkSize } from './limits.js';

export const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff);
const MAX_EXPANSION = 1032;
/** Small enough that one slice unpacks to a few megabytes at most. */
const SLICE_BYTES = 8192;

export interface Packed {
  deflated: Uint8Array;
  /** The CRC-32 and the size of the unpacked bytes, as the file states them. */
  crc: number;
  size: number;
}

/** Throws `too-large` about `subject` past the size limit, and some other error on damage. */
export async function* inflate(packed: Packed, subject: string): AsyncGenerator<Uint8Array> {
  // Damaged bytes may state any size, so only one that could be true counts as too large.
  if (packed.size <= packed.deflated.length * MAX_EXPANSION) checkSize(packed.size, subject);
  const reader = asGzip(packed).pipeThrough(new DecompressionStream('gzip')).getReader();
  let size = 0;
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      size += next.value.length;
      checkSize(size, subject);
      // What lies past the stated size is only counted. The trailer's check then fails.
      if (size <= packed.size) yield next.value;
    }
  } finally {
    await reader.cancel().catch(() => undefined);
  }
  if (size !== packed.size) throw new Error('The unpacked size is not the stated one.');
}

function asGzip({ deflated, crc, size }: Packed): ReadableStream<BufferSource> {
  const trailer = new DataView(new ArrayBuffer(8));
  trailer.setUint32(0, crc, true);
  trailer.setUint32(4, size, true);
  let at = 0;
  return new ReadableStream({
    start: (controller) => controller.enqueue(GZIP_HEADER),
    pull(controller) {
      if (at < deflated.length) {
        controller.enqueue(new Uint8Array(deflated.subarray(at, (at += SLICE_BYTES))));
      } else {
        controller.enqueue(new Uint8Array(trailer.buffer));
        controller.close();
      }
    },
  });
}
