/** An instance column by column, which a browser copies far faster than an object for each job. */
import type { Instance, Job } from 'tardy-lab';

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

export function unpack({ rest, names, numbers }: PackedInstance): Instance {
  const rows = names.length;
  const jobs = names.map((name, row): Job =>
    name ? { name, p: numbers[row] ?? 0 } : { p: numbers[row] ?? 0 },
  );
  FIELDS.forEach((field, column) => {
    jobs.forEach((job, row) => {
      const value = numbers[column * rows + row] ?? -1;
      if (value >= 0) job[field] = value;
    });
  });
  return { ...rest, jobs };
}

/** A 64-bit name for this content, from two multiplicative hashes. It guards against accident only. */
export function fingerprint({ rest, names, numbers }: PackedInstance, extra: unknown): string {
  let [first, second] = [1, 2];
  const mix = (word: number): void => {
    first = Math.imul(first ^ word, 0x9e3779b1);
    first ^= first >>> 15;
    second = Math.imul(second + word, 0x85ebca77);
    second ^= second >>> 13;
  };
  const text = JSON.stringify([rest, extra]) + names.join('\n');
  for (let at = 0; at < text.length; at++) mix(text.charCodeAt(at));
  new Int32Array(numbers.buffer).forEach(mix);
  return `${(first >>> 0).toString(36)}-${(second >>> 0).toString(36)}`;
}
