import { TardyError } from '../model/error.js';
import { jobName } from '../model/instance.js';
import type { Result } from '../model/result.js';
import { choice, integers, list, operands, settingsOf, whole } from './arguments.js';
import { Connection } from './connection.js';
import { Lane } from './lane.js';
import {
  packInstance,
  packSchedule,
  unpackInstance,
  unpackResult,
  type PackedInstance,
} from './packing.js';
import { openTrace } from './remote-trace.js';
import { SolveRun } from './solve-run.js';
import type { SolveOptions, Solver } from './solver-types.js';

/**
 * Loads the engine. A solver has up to two workers: one for solves, which stopping may end, and
 * one for traces and quick questions, which so never wait for a solve.
 */
export async function createSolver(): Promise<Solver> {
  const unclaimed = [await Connection.open()];
  const connect = async (): Promise<Connection> => unclaimed.pop() ?? Connection.open();
  const solves = new Lane(connect);
  const questions = new Lane(connect);

  async function solve(instance: PackedInstance, options: SolveOptions = {}): Promise<Result> {
    const run = new SolveRun(instance, settingsOf(options, 'fastest'), options);
    return unpackResult(await run.result(solves, questions));
  }

  return {
    solve: async (instance, options) => solve(packInstance(instance), options),

    async algorithms(instance) {
      const entries = await questions.call(
        'algorithms',
        instance === undefined ? null : packInstance(instance),
      );
      return entries.map((entry) => ({
        ...entry,
        example: { ...entry.example, instance: unpackInstance(entry.example.instance) },
      }));
    },

    parameters: async (instance) => questions.call('parameters', packInstance(instance)),

    async trace(instance, options = {}) {
      const packed = packInstance(instance, { names: true });
      const settings = settingsOf(options, 'paper');
      return openTrace(questions, options.signal, (worker) =>
        worker.call('trace', [packed, settings]),
      );
    },

    async evaluate(instance, order) {
      return unpackResult(
        await questions.call('evaluate', packInstance(instance), integers('order', order)),
      );
    },

    async solveWithEarly(instance, job, options) {
      const packed = packInstance(instance);
      whole('The job', job, 0, instance.jobs.length - 1);
      const favoured = await questions.call('favour', packed, job);
      const result = await solve(favoured, options);
      if (result.objective < (unpackInstance(favoured).jobs[job]?.w ?? 0)) return result;
      const finding =
        result.status === 'optimal' ? 'No schedule has' : 'No schedule found in time has';
      throw new TardyError('not-applicable', `${finding} job ${jobName(instance, job)} on time.`);
    },

    async exportModel(instance, options = {}) {
      const mps = choice('format', options.format ?? 'lp', ['lp', 'mps']) === 1;
      return questions.call(
        'exportModel',
        packInstance(instance, { names: true }),
        settingsOf(options, 'fastest'),
        mps,
      );
    },

    async convolve(kind, a, b, options = {}) {
      const input = operands(kind, a, b);
      const settings = settingsOf(options, 'fastest');
      return Array.from(
        await solves.runUntil(options.signal, (worker) =>
          worker.call('convolve', [...input, settings]),
        ),
      );
    },

    async traceConvolution(kind, a, b, options = {}) {
      const input = operands(kind, a, b);
      const settings = settingsOf(options, 'paper');
      return openTrace(questions, options.signal, (worker) =>
        worker.call('traceConvolution', [...input, settings]),
      );
    },

    async reduce(problem) {
      const reduction = await questions.call('reduce', problem);
      return { ...reduction, instance: unpackInstance(reduction.instance) };
    },

    async mapBack(problem, { objective, bound, schedule }) {
      return questions.call('mapBack', problem, {
        objective,
        bound,
        schedule: packSchedule(list('schedule', schedule)),
      });
    },

    async mirror(instance) {
      return unpackInstance(
        await questions.call('mirror', packInstance(instance, { names: true })),
      );
    },

    async mirrorBack(instance, schedule) {
      const packed = packSchedule(list('schedule', schedule));
      return unpackResult(await questions.call('mirrorBack', packInstance(instance), packed));
    },

    async close() {
      unclaimed.pop()?.end();
      solves.close();
      questions.close();
    },
  };
}
