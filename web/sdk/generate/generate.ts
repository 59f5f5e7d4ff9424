import { choice, refuse, whole } from '../engine/arguments.js';
import { MAX_ROWS, type Instance, type Job } from '../model/instance.js';
import { validateInstance } from '../model/validate.js';
import { FAMILIES } from './families.js';
import { Random } from './random.js';

export interface GenerateOptions {
  /** The id of one of `FAMILIES`. */
  family: string;
  /** 20 by default. */
  jobs?: number;
  /** 1 by default. */
  seed?: number;
  machines?: number;
  /** The longest processing time; in `equal`, the only one. */
  maxTime?: number;
  maxWeight?: number;
  /** From 0 to 1. Due dates centre on (1 - tightness) P / m. */
  tightness?: number;
  /** From 0 to 2. Due dates spread over dueRange P / m. */
  dueRange?: number;
  /** R: release dates are up to R n. */
  releaseSpread?: number;
  /** T: a window is up to T n longer than its job. */
  windowSpread?: number;
  forbiddenInstants?: number;
  distinctTimes?: number;
  distinctWeights?: number;
  distinctDueDates?: number;
  distinctReleaseDates?: number;
}

type Settings = GenerateOptions & Required<Omit<GenerateOptions, `distinct${string}`>>;

const UNUSED = {
  machines: 1,
  maxWeight: 1,
  tightness: 0,
  dueRange: 0,
  releaseSpread: 0,
  windowSpread: 0,
  forbiddenInstants: 0,
};
const FRACTION_LIMITS: Record<string, number> = {
  tightness: 1,
  dueRange: 2,
  releaseSpread: 1e6,
  windowSpread: 1e6,
};

function settingsOf(options: GenerateOptions): Settings {
  const family =
    FAMILIES[
      choice(
        'family',
        options.family,
        FAMILIES.map(({ id }) => id),
      )
    ];
  const given = (fields: object): [string, unknown][] =>
    Object.entries(fields).filter(([, value]) => value !== undefined && value !== null);
  const fields = [...given({ jobs: 20, seed: 1, ...family?.options }), ...given(options)];
  for (const [name, value] of fields) {
    const limit = FRACTION_LIMITS[name];
    if (limit !== undefined) {
      if (typeof value !== 'number' || !(value >= 0 && value <= limit))
        refuse(name, value, `a number from 0 to ${limit}`);
    } else if (name !== 'family') {
      const least = ['jobs', 'seed', 'forbiddenInstants'].includes(name) ? 0 : 1;
      whole(
        name,
        value as number,
        least,
        name === 'seed' || name.startsWith('max') ? undefined : MAX_ROWS,
      );
    }
  }
  return { ...UNUSED, ...Object.fromEntries(fields) } as Settings;
}

function totalTime(jobs: Job[]): number {
  return jobs.reduce((sum, job) => sum + job.p, 0);
}

/** With a `step` of 2, the times are even and the due dates odd. */
function withDueDates(
  settings: Settings,
  random: Random,
  step: number,
  weight?: (p: number) => number,
): Job[] {
  const time = random.drawer(1, Math.floor(settings.maxTime / step), settings.distinctTimes);
  const jobs = Array.from({ length: settings.jobs }, (): Job => {
    const p = step * time();
    return weight ? { p, d: 0, w: weight(p) } : { p, d: 0 };
  });
  const span = totalTime(jobs) / settings.machines / step;
  const edge = (side: number): number =>
    Math.max(0, Math.round(span * (1 - settings.tightness + (side * settings.dueRange) / 2)));
  const due = random.drawer(edge(-1), edge(1), settings.distinctDueDates);
  for (const job of jobs) job.d = step * due() + step - 1;
  return jobs;
}

function withWindows(settings: Settings, random: Random, weight: () => number): Job[] {
  const { jobs, maxTime, machines } = settings;
  const equal = settings.family === 'equal';
  const lastRelease = equal ? (jobs * maxTime) / (2 * machines) : settings.releaseSpread * jobs;
  const mostSlack = Math.floor(equal ? 3 * maxTime : settings.windowSpread * jobs);
  const time = random.drawer(equal ? maxTime : 1, maxTime, settings.distinctTimes);
  const release = random.drawer(0, Math.floor(lastRelease), settings.distinctReleaseDates);
  return Array.from({ length: jobs }, () => {
    const p = time();
    const r = release();
    return { p, d: r + p + random.between(0, mostSlack), w: weight(), r };
  });
}

function withForbidden(settings: Settings, random: Random): Partial<Instance> {
  const time = random.drawer(1, settings.maxTime, settings.distinctTimes);
  const jobs = Array.from({ length: settings.jobs }, () => ({ p: time() }));
  const instant = random.drawer(1, totalTime(jobs), settings.forbiddenInstants);
  const forbidden = new Set(Array.from({ length: settings.forbiddenInstants }, instant));
  return { objective: 'makespan', jobs, forbidden: [...forbidden].sort((a, b) => a - b) };
}

function draw(settings: Settings): Partial<Instance> {
  const random = new Random(settings.seed);
  const weight = random.drawer(1, settings.maxWeight, settings.distinctWeights);
  switch (settings.family) {
    case 'correlated':
      return { jobs: withDueDates(settings, random, 1, (p) => p + 20) };
    case 'tardy-time':
      return { objective: 'tardy-time', jobs: withDueDates(settings, random, 2) };
    case 'release':
    case 'equal':
      return { jobs: withWindows(settings, random, weight) };
    case 'forbidden':
      return withForbidden(settings, random);
    default:
      return { jobs: withDueDates(settings, random, 1, weight) };
  }
}

/** The same options always give the same instance. */
export function generateInstance(options: GenerateOptions): Instance {
  const settings = settingsOf(options);
  const { machines } = settings;
  return validateInstance({ version: 1, objective: 'weighted-tardy', machines, ...draw(settings) });
}
