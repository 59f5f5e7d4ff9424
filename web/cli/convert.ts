import type { Command } from 'commander';
import { instanceToJson, type ReadOptions } from '../sdk/index.js';
import { repeated } from './arguments.js';
import { loadSource, SOURCE_HELP, withInputOptions } from './input.js';
import { checkOutputs, instanceWriters, modelWriters, writeOutputs } from './output.js';
import { print } from './terminal.js';
import { withSolver } from './with-solver.js';

interface Flags extends ReadOptions {
  algorithm?: string;
  output?: string[];
}

export function addConvert(program: Command): void {
  const command = program
    .command('convert')
    .description('print the instance as JSON, or write it in another format, without solving')
    .argument('<file>', SOURCE_HELP)
    .option(
      '--output <file>',
      'the instance (.json, .csv) or its model (.lp, .mps); may be repeated',
      repeated,
    )
    .option('--algorithm <id>', 'the MILP whose model is written');
  withInputOptions(command).action(convert);
}

async function convert(source: string, flags: Flags): Promise<void> {
  const { output = [] } = flags;
  await checkOutputs(output, ['.json', '.csv', '.lp', '.mps'], source);
  const { instance } = await loadSource(source, flags);
  if (output.length === 0) print(instanceToJson(instance));
  await writeOutputs(output, instanceWriters(instance));
  if (output.some((path) => /\.(lp|mps)$/i.test(path))) {
    await withSolver((solver) =>
      writeOutputs(output, modelWriters(solver, instance, flags.algorithm)),
    );
  }
}
