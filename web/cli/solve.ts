import { Option, type Command } from 'commander';
import { describeResult, formatObjective, ganttToSvg, scheduleTable } from '../sdk/index.js';
import { scheduleToCsv, scheduleToJson, scheduleToXlsx } from '../sdk/index.js';
import type { ConvolutionMethod, Instance, Progress, ReadOptions, Result } from '../sdk/index.js';
import type { SolveOptions, Solver } from '../sdk/index.js';
import { decimalNumber, repeated, wholeNumber } from './arguments.js';
import { loadSource, SOURCE_HELP, withInputOptions } from './input.js';
import { checkOutputs, modelWriters, writeOutputs } from './output.js';
import { alignedTable, print, printable } from './terminal.js';
import { withSolver } from './with-solver.js';

interface Flags extends ReadOptions {
  algorithm?: string;
  timeLimit?: number;
  memoryLimit?: number;
  convolution?: ConvolutionMethod;
  json?: boolean;
  output?: string[];
}

const EXTENSIONS = ['.csv', '.xlsx', '.json', '.svg', '.lp', '.mps'];
const PROGRESS_EVERY_MS = 2000;
const ECHO_WAIT_MS = 1000;

export function addSolve(program: Command): void {
  const command = program
    .command('solve')
    .description('find the best schedule; Ctrl-C stops early with the best so far')
    .argument('<file>', SOURCE_HELP)
    .option('--algorithm <id>', 'auto by default; `tardy algorithms` lists the others')
    .option('--time-limit <seconds>', '60 by default', decimalNumber)
    .option('--memory-limit <mb>', '1024 by default; at most 1700 are used', wholeNumber(1))
    .addOption(
      new Option('--convolution <method>', 'how sumsets and convolutions are computed').choices([
        'paper',
        'naive',
        'fastest',
      ]),
    )
    .option('--json', 'print the result as JSON, in ticks')
    .option(
      '--output <file>',
      'also write the schedule (.csv, .xlsx, .json), its chart (.svg) or the model (.lp, .mps); may be repeated',
      repeated,
    );
  withInputOptions(command).action(solve);
}

async function solve(source: string, flags: Flags): Promise<void> {
  const { output = [], timeLimit, memoryLimit, convolution } = flags;
  await checkOutputs(output, EXTENSIONS, source);
  const state = await loadSource(source, flags);
  const { instance } = state;
  const algorithm = flags.algorithm ?? state.algorithm;
  const timeLimitMs = timeLimit === undefined ? undefined : 1000 * timeLimit;
  const result = await withSolver(async (solver) => {
    await writeOutputs(output, modelWriters(solver, instance, algorithm));
    return solveUntilStopped(solver, instance, {
      algorithm,
      timeLimitMs,
      memoryLimitMb: memoryLimit,
      convolution,
    });
  });
  // Printed first, so that a file that cannot be written does not cost the answer.
  print(
    flags.json ? JSON.stringify({ ...result, units: instance.units }) : report(instance, result),
  );
  await writeOutputs(output, {
    '.csv': () => scheduleToCsv(instance, result),
    '.xlsx': () => scheduleToXlsx(instance, result),
    '.json': () => scheduleToJson(instance, result),
    '.svg': () => ganttToSvg(instance, result),
  });
}

async function solveUntilStopped(
  solver: Solver,
  instance: Instance,
  options: SolveOptions,
): Promise<Result> {
  const controller = new AbortController();
  const stop = (): void => {
    if (controller.signal.aborted) return;
    console.error('Stopped. The best schedule so far follows.');
    controller.abort();
  };
  const started = performance.now();
  let latest: Progress | undefined;
  const ticker = setInterval(() => {
    const seconds = `${Math.round((performance.now() - started) / 1000)} s`;
    if (!latest) return console.error(`${seconds}: solving`);
    const [best, bound] = [latest.objective, latest.bound].map((value) =>
      formatObjective(value, instance),
    );
    const share = latest.fraction === null ? '' : `, ${Math.floor(100 * latest.fraction)}% done`;
    console.error(`${seconds}: ${latest.algorithm}, best ${best}, bound ${bound}${share}`);
  }, PROGRESS_EVERY_MS);
  process.on('SIGINT', stop);
  try {
    const onProgress = (progress: Progress): void => void (latest = progress);
    return await solver.solve(instance, { ...options, signal: controller.signal, onProgress });
  } finally {
    clearInterval(ticker);
    // Under npx one Ctrl-C arrives twice, and the second must not cost the answer.
    const release = (): void => void process.off('SIGINT', stop);
    if (controller.signal.aborted) setTimeout(release, ECHO_WAIT_MS).unref();
    else release();
  }
}

function report(instance: Instance, result: Result): string {
  const { columns, rows } = scheduleTable(instance, result);
  const table = alignedTable(
    [columns.map((column) => column.header), ...rows],
    (at) => columns[at]?.kind !== 'text',
  );
  const answer = printable(describeResult(instance, result));
  const { algorithm, reason } = result;
  const method = printable(
    reason.startsWith(algorithm) ? reason : `${algorithm}. ${reason}`,
  ).trim();
  return `${rows.length > 0 ? `${table}\n\n` : ''}${answer}\nAlgorithm: ${method}`;
}
