// The searches against an independent solver, on instances too large for exhaustive search.
import { createSolver, generateInstance } from 'tardy-lab';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { solveWithPeer } from '../benchmark/peer.js';

/** Set TARDY_PEER_SEEDS for a longer run. */
const SEEDS = Number(process.env.TARDY_PEER_SEEDS ?? 4);
const PEER_SECONDS = 600;

const SHAPES = [
  { family: 'release', jobs: 35, releaseSpread: 20, windowSpread: 1 },
  { family: 'release', jobs: 25, releaseSpread: 10, windowSpread: 5 },
  { family: 'release', jobs: 20, releaseSpread: 1, windowSpread: 20 },
  { family: 'release', jobs: 25, releaseSpread: 20, windowSpread: 10 },
  { family: 'release', jobs: 20, releaseSpread: 10, windowSpread: 20 },
  { family: 'release', jobs: 25, releaseSpread: 1000, windowSpread: 1000, maxTime: 10_000 },
  { family: 'equal', jobs: 100, machines: 2, maxTime: 5 },
  { family: 'equal', jobs: 70, machines: 3, maxTime: 20 },
  { family: 'equal', jobs: 60, machines: 5, maxTime: 7 },
];

let solver;
beforeAll(async () => {
  solver = await createSolver();
});
afterAll(() => solver.close());

for (const shape of SHAPES) {
  const algorithm = shape.family === 'release' ? 'release-search' : 'parallel-search';
  test(
    `${algorithm} agrees with HiGHS on ${JSON.stringify(shape)}`,
    { timeout: 30_000 * SEEDS },
    async () => {
      for (let seed = 1; seed <= SEEDS; seed++) {
        const instance = generateInstance({ ...shape, seed });
        const peer = await solveWithPeer(instance, PEER_SECONDS);
        expect(peer.proved, `seed ${seed}`).toBe(true);
        expect(await solver.solve(instance, { algorithm }), `seed ${seed}`).toMatchObject({
          status: 'optimal',
          objective: peer.objective,
        });
      }
    },
  );
}
