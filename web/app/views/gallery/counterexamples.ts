/** The smallest instances on which a paper's printed text, in the version cited, goes wrong. */
import type { Instance } from 'tardy-lab';

export interface Example {
  algorithm: string;
  title: string;
  watch: string;
  instance: Instance;
}

export const COUNTEREXAMPLES: Example[] = [
  {
    algorithm: 'release-milp-intervals',
    title: 'Nested windows cannot both be early',
    watch:
      'J2 needs all of the time from 2 to 4, which leaves J1 no four units in a row. As printed, ' +
      'constraint (2) of Theorem 3 lets a job use any interval that merely touches its window, ' +
      'so J2 may run from 4 to 6 and both count as early. Watch which intervals get a variable here.',
    instance: {
      objective: 'weighted-tardy',
      jobs: [
        { p: 4, r: 0, d: 6, w: 2 },
        { p: 2, r: 2, d: 4, w: 2 },
      ],
    },
  },
  {
    algorithm: 'release-dp',
    title: 'A job starts on its release date',
    watch:
      'This job is early only if it starts the moment that it is released. As printed, Theorem 5 ' +
      'shifts each segment by at least 1 past its release date, and so finds it late. Here the ' +
      'shifts begin at 0.',
    instance: { objective: 'weighted-tardy', jobs: [{ p: 3, r: 0, d: 3, w: 2 }] },
  },
  {
    algorithm: 'skewed-convolution',
    title: 'An unreachable sum is minus infinity',
    watch:
      'J1 is too long for its due date, so no early set holds it. As printed, a total that cannot ' +
      'be reached gets the latest start plus infinity, which a merge then reads as all the time ' +
      'in the world. It has to be minus infinity, which no merge can improve.',
    instance: {
      objective: 'tardy-time',
      jobs: [
        { p: 6, d: 4 },
        { p: 1, d: 7 },
      ],
    },
  },
  {
    algorithm: 'skewed-convolution',
    title: 'A negative latest start is no schedule',
    watch:
      'To be both early, these jobs would have to start at −2. As printed, Algorithm 2 takes the ' +
      'largest total whose latest start is finite, and so finds no job late. The latest start ' +
      'must be at least 0.',
    instance: {
      objective: 'tardy-time',
      jobs: [
        { p: 5, d: 6 },
        { p: 5, d: 8 },
      ],
    },
  },
  {
    algorithm: 'forbidden-ilp',
    title: 'Time zero is forbidden',
    watch:
      'Nothing may start at 0. As printed, the program of Section 3 then has no solution at all. ' +
      'Moving the start of time to the first allowed instant mends it.',
    instance: { objective: 'makespan', jobs: [{ p: 1, count: 2 }], forbidden: [0] },
  },
];

/** The example of Gabay, Rapine and Brauner, on which both greedy orders lose time. */
export const FORBIDDEN_EXAMPLE: Instance = {
  objective: 'makespan',
  jobs: [{ p: 1, count: 2 }, { p: 2, count: 2 }, { p: 4 }],
  forbidden: [3, 4, 6, 9],
};
