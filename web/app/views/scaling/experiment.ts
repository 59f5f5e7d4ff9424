import { FAMILIES, type GenerateOptions, type InstanceParameters } from 'tardy-lab';
import { GENERATOR_LABELS, type GeneratorOption } from '../../ui/labels.js';
import { MOST_SERIES } from '../charts/palette.js';
import { fieldsOf, oneOf, stringsOf } from '../link-state.js';

interface Sweep {
  /** What the chart shows across. It is read from each instance, not from the request. */
  title: string;
  read(parameters: InstanceParameters): number;
  range: { from: number; to: number };
}

const FEW = { from: 1, to: 16 };

export const SWEEPS = {
  jobs: { title: 'Jobs, n', read: ({ n }) => n, range: { from: 200, to: 3200 } },
  maxTime: {
    title: 'Total length, P',
    read: ({ totalTime }) => totalTime,
    range: { from: 50, to: 3200 },
  },
  distinctTimes: { title: 'Distinct lengths, p#', read: ({ distinct }) => distinct.p, range: FEW },
  distinctWeights: {
    title: 'Distinct weights, w#',
    read: ({ distinct }) => distinct.w,
    range: FEW,
  },
  distinctDueDates: {
    title: 'Distinct due dates, d#',
    read: ({ distinct }) => distinct.d,
    range: FEW,
  },
  distinctReleaseDates: {
    title: 'Distinct release dates, r#',
    read: ({ distinct }) => distinct.r,
    range: FEW,
  },
  forbiddenInstants: {
    title: 'Forbidden instants, k',
    read: ({ forbidden }) => forbidden,
    range: FEW,
  },
} satisfies Partial<Record<GeneratorOption, Sweep>>;
export type Swept = keyof typeof SWEEPS;

export interface Experiment {
  family: string;
  swept: Swept;
  /** Null while its box is empty. */
  from: number | null;
  to: number | null;
  /** A setting that is left out takes the family's default. */
  settings: Partial<Record<GeneratorOption, number>>;
  algorithms: string[];
  timeLimitMs: number;
}

export const TIME_LIMITS_MS = [500, 2000, 10_000, 60_000];
export const FAMILY_IDS = FAMILIES.map(({ id }) => id);

const POINTS = 7;
/** Instances are made on the page's own thread. */
const MOST_GENERATED = 100_000;

/** The settings that a family takes, with their defaults. Null is no restriction. */
export function defaultsOf(family: string): Partial<Record<GeneratorOption, number | null>> {
  const options = FAMILIES.find(({ id }) => id === family)?.options;
  const all: Record<string, number | null> = { jobs: 200, ...options, seed: 1 };
  return Object.fromEntries(
    Object.keys(GENERATOR_LABELS).flatMap((name) => (name in all ? [[name, all[name]]] : [])),
  );
}

export function sweepsOf(family: string): Swept[] {
  return Object.keys(defaultsOf(family)).filter((name): name is Swept => name in SWEEPS);
}

/** Drops whatever the family does not take. */
export function readExperiment(state: unknown): Experiment | null {
  const fields = fieldsOf(state);
  const family = FAMILY_IDS.find((id) => id === fields.family);
  if (!family) return null;
  const defaults = defaultsOf(family);
  const settings = Object.entries(fieldsOf(fields.settings)).filter(
    ([name, value]) => Object.hasOwn(defaults, name) && typeof value === 'number',
  );
  return {
    family,
    swept: oneOf(fields.swept, sweepsOf(family), 'jobs'),
    from: typeof fields.from === 'number' ? fields.from : null,
    to: typeof fields.to === 'number' ? fields.to : null,
    settings: Object.fromEntries(settings),
    algorithms: [...new Set(stringsOf(fields.algorithms))].slice(0, MOST_SERIES),
    timeLimitMs: oneOf(fields.timeLimitMs, TIME_LIMITS_MS, 2000),
  };
}

/** One request for each point, evenly spaced on a log axis. Throws if the sweep cannot be made. */
export function requestsOf({ family, swept, from, to, settings }: Experiment): GenerateOptions[] {
  if (
    from === null ||
    to === null ||
    !Number.isInteger(from) ||
    !Number.isInteger(to) ||
    from < 1
  ) {
    throw new RangeError('The sweep needs whole numbers to run from and to, of at least 1.');
  }
  if (to <= from) throw new RangeError(`The sweep starts at ${from}, so it must end above that.`);
  const largest = { ...settings, [swept]: to };
  for (const [name, value] of Object.entries(largest)) {
    if (value > MOST_GENERATED && !['maxTime', 'maxWeight', 'seed'].includes(name)) {
      const limit = MOST_GENERATED.toLocaleString('en');
      throw new RangeError(
        `${GENERATOR_LABELS[name as GeneratorOption]} can be at most ${limit} here.`,
      );
    }
  }
  const values = Array.from({ length: POINTS }, (_, point) =>
    Math.round(from * (to / from) ** (point / (POINTS - 1))),
  );
  const jobs = defaultsOf(family).jobs ?? undefined;
  return [...new Set(values)].map((value) => ({ family, jobs, ...settings, [swept]: value }));
}
