import { createSolver, type Solver } from '../sdk/index.js';

/** Closes the solver whatever happens, since its worker would keep the process alive. */
export async function withSolver<T>(work: (solver: Solver) => Promise<T>): Promise<T> {
  const solver = await createSolver();
  try {
    return await work(solver);
  } finally {
    await solver.close();
  }
}
