// What the engine can do, and the messages that carry it to and from a worker.
import type { ErrorCode } from '../model/error.js';
import type { PackedInstance, PackedResult } from './packing.js';
import type { Reduction, SourceAnswer, SourceProblem } from './reduction-types.js';
import type { AlgorithmInfo, InstanceParameters } from './solver-types.js';
import type { PanelView, PanelWindow, Stage, Step } from './trace-types.js';

export interface Settings {
  algorithm: string;
  timeLimitMs: number;
  memoryLimitMb: number;
  /** 0 fastest, 1 paper, 2 naive. */
  convolution: number;
}

export interface OpenedTrace {
  handle: number;
  algorithm: string;
  length: number;
  stages: Stage[];
}

type WithPackedInstance<T> = Omit<T, 'instance'> & { instance: PackedInstance };

/** The functions of wasm-build/bindings, by what they return when they succeed. */
export interface Engine {
  algorithms(
    instance: PackedInstance | null,
  ): (Omit<AlgorithmInfo, 'example'> & { example: WithPackedInstance<AlgorithmInfo['example']> })[];
  parameters(instance: PackedInstance): InstanceParameters;
  /** The worker adds a third argument, which reports progress. */
  solve(instance: PackedInstance, settings: Settings): PackedResult;
  evaluate(instance: PackedInstance, order: Float64Array): PackedResult;
  favour(instance: PackedInstance, job: number): PackedInstance;
  mirror(instance: PackedInstance): PackedInstance;
  mirrorBack(instance: PackedInstance, schedule: Float64Array): PackedResult;
  exportModel(instance: PackedInstance, settings: Settings, mps: boolean): string;
  convolve(kind: number, a: Float64Array, b: Float64Array, settings: Settings): Float64Array;
  traceConvolution(kind: number, a: Float64Array, b: Float64Array, settings: Settings): OpenedTrace;
  trace(instance: PackedInstance, settings: Settings): OpenedTrace;
  traceStep(handle: number, index: number): Step;
  traceView(
    handle: number,
    index: number,
    panel: string,
    window: Required<PanelWindow>,
  ): Omit<PanelView, 'cells'> & { cells: Float64Array };
  traceExplain(
    handle: number,
    index: number,
    panel: string,
    row: number,
    column: number,
  ): { step: number; schedule: Float64Array | null } | null;
  closeTrace(handle: number): null;
  reduce(problem: SourceProblem): WithPackedInstance<Reduction>;
  mapBack(
    problem: SourceProblem,
    result: Pick<PackedResult, 'objective' | 'bound' | 'schedule'>,
  ): SourceAnswer;
}

export type Outcome = { value: unknown } | { error: { code: ErrorCode; message: string } };

/** The schedule is there only when it is new. */
export interface Report {
  best: Omit<PackedResult, 'schedule'> & { schedule?: Float64Array };
  fraction: number;
}

export type Request = { module: WebAssembly.Module } | { method: keyof Engine; args: unknown[] };

/** `retire` asks for a fresh worker, since this one crashed or holds a large heap. */
export type Reply = { report: Report } | (Outcome & { retire: boolean });
