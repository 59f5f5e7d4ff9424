import type { GenerateOptions } from './generate.js';

export interface Family {
  id: string;
  summary: string;
  /** The options that it takes beside `jobs` and `seed`, with their defaults where they have one. */
  options: { [Name in Exclude<keyof GenerateOptions, 'family' | 'jobs' | 'seed'>]?: number | null };
}

const PLAIN = {
  maxTime: 100,
  maxWeight: 100,
  tightness: 0.7,
  dueRange: 0.4,
  machines: 1,
  distinctTimes: null,
  distinctWeights: null,
  distinctDueDates: null,
};
const UNWEIGHTED = { tightness: 0.7, dueRange: 0.4, machines: 1, distinctTimes: null };

export const FAMILIES: readonly Family[] = [
  { id: 'uniform', summary: 'Independent times and weights.', options: PLAIN },
  {
    id: 'correlated',
    summary: 'Each weight is the time plus 20, which is hard for bounds.',
    options: { maxTime: 100, ...UNWEIGHTED, distinctDueDates: null },
  },
  {
    id: 'huge-times',
    summary: 'Times and weights up to a million, too large for a table.',
    options: { ...PLAIN, maxTime: 1e6, maxWeight: 1e6 },
  },
  {
    id: 'tardy-time',
    summary: 'Least tardy processing time, with even times and a few odd due dates.',
    options: { maxTime: 1000, ...UNWEIGHTED, distinctDueDates: 20 },
  },
  {
    id: 'release',
    summary: 'Jobs arrive over time, and each has a window.',
    options: {
      maxTime: 100,
      maxWeight: 100,
      releaseSpread: 5,
      windowSpread: 5,
      machines: 1,
      distinctTimes: null,
      distinctWeights: null,
      distinctReleaseDates: null,
    },
  },
  {
    id: 'equal',
    summary: 'Jobs of one length, with windows, on several machines.',
    options: {
      maxTime: 20,
      maxWeight: 100,
      machines: 3,
      distinctWeights: null,
      distinctReleaseDates: null,
    },
  },
  {
    id: 'forbidden',
    summary: 'Least makespan, with instants at which no job may start or end.',
    options: { maxTime: 20, forbiddenInstants: 4, distinctTimes: null },
  },
];
