import { createSolver, type Solver } from 'tardy-lab';

/** Starts a solver on first use. A start that fails is forgotten, so the next call tries again. */
function onDemand(): () => Promise<Solver> {
  let started: Promise<Solver> | undefined;
  return () =>
    (started ??= createSolver().catch((error: unknown) => {
      started = undefined;
      throw error;
    }));
}

/** The shared solver, for traces and quick calls. Never close it. */
export const getSolver = onDemand();

/** A worker is busy while it solves, so the editor's instance has one to itself. */
export const getAnswerSolver = onDemand();
