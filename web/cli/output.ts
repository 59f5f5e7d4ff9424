/** The files that `--output` names. The extension says what goes in each. */
import { constants } from 'node:fs';
import { access, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import { instanceToCsv, instanceToJson, TardyError } from '../sdk/index.js';
import type { Instance, Solver } from '../sdk/index.js';
import { fileError } from './input.js';

type Content = string | Uint8Array;

/** For each extension, how to make the file. */
export type Writers = Record<string, () => Content | Promise<Content>>;

export function instanceWriters(instance: Instance): Writers {
  return { '.json': () => instanceToJson(instance), '.csv': () => instanceToCsv(instance) };
}

export function modelWriters(solver: Solver, instance: Instance, algorithm?: string): Writers {
  return {
    '.lp': () => solver.exportModel(instance, { algorithm, format: 'lp' }),
    '.mps': () => solver.exportModel(instance, { algorithm, format: 'mps' }),
  };
}

/** Finds what would stop the writing, before a long solve is spent on it. */
export async function checkOutputs(
  paths: string[],
  extensions: string[],
  source = '-',
): Promise<void> {
  const input = await stat(source).catch(() => null);
  for (const path of paths) {
    const refuse = (reason: string): never => {
      throw new TardyError('invalid-input', `${path} cannot be written: ${reason}.`);
    };
    if (!extensions.includes(extname(path).toLowerCase())) {
      refuse(`its extension must be one of ${extensions.join(', ')}`);
    }
    const existing = await stat(path).catch(() => null);
    if (existing?.isDirectory()) refuse('it is a folder');
    if (existing && existing.ino === input?.ino && existing.dev === input.dev) {
      refuse('it is the input. Choose another name');
    }
    await access(existing ? path : dirname(path), constants.W_OK).catch((error: unknown) => {
      throw fileError(error, `${path} cannot be written`);
    });
  }
}

/** Writes those of the paths that these writers know. */
export async function writeOutputs(paths: string[], writers: Writers): Promise<void> {
  for (const path of paths) {
    const make = writers[extname(path).toLowerCase()];
    if (!make) continue;
    await replaceFile(path, await make());
    console.error(`Wrote ${path}`);
  }
}

/** An older file stays whole until the new one is. */
async function replaceFile(path: string, content: Content): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const existing = await stat(target).catch(() => null);
  const draft = `${target}.${process.pid}.part`;
  try {
    if (existing && !existing.isFile()) return await writeFile(target, content);
    await writeFile(draft, content, { mode: existing?.mode });
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw fileError(error, `${path} cannot be written`);
  }
}
