/**
 * The parts of a workbook's zip archive. Zip libraries for the browser neither verify checksums nor
 * stop at a size, so the directory is read here and the platform's zlib does the rest.
 */
import { TardyError } from '../../model/error.js';
import { inflate, type Packed } from '../inflate.js';
import { checkSize } from '../limits.js';
import { refuse } from '../reading.js';

const SUBJECT = 'The workbook, once unpacked,';
const SIGNATURE = { end: 0x06054b50, entry: 0x02014b50 };
const SEE_ZIP64 = 0xffffffff;
const MAX_STORED_BLOCK = 0xffff;

interface Entry extends Packed {
  isStored: boolean;
}

export function refuseDamaged(): never {
  return refuse('The workbook is damaged or cut short. Get all of it, or save it again as xlsx.');
}

export class Archive {
  private readonly entries = new Map<string, Entry>();

  constructor(bytes: Uint8Array) {
    try {
      this.readDirectory(bytes);
    } catch (error) {
      if (error instanceof RangeError) refuseDamaged();
      throw error;
    }
    checkSize(
      [...this.entries.values()].reduce((sum, entry) => sum + entry.size, 0),
      SUBJECT,
    );
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  /** The text of a part, a piece at a time. */
  async *read(path: string): AsyncGenerator<string> {
    const entry = this.entries.get(path.toLowerCase()) ?? refuseDamaged();
    const deflated = entry.isStored ? asStoredBlocks(entry.deflated) : entry.deflated;
    const decoder = new TextDecoder();
    try {
      for await (const chunk of inflate({ ...entry, deflated }, SUBJECT)) {
        yield decoder.decode(chunk, { stream: true });
      }
    } catch (error) {
      if (error instanceof TardyError) throw error;
      refuseDamaged();
    }
  }

  private readDirectory(bytes: Uint8Array): void {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    const short = (at: number): number => view.getUint16(at, true);
    const long = (at: number): number => view.getUint32(at, true);
    const wide = (at: number): number => Number(view.getBigUint64(at, true));
    let end = bytes.length - 22;
    for (; long(end) !== SIGNATURE.end; end--) if (bytes.length - end > 70_000) refuseDamaged();
    let at = long(end + 16) === SEE_ZIP64 ? wide(wide(end - 12) + 48) : long(end + 16);
    for (let count = 0; count < short(end + 10) && long(at) === SIGNATURE.entry; count++) {
      const extras = at + 46 + short(at + 28);
      const extrasEnd = extras + short(at + 30);
      let zip64 = extras;
      while (zip64 < extrasEnd && short(zip64) !== 1) zip64 += 4 + short(zip64 + 2);
      const field = (offset: number): number =>
        long(at + offset) === SEE_ZIP64 ? wide((zip64 += 8) - 4) : long(at + offset);
      const [size, packedSize, header] = [field(24), field(20), field(42)];
      const start = header + 30 + short(header + 26) + short(header + 28);
      const path = new TextDecoder().decode(bytes.subarray(at + 46, extras));
      this.entries.set(path.replaceAll('\\', '/').toLowerCase(), {
        deflated: bytes.subarray(start, start + packedSize),
        crc: long(at + 16),
        size,
        isStored: short(at + 10) === 0,
      });
      at = extrasEnd + short(at + 32);
    }
    if (this.entries.size < short(end + 10) && short(end + 10) < 0xffff) refuseDamaged();
  }
}

/** Wraps bytes that were not packed as a deflate stream, so that their checksum is verified too. */
function asStoredBlocks(bytes: Uint8Array): Uint8Array {
  const blocks = Math.floor(bytes.length / MAX_STORED_BLOCK) + 1;
  const stream = new Uint8Array(bytes.length + 5 * blocks);
  for (let block = 0; block < blocks; block++) {
    const data = bytes.subarray(block * MAX_STORED_BLOCK, (block + 1) * MAX_STORED_BLOCK);
    const [at, { length }] = [block * (MAX_STORED_BLOCK + 5), data];
    stream.set([block === blocks - 1 ? 1 : 0, length, length >> 8, ~length, ~length >> 8], at);
    stream.set(data, at + 5);
  }
  return stream;
}
