import type { Instance, InstanceParameters } from 'tardy-lab';

/** The quantities that the papers' bounds are written in. */
export interface Sizes extends InstanceParameters {
  totalWeight: number;
  longest: number;
  /** The sum of the distinct due dates. */
  dueDateSum: number;
}

export function sizesOf(instance: Instance, parameters: InstanceParameters): Sizes {
  const sizes = { ...parameters, totalWeight: 0, longest: 0, dueDateSum: 0 };
  for (const { p, w = 1, count = 1 } of instance.jobs) {
    sizes.totalWeight += count * (instance.objective === 'tardy-time' ? p : w);
    sizes.longest = Math.max(sizes.longest, p);
  }
  for (const date of new Set(instance.jobs.map(({ d = 0 }) => d))) sizes.dueDateSum += date;
  return sizes;
}

interface Bound {
  text: string;
  /** Its natural logarithm, since some overflow a double. Õ's hidden factors are left out. */
  log(sizes: Sizes): number;
}

const log = (value: number): number => Math.log(Math.max(1, value));

const OVER_TIME: Bound = { text: 'O(nP)', log: ({ n, totalTime }) => log(n * totalTime) };

/** Running times in closed form, by catalogue id. The MILPs and the searches have none. */
export const BOUNDS: Partial<Record<string, Bound>> = {
  'moore-hodgson': { text: 'O(n log n)', log: ({ n }) => log(n * log(n)) },
  'lawler-moore': OVER_TIME,
  bitset: OVER_TIME,
  sahni: { text: 'O(nW)', log: ({ n, totalWeight }) => log(n * totalWeight) },
  'few-weights': {
    text: 'O(n^{w#+1} log n)',
    log: ({ n, distinct }) => (distinct.w + 1) * log(n) + log(log(n)),
  },
  'few-times': {
    text: 'O(n^{p#+1} log n)',
    log: ({ n, distinct }) => (distinct.p + 1) * log(n) + log(log(n)),
  },
  sumset: {
    text: 'Õ(min(P · d#, P + D))',
    log: ({ totalTime, distinct, dueDateSum }) =>
      log(Math.min(totalTime * distinct.d, totalTime + dueDateSum)),
  },
  'skewed-convolution': { text: 'Õ(P^{7/4})', log: ({ totalTime }) => 1.75 * log(totalTime) },
  'parallel-dp': {
    text: 'O(nP^{m})',
    log: ({ n, totalTime, machines }) => log(n) + machines * log(totalTime),
  },
  'parallel-sumset': {
    text: 'Õ(P^{m} · d#)',
    log: ({ totalTime, machines, distinct }) => machines * log(totalTime) + log(distinct.d),
  },
  'release-dp': {
    text: 'O(n · r# · (n · pmax^{2})^{r#})',
    log: ({ n, longest, distinct }) => {
      const dates = Math.min(distinct.r, distinct.d);
      return log(n * dates) + dates * log(n * longest ** 2);
    },
  },
  'equal-dp': { text: 'O(n^{6m+1})', log: ({ n, machines }) => (6 * machines + 1) * log(n) },
  'forbidden-prefix': {
    text: 'O(p# · k + k^{4})',
    log: ({ distinct, forbidden }) => log(distinct.p * forbidden + forbidden ** 4),
  },
};
