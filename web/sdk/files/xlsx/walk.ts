import { SaxesParser } from 'saxes';
import { refuseDamaged, type Archive } from './archive.js';

export type Attributes = Record<string, string | undefined>;

export interface Visitor {
  /** Names come without their namespace prefix. */
  open?(name: string, attributes: Attributes): void;
  /** `text` is what stands directly before the closing tag. */
  close?(name: string, text: string): void;
  /** Asked between pieces of the part. */
  isDone?(): boolean;
}

const MAX_DEPTH = 64;

/** Streams one XML part of the workbook past the visitor. */
export async function walk(archive: Archive, path: string, visitor: Visitor): Promise<void> {
  const parser = new SaxesParser({ position: false, xmlns: false } as const);
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  let text = '';
  let depth = 0;
  parser.on('error', refuseDamaged);
  parser.on('text', (piece) => (text += piece));
  parser.on('cdata', (piece) => (text += piece));
  parser.on('opentag', (tag) => {
    if (++depth > MAX_DEPTH) refuseDamaged();
    text = '';
    visitor.open?.(local(tag.name), tag.attributes);
  });
  parser.on('closetag', (tag) => {
    depth--;
    visitor.close?.(local(tag.name), text);
    text = '';
  });
  for await (const piece of archive.read(path)) {
    parser.write(piece);
    if (visitor.isDone?.()) return;
  }
  parser.close();
}
