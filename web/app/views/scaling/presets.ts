import type { Experiment } from './experiment.js';

interface Preset {
  name: string;
  experiment: Experiment;
}

export const PRESETS: [Preset, ...Preset[]] = [
  {
    name: 'More jobs',
    experiment: {
      family: 'uniform',
      swept: 'jobs',
      from: 300,
      to: 2400,
      settings: {},
      algorithms: ['lawler-moore', 'sahni', 'bounded-dp'],
      timeLimitMs: 2000,
    },
  },
  {
    name: 'Longer jobs',
    experiment: {
      family: 'tardy-time',
      swept: 'maxTime',
      from: 50,
      to: 3200,
      settings: { jobs: 200 },
      algorithms: ['lawler-moore', 'bitset', 'sumset', 'skewed-convolution'],
      timeLimitMs: 2000,
    },
  },
  {
    name: 'More due dates',
    experiment: {
      family: 'tardy-time',
      swept: 'distinctDueDates',
      from: 4,
      to: 256,
      settings: { jobs: 1000, maxTime: 200 },
      algorithms: ['lawler-moore', 'sumset'],
      timeLimitMs: 2000,
    },
  },
  {
    name: 'Three weights',
    experiment: {
      family: 'huge-times',
      swept: 'jobs',
      from: 30,
      to: 240,
      settings: { distinctWeights: 3 },
      algorithms: ['few-weights', 'bounded-dp'],
      timeLimitMs: 2000,
    },
  },
];
