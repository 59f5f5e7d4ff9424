import { createSolver, type Solver } from 'tardy-lab';

/** Gives long work a worker of its own, so that it never holds up the rest of the page. */
export async function withOwnSolver<Value>(
  work: (solver: Solver) => Promise<Value>,
): Promise<Value> {
  const solver = await createSolver();
  try {
    return await work(solver);
  } finally {
    await solver.close();
  }
}
