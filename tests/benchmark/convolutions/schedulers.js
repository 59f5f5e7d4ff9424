// Where the two schedulers on convolutions overtake the two tables, as the jobs grow in number.
import { generateInstance } from 'tardy-lab';
import { overtaking, sweep } from './sweep.js';

const CHALLENGERS = ['sumset', 'skewed-convolution'];
const TABLES = ['lawler-moore', 'bitset'];

/** One odd length among even ones: no common divisor, and no stretch of totals that fills up. */
function withGaps(jobs) {
  const instance = generateInstance({
    family: 'tardy-time',
    jobs,
    maxTime: 20,
    distinctDueDates: 2,
  });
  instance.jobs.push({ p: 1, d: Math.max(...new Set(instance.jobs.map((job) => job.d))) + 1 });
  return instance;
}

const FAMILIES = {
  '`tardy-time`': (jobs) => generateInstance({ family: 'tardy-time', jobs }),
  'even lengths up to 20 at two due dates, then one odd job': withGaps,
};

const jobsText = (jobs) => `${jobs.toLocaleString('en-US')} jobs`;

/** Throws unless each algorithm proves the same optimum. */
async function sweepAll(solver, instanceOf, range) {
  const optima = new Map();
  const times = {};
  for (const algorithm of [...TABLES, ...CHALLENGERS]) {
    times[algorithm] = await sweep(algorithm, range, (jobs) => {
      const instance = instanceOf(jobs);
      return async () => {
        const { status, objective } = await solver.solve(instance, { algorithm });
        if (!optima.has(jobs)) optima.set(jobs, objective);
        if (status === 'optimal' && objective === optima.get(jobs)) return;
        throw new Error(`${algorithm} did not prove ${optima.get(jobs)} on ${jobsText(jobs)}.`);
      };
    });
  }
  return times;
}

export async function schedulerRows(solver, quick) {
  const range = { first: 125, last: quick ? 128_000 : 512_000, longestMs: quick ? 250 : 2000 };
  const rows = [];
  for (const [family, instanceOf] of Object.entries(FAMILIES)) {
    const times = await sweepAll(solver, instanceOf, range);
    for (const challenger of CHALLENGERS) {
      const verdicts = TABLES.map(
        (table) => `against \`${table}\`, ${overtaking(times[challenger], times[table], jobsText)}`,
      );
      rows.push({
        work: `\`${challenger}\` on ${family}`,
        target: 'state where it overtakes each table',
        measured: verdicts.join('; '),
        met: null,
      });
    }
  }
  return rows;
}
