import { InvalidArgumentError, type Command } from 'commander';
import { encodeLink, linkWarning, TardyError } from '../sdk/index.js';
import type { LinkState, ReadOptions, Solver } from '../sdk/index.js';
import { wholeNumber } from './arguments.js';
import { loadSource, SOURCE_HELP, withInputOptions } from './input.js';
import { addressOf, DEFAULT_PORT } from './serve.js';
import { print, warn } from './terminal.js';
import { withSolver } from './with-solver.js';

interface Flags extends ReadOptions {
  algorithm?: string;
  step?: number;
  base: string;
}

export function addLink(program: Command): void {
  const command = program
    .command('link')
    .description('print a link that opens the instance in the playground')
    .argument('<file>', SOURCE_HELP)
    .option('--algorithm <id>', 'the algorithm to open with')
    .option('--step <n>', 'the step to open at, from 0', wholeNumber(0))
    .option('--base <url>', "the playground's address", baseAddress, addressOf(DEFAULT_PORT));
  withInputOptions(command).action(link);
}

async function link(source: string, flags: Flags): Promise<void> {
  let state = await loadSource(source, flags);
  if (flags.algorithm !== undefined || flags.step !== undefined) {
    const wanted = { ...state, algorithm: flags.algorithm ?? state.algorithm, step: flags.step };
    state = await withSolver((solver) => checked(wanted, solver));
  }
  const address = flags.base + (await encodeLink(state));
  const warning = linkWarning(address);
  if (warning) warn(warning);
  print(address);
}

/** Refuses a link that would open on an error. */
async function checked(state: LinkState, solver: Solver): Promise<LinkState> {
  const { instance, algorithm = 'auto', step } = state;
  if (step !== undefined) {
    const trace = await solver.trace(instance, { algorithm });
    if (step >= trace.length) {
      throw new TardyError(
        'invalid-input',
        `There is no step ${step}: ${trace.algorithm} has steps 0 to ${trace.length - 1} here.`,
      );
    }
    // A step means something only with the algorithm that `auto` chose.
    return { ...state, algorithm: trace.algorithm };
  }
  const all = await solver.algorithms(instance);
  const named = all.find(({ id }) => id === algorithm);
  if (named?.applicable) return state;
  const usable = `These apply: ${all.flatMap(({ id, applicable }) => (applicable ? [id] : [])).join(', ')}.`;
  throw named
    ? new TardyError(
        'not-applicable',
        `${algorithm} does not apply: ${named.reason.replace(/\.$/, '')}. ${usable}`,
      )
    : new TardyError('invalid-input', `There is no algorithm "${algorithm}". ${usable}`);
}

function baseAddress(text: string): string {
  if (text !== '' && !/^https?:\/\/[^\s/]\S*$/i.test(text)) {
    throw new InvalidArgumentError('Give an address such as https://example.org/tardy/.');
  }
  return text.replace(/#.*/, '');
}
