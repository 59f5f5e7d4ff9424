// HiGHS, with its best model for each class and a zero gap.
import loadHighs from 'highs';

/** Builds the text of an LP file that maximises the early weight. */
class Model {
  gains = [];
  rows = [];
  bounds = [];
  integers = [];

  gain(weight, variable, integer = true) {
    this.gains.push(`${weight} ${variable}`);
    this.bounds.push(`0 <= ${variable} <= 1`);
    if (integer) this.integers.push(variable);
  }

  text() {
    const sections = [
      'Maximize',
      this.gains.join('\n + '),
      'Subject To',
      this.rows,
      'Bounds',
      this.bounds,
    ];
    return [...sections, 'General', this.integers, 'End'].flat().join('\n');
  }
}

/** A binary for each job, and a running load for each distinct due date. */
function plainModel(jobs) {
  const model = new Model();
  let terms = [];
  jobs.forEach((job, j) => {
    model.gain(job.w, `x${j}`);
    terms.push(`${job.p} x${j}`);
    if (jobs[j + 1]?.d === job.d) return;
    model.rows.push(`${terms.join('\n + ')} - load${j} = 0`);
    model.bounds.push(`0 <= load${j} <= ${job.d}`);
    terms = [`load${j}`];
  });
  return model;
}

/** A copy of a job for each job nested in its window that it could precede, and a start for each. */
function releaseModel(jobs) {
  const copies = jobs.flatMap((job, j) => {
    const nested = jobs.filter(({ r, p, d }) => job.r < r && d < job.d && job.r + job.p + p <= d);
    return [...new Set([job.d, ...nested.map(({ d }) => d)])].map((d) => ({ ...job, d, j }));
  });
  const model = new Model();
  const variables = jobs.map(() => []);
  copies.sort((a, b) => a.d - b.d || a.r - b.r);
  copies.forEach(({ p, r, d, w, j }, k) => {
    model.gain(w, `x${k}`);
    variables[j].push(`x${k}`);
    model.rows.push(`start${k} - ${r} x${k} >= 0`, `start${k} + ${p} x${k} <= ${d}`);
    if (k + 1 < copies.length) model.rows.push(`start${k} + ${p} x${k} - start${k + 1} <= 0`);
  });
  for (const own of variables) model.rows.push(`${own.join(' + ')} <= 1`);
  return model;
}

/** Whole numbers of starts in the slots r + l p, at most m in any window of length p. */
function equalModel(jobs, machines) {
  const [{ p }] = jobs;
  const starts = new Set();
  for (const { r } of jobs)
    for (let start = r; start + p <= jobs.at(-1).d; start += p) starts.add(start);
  const slots = [...starts].sort((a, b) => a - b);
  const model = new Model();
  const users = new Map(slots.map((slot) => [slot, []]));
  jobs.forEach(({ r, d, w }, j) => {
    const own = slots.filter((slot) => slot >= r && slot + p <= d);
    for (const slot of own) {
      model.gain(w, `x${j}_${slot}`, false);
      users.get(slot).push(` - x${j}_${slot}`);
    }
    model.rows.push(`${own.map((slot) => `x${j}_${slot}`).join(' + ')} <= 1`);
  });
  for (const slot of slots) {
    const window = slots.filter((other) => other >= slot && other < slot + p);
    model.rows.push(`y${slot}${users.get(slot).join('')} = 0`);
    model.rows.push(`${window.map((other) => `y${other}`).join(' + ')} <= ${machines}`);
    model.integers.push(`y${slot}`);
  }
  return model;
}

let highs;

/** Only the call to HiGHS is timed, not the writing of its model. */
export async function solveWithPeer(instance, seconds) {
  const all = instance.jobs.map((job) => ({
    r: 0,
    ...job,
    w: instance.objective === 'tardy-time' ? job.p : (job.w ?? 1),
  }));
  const jobs = all.filter(({ r, p, d }) => r + p <= d).sort((a, b) => a.d - b.d);
  const build =
    instance.machines > 1 ? equalModel : jobs.some(({ r }) => r > 0) ? releaseModel : plainModel;
  const text = build(jobs, instance.machines).text();
  highs ??= await loadHighs();
  const started = performance.now();
  const solution = highs.solve(text, { time_limit: seconds, mip_rel_gap: 0, output_flag: false });
  const ms = performance.now() - started;
  const proved = solution.Status === 'Optimal';
  const early = Number.isFinite(solution.ObjectiveValue) ? Math.round(solution.ObjectiveValue) : 0;
  return {
    proved,
    ms: proved ? ms : 1000 * seconds,
    objective: all.reduce((sum, { w }) => sum + w, 0) - early,
  };
}
