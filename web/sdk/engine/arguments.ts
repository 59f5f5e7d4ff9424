// Checks what callers pass, other than instances, before it reaches the engine.
import { TardyError } from '../model/error.js';
import type { Settings } from './protocol.js';
import type { ConvolutionKind, ConvolutionMethod, TraceOptions } from './solver-types.js';

const METHODS: ConvolutionMethod[] = ['fastest', 'paper', 'naive'];
const KINDS: ConvolutionKind[] = ['sumset', 'max-min', 'skewed'];

export function refuse(name: string, value: unknown, wanted: string): never {
  const found = typeof value === 'string' ? `"${value}"` : String(value);
  throw new TardyError('invalid-input', `${name} is ${found}. Give ${wanted}.`);
}

/** The position of `value` among `choices`. */
export function choice<T>(name: string, value: T, choices: T[]): number {
  if (!choices.includes(value)) refuse(name, value, `one of ${choices.join(', ')}`);
  return choices.indexOf(value);
}

export function whole(
  name: string,
  value: number,
  least = 0,
  most = Number.MAX_SAFE_INTEGER,
): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  const range =
    most < Number.MAX_SAFE_INTEGER ? `from ${least} to ${most}` : `of at least ${least}`;
  return refuse(name, value, `a whole number ${range}`);
}

export function list<T>(name: string, value: T[]): T[] {
  if (!Array.isArray(value) && !ArrayBuffer.isView(value)) refuse(name, value, 'a list');
  return value;
}

/** The engine checks the range, which depends on what the numbers are for. */
export function integers(name: string, values: number[]): Float64Array {
  const at = list(name, values).findIndex(
    (value) => !Number.isSafeInteger(value) && value !== -Infinity,
  );
  if (at >= 0) refuse(`${name}[${at}]`, values[at], 'a whole number');
  return new Float64Array(values);
}

export function settingsOf(options: TraceOptions, usualConvolution: ConvolutionMethod): Settings {
  const { algorithm = 'auto', timeLimitMs = 60_000, memoryLimitMb = 1024 } = options;
  if (typeof algorithm !== 'string') refuse('algorithm', algorithm, 'an id, such as "auto"');
  if (typeof timeLimitMs !== 'number' || !(timeLimitMs >= 0)) {
    refuse('timeLimitMs', timeLimitMs, 'a number of at least 0');
  }
  if (typeof memoryLimitMb !== 'number' || !(memoryLimitMb > 0)) {
    refuse('memoryLimitMb', memoryLimitMb, 'a number above 0');
  }
  const convolution = choice('convolution', options.convolution ?? usualConvolution, METHODS);
  return { algorithm, timeLimitMs, memoryLimitMb, convolution };
}

export function operands(
  kind: ConvolutionKind,
  a: number[],
  b: number[],
): [number, Float64Array, Float64Array] {
  return [choice('The kind of convolution', kind, KINDS), integers('a', a), integers('b', b)];
}
