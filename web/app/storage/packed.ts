/** An instance column by column, which a browser copies far faster than an object for each job. */
import type { Instance, Job } from 'tardy-lab';
import { inSlices } from '../state/pacing.js';

const FIELDS = ['p', 'd', 'w', 'r', 'count'] as const;

export interface PackedInstance {
  rest: Omit<Instance, 'jobs'>;
  /** Empty for a job without one. */
  names: string[];
  /** One stretch for each of `FIELDS`, with -1 where a job leaves the field out. */
  numbers: Float64Array<ArrayBuffer>;
}

export function pack({ jobs, ...rest }: Instance): PackedInstance {
  const rows = jobs.length;
  const numbers = new Float64Array(rows * FIELDS.length);
  jobs.forEach(({ p, d = -1, w = -1, r = -1, count = -1 }, row) => {
    numbers[row] = p;
    numbers[rows + row] = d;
    numbers[2 * rows + row] = w;
    numbers[3 * rows + row] = r;
    numbers[4 * rows + row] = count;
  });
  return { rest, names: jobs.map((job) => job.name ?? ''), numbers };
}

export async function unpack({ rest, names, numbers }: PackedInstance): Promise<Instance> {
  const rows = names.length;
  const jobAt = (name: string, row: number): Job => {
    const job: Job = name ? { name, p: 0 } : { p: 0 };
    FIELDS.forEach((field, column) => {
      const value = numbers[column * rows + row] ?? -1;
      if (value >= 0) job[field] = value;
    });
    return job;
  };
  const jobs = await inSlices(rows, (first, end) =>
    names.slice(first, end).map((name, at) => jobAt(name, first + at)),
  );
  return { ...rest, jobs };
}

function hash(words: ArrayLike<number>, factor: number, seed: number): number {
  let state = seed;
  for (let at = 0; at < words.length; at++) {
    state = Math.imul(state ^ (words[at] ?? 0), factor);
    state ^= state >>> 15;
  }
  return state;
}

/** A 64-bit name for this content, from two multiplicative hashes. It guards against accident only. */
export function fingerprint({ rest, names, numbers }: PackedInstance, extra: unknown): string {
  const text = new TextEncoder().encode(JSON.stringify([rest, extra]) + names.join('\n'));
  const words = new Int32Array(numbers.buffer);
  const half = (factor: number): string =>
    (hash(words, factor, hash(text, factor, 1)) >>> 0).toString(36);
  return `${half(0x9e3779b1)}-${half(0x85ebca77)}`;
}
