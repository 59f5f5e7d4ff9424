import type { Command } from 'commander';
import type { AlgorithmInfo, ReadOptions } from '../sdk/index.js';
import { loadSource, SOURCE_HELP, withInputOptions } from './input.js';
import { alignedTable, print } from './terminal.js';
import { withSolver } from './with-solver.js';

export function addAlgorithms(program: Command): void {
  const command = program
    .command('algorithms')
    .description('list the algorithms and, for an instance, which apply and what each would cost')
    .argument('[file]', SOURCE_HELP)
    .option('--json', 'print the list as JSON');
  withInputOptions(command).action(algorithms);
}

async function algorithms(
  source: string | undefined,
  flags: ReadOptions & { json?: boolean },
): Promise<void> {
  const state = source === undefined ? undefined : await loadSource(source, flags);
  const all = await withSolver((solver) => solver.algorithms(state?.instance));
  if (flags.json) return print(JSON.stringify(all));
  const rows = state
    ? [
        ['id', 'applies', 'estimate, or why not'],
        ...all.map((info) => [info.id, info.applicable ? 'yes' : 'no', verdict(info)]),
      ]
    : [
        ['id', 'problem', 'name', 'cost'],
        ...all.map((info) => [info.id, info.problem, info.name, info.complexity]),
      ];
  print(alignedTable(rows, () => false));
}

function verdict({ estimate, reason }: AlgorithmInfo): string {
  if (!estimate) return reason;
  const rough = (value: number): string =>
    value < 1e9 ? Number(value.toPrecision(2)).toLocaleString('en') : 'over 10^9';
  const { ms, bytes } = estimate;
  const time = ms < 1 ? 'under 1 ms' : ms < 1000 ? `${rough(ms)} ms` : `${rough(ms / 1000)} s`;
  return `${time}, ${bytes < 2 ** 20 ? 'under 1' : rough(bytes / 2 ** 20)} MB`;
}
