import type { Instance } from '../model/instance.js';
import type { Progress, Result, Run } from '../model/result.js';
import type { Reduction, SourceAnswer, SourceProblem } from './reduction-types.js';
import type { Trace } from './trace-types.js';

export type ConvolutionKind = 'sumset' | 'max-min' | 'skewed';
export type ConvolutionMethod = 'paper' | 'naive' | 'fastest';

export interface MethodOptions {
  timeLimitMs?: number;
  memoryLimitMb?: number;
  convolution?: ConvolutionMethod;
  signal?: AbortSignal;
}

export interface TraceOptions extends MethodOptions {
  algorithm?: string;
}

export interface SolveOptions extends TraceOptions {
  onProgress?: (progress: Progress) => void;
}

export interface AlgorithmInfo {
  id: string;
  name: string;
  /** In three-field notation, such as "1‖ΣwU". */
  problem: string;
  /** The idea, in one sentence. */
  summary: string;
  complexity: string;
  /** The paper it comes from, and the place in it. `authors` is empty for a method of our own. */
  source: { authors: string; title: string; section: string };
  pseudocode: string[];
  /** False for a rule of thumb, which proves nothing itself. */
  exact: boolean;
  /** Whether `exportModel` works for it. */
  hasModel: boolean;
  /** A small instance that shows it at its best, and what to watch in its steps. */
  example: { title: string; watch: string; instance: Instance };
  /** True when no instance was given. */
  applicable: boolean;
  /** Why it does not apply. Empty when it does. */
  reason: string;
  /** What it would cost on the instance, roughly. Null where it does not apply. */
  estimate: { ms: number; bytes: number } | null;
}

export interface InstanceParameters {
  /** Such as "1|r|ΣwU". */
  notation: string;
  /** Jobs, with every copy counted. */
  n: number;
  machines: number;
  totalTime: number;
  forbidden: number;
  distinct: { p: number; w: number; d: number; r: number };
}

export interface Solver {
  algorithms(instance?: Instance): Promise<AlgorithmInfo[]>;
  solve(instance: Instance, options?: SolveOptions): Promise<Result>;
  trace(instance: Instance, options?: TraceOptions): Promise<Trace>;
  parameters(instance: Instance): Promise<InstanceParameters>;
  /** Runs the job rows in this order, each as soon as it can. */
  evaluate(instance: Instance, order: number[]): Promise<Result>;
  /** The best schedule among those in which every copy of `job` is early. */
  solveWithEarly(instance: Instance, job: number, options?: SolveOptions): Promise<Result>;
  exportModel(
    instance: Instance,
    options: { algorithm?: string; format?: 'lp' | 'mps' },
  ): Promise<string>;
  convolve(
    kind: ConvolutionKind,
    a: number[],
    b: number[],
    options?: MethodOptions,
  ): Promise<number[]>;
  traceConvolution(
    kind: ConvolutionKind,
    a: number[],
    b: number[],
    options?: MethodOptions,
  ): Promise<Trace>;
  reduce(problem: SourceProblem): Promise<Reduction>;
  /** Reads the source problem's answer from a result for `reduce(problem).instance`. */
  mapBack(problem: SourceProblem, result: Result): Promise<SourceAnswer>;
  /** The instance with time running backwards, so that release and due dates swap. */
  mirror(instance: Instance): Promise<Instance>;
  /** Turns a schedule for `mirror(instance)` into one for `instance` that is at least as good. */
  mirrorBack(instance: Instance, schedule: Run[]): Promise<Result>;
  close(): Promise<void>;
}
