import type { Command } from 'commander';
import { FAMILIES, generateInstance, instanceToJson, type GenerateOptions } from '../sdk/index.js';
import { decimalNumber, repeated, wholeNumber } from './arguments.js';
import { checkOutputs, instanceWriters, writeOutputs } from './output.js';
import { alignedTable, print } from './terminal.js';

type Flags = Omit<GenerateOptions, 'family'> & { output?: string[] };

const SHAPES: Record<keyof (typeof FAMILIES)[number]['options'], string> = {
  machines: 'the number of identical machines',
  maxTime: 'the longest processing time',
  maxWeight: 'the greatest weight',
  tightness: 'from 0 to 1; the higher, the earlier the due dates',
  dueRange: 'from 0 to 2; how widely the due dates spread',
  releaseSpread: 'release dates reach this many times the number of jobs',
  windowSpread: "a window's slack reaches this many times the number of jobs",
  forbiddenInstants: 'how many instants are forbidden',
  distinctTimes: 'how many different processing times',
  distinctWeights: 'how many different weights',
  distinctDueDates: 'how many different due dates',
  distinctReleaseDates: 'how many different release dates',
};

export function addGenerate(program: Command): void {
  const families = alignedTable(
    FAMILIES.map(({ id, summary }) => ['', id, summary]),
    () => false,
  );
  const command = program
    .command('generate')
    .description('print a random instance as JSON; the same seed gives the same instance')
    .argument('<family>', 'one of the families below')
    .option('--jobs <n>', '20 by default', wholeNumber(0))
    .option('--seed <n>', '1 by default', wholeNumber(0))
    .option('--output <file>', 'write it as .json or .csv instead', repeated)
    .addHelpText('after', `\nFamilies:\n${families}`)
    .optionsGroup('Shape, for the families that have it:');
  for (const [name, help] of Object.entries(SHAPES)) {
    command.option(`${flagOf(name)} <n>`, help, decimalNumber);
  }
  command.action((family: string, flags: Flags) => generate(family, flags, command));
}

async function generate(
  family: string,
  { output = [], ...shape }: Flags,
  command: Command,
): Promise<void> {
  const known = FAMILIES.find(({ id }) => id === family)?.options;
  const stray = known && Object.keys(shape).find((name) => name in SHAPES && !(name in known));
  if (stray) {
    command.error(
      `error: ${family} has no ${flagOf(stray)}. It has ${Object.keys(known).map(flagOf).join(', ')}.`,
    );
  }
  await checkOutputs(output, ['.json', '.csv']);
  const instance = generateInstance({ family, ...shape });
  if (output.length === 0) print(instanceToJson(instance));
  await writeOutputs(output, instanceWriters(instance));
}

function flagOf(name: string): string {
  return `--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
}
