/** Links that hold a whole instance and a moment of its step-through, as `#v1.…`. */
import { TardyError } from '../model/error.js';
import { damagedLink, pack, unpack } from './packing.js';
import { fromPayload, toPayload, type LinkState } from './payload.js';

export const MAX_LINK_LENGTH = 2 ** 20;
const LONG_LINK_LENGTH = 2000;
const VERSION = 1;

/** Whether the text is meant as a link, sound or not: a fragment, or an address with one. */
export function isLink(text: string): boolean {
  return /^\s*<?([a-z][\w+.-]*:\/\/[^\s#]*)?(#|%23)v\d+\./i.test(text);
}

/** What to tell someone who shares this address, or null if it is short enough for any tool. */
export function linkWarning(address: string): string | null {
  if (address.length < LONG_LINK_LENGTH) return null;
  return (
    `This link has ${address.length.toLocaleString('en')} characters, and some chat tools cut ` +
    'links from 2,000. If it does not open, send the instance as a file.'
  );
}

export async function encodeLink(state: LinkState): Promise<string> {
  const link = `#v${VERSION}.${await pack(JSON.stringify(toPayload(state)))}`;
  checkLength(link);
  return link;
}

export async function decodeLink(urlOrFragment: string): Promise<LinkState> {
  const address = String(urlOrFragment);
  const fragment = address.slice(address.search(/#|%23/) + 1);
  checkLength(fragment);
  // Mail wraps long lines, and a sentence leaves its punctuation at the end.
  const cleaned = fragment.replace(/\s+|%20|%0[AD]|^23/gi, '').replace(/[.,;:!?)\]>"']{1,4}$/, '');
  const match = /^v(\d{1,6})(?:\.(.*))?$/.exec(cleaned);
  if (!match) {
    throw new TardyError(
      'invalid-input',
      'This is not a Tardy Lab link, or its start is damaged: a link has "#v1." in it.',
    );
  }
  const version = Number(match[1]);
  if (version > VERSION) {
    throw new TardyError(
      'invalid-input',
      `The link has version ${version}, from a newer Tardy Lab. This one reads version ` +
        `${VERSION}: reload the page or update the package.`,
    );
  }
  if (version < VERSION) throw damagedLink();
  return fromPayload(parsePayload(await unpack(match[2] ?? '')));
}

function parsePayload(text: string): Record<string, unknown> {
  if (!text.startsWith('{')) throw damagedLink();
  try {
    return JSON.parse(text) as Record<string, unknown>;
  } catch {
    throw damagedLink();
  }
}

function checkLength(link: string): void {
  if (link.length <= MAX_LINK_LENGTH) return;
  throw new TardyError(
    'too-large',
    `The link has ${link.length.toLocaleString('en')} characters, over the limit of 1 MB. ` +
      'Share the instance as a file instead.',
  );
}
