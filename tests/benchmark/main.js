// npm run benchmark -- [--quick] [SECTION ...]
// Progress goes to standard error, and the table, in Markdown, to standard output.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { createSolver, generateInstance } from 'tardy-lab';
import { solveWithPeer } from './peer.js';

const SECTIONS = ['plain', 'windows', 'public-data', 'kernels', 'convolutions', 'counts', 'page'];

/** Gives the engines' compilers time to optimise both solvers. */
async function warmUp(solver) {
  for (const [family, jobs] of [
    ['uniform', 150],
    ['correlated', 100],
    ['tardy-time', 100],
    ['release', 30],
    ['equal', 60],
  ]) {
    const instance = generateInstance({ family, jobs, seed: 999 });
    await solveWithPeer(instance, 1);
    for (let round = 0; round < 30; round++) await solver.solve(instance, { timeLimitMs: 50 });
  }
  for (let round = 0; round < 5; round++)
    await solver.solve(generateInstance({ family: 'uniform', jobs: 20_000, seed: 999 }));
}

const { values, positionals } = parseArgs({
  options: { quick: { type: 'boolean', default: false } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !SECTIONS.includes(name));
if (unknown) {
  console.error(`There is no section "${unknown}". Use any of ${SECTIONS.join(', ')}.`);
  process.exit(2);
}

const solver = await createSolver();
await warmUp(solver);
const rows = [];
for (const section of positionals.length > 0 ? positionals : SECTIONS) {
  console.error(`▸ ${section}`);
  const { run } = await import(`./${section}.js`);
  rows.push(...(await run(solver, values)));
}
await solver.close();

console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.version}\n`);
console.log('| Work | Target | Measured | Met |\n| --- | --- | --- | --- |');
for (const { work, target, measured, met } of rows) {
  console.log(
    `| ${work} | ${target} | ${measured} | ${met === null ? '' : met ? 'yes' : '**no**'} |`,
  );
}
