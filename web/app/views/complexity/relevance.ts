import type { Instance, InstanceParameters } from 'tardy-lab';
import type { Cell, Facts, Parameter, Problem } from './map-types.js';
import { PROBLEMS } from './results/index.js';

export function factsOf(instance: Instance, parameters: InstanceParameters): Facts {
  const { jobs, objective } = instance;
  return {
    ...parameters,
    makespan: objective === 'makespan',
    releaseDates: jobs.some(({ r = 0 }) => r > 0),
    weightsAreLengths:
      objective === 'tardy-time' ||
      jobs.every(({ p, w = 1 }) => p === (objective === 'tardy-count' ? 1 : w)),
    commonLength: parameters.distinct.p === 1 ? (jobs[0]?.p ?? null) : null,
  };
}

/** `own` is a narrowest problem on the map that holds the instance; `wider` is any other that does. */
export type Fit = 'own' | 'wider' | 'none';

export function fitOf(problem: Problem, facts: Facts | null): Fit {
  if (!facts || facts.n === 0 || !problem.contains(facts)) return 'none';
  const narrower = PROBLEMS.filter(({ id }) => problem.generalises.includes(id));
  return narrower.some((special) => special.contains(facts)) ? 'wider' : 'own';
}

/** A wider problem's algorithms work on its special cases, but its hardness says nothing of them. */
export function concerns(cell: Cell, problem: Problem, facts: Facts | null): boolean {
  const fit = fitOf(problem, facts);
  if (!facts || fit === 'none' || cell.covers?.(facts) === false) return false;
  return fit === 'own' || (cell.verdict !== 'hard' && cell.verdict !== 'open');
}

export function valueOf(parameter: Parameter, facts: Facts): number | null {
  const { distinct, machines, commonLength, forbidden } = facts;
  return {
    'p#': distinct.p,
    'w#': distinct.w,
    'd#': distinct.d,
    'r#': distinct.r,
    m: machines,
    p: commonLength,
    k: forbidden,
  }[parameter];
}
