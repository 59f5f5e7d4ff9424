// Skips work whose inputs have not changed.
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from './shell.js';

/** @param {(string | Uint8Array)[]} parts */
export function sha256(...parts) {
  return parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest('hex');
}

/**
 * @param {string[]} paths Files and folders, relative to the project.
 * @returns {string[]} Every file in them, sorted.
 */
export function filesIn(...paths) {
  return paths.flatMap((path) =>
    statSync(join(root, path)).isDirectory()
      ? filesIn(
          ...readdirSync(join(root, path))
            .sort()
            .map((name) => join(path, name)),
        )
      : [path],
  );
}

/** @param {string[]} paths Files and folders, relative to the project. */
export function fingerprint(...paths) {
  return sha256(...filesIn(...paths).flatMap((file) => [file, readFileSync(join(root, file))]));
}

/**
 * Calls `make` unless it last succeeded with the same key, and its product is still there.
 * @param {{ name: string, key: string, product: string }} step
 * @param {() => Promise<void>} make
 */
export async function unlessFresh({ name, key, product }, make) {
  const stamp = join(root, 'build/stamps', name);
  const fresh = existsSync(stamp) && readFileSync(stamp, 'utf8') === key;
  if (fresh && existsSync(join(root, product))) return;
  rmSync(stamp, { force: true });
  await make();
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, key);
}
