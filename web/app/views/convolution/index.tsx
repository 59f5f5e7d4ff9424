import { useCallback, useMemo, useState, type ReactElement } from 'react';
import { getSolver } from '../../solver/index.js';
import { StepThrough } from '../../steps/StepThrough.js';
import { Notice } from '../../ui/index.js';
import { Toggles } from '../../ui/Toggles.js';
import { attempt } from '../typed/numbers.js';
import { kindIn, textIn } from '../link-state.js';
import type { ViewProps } from '../view.js';
import { Definition, type Operands } from './Definition.js';
import { KINDS, parseOperand, TIME_LIMIT_MS } from './kinds.js';
import '../typed/typed.css';
import './bench.css';

interface BenchStepsProps extends Pick<ViewProps, 'step' | 'onStep'> {
  operands: Operands;
  convolution: 'paper' | 'naive';
  selfTest: boolean;
  onSelfTest(on: boolean): void;
}

function BenchSteps({ operands, convolution, ...props }: BenchStepsProps): ReactElement {
  const source = useCallback(
    async (signal: AbortSignal) => {
      const { kind, a, b } = operands;
      const options = { convolution, timeLimitMs: TIME_LIMIT_MS, signal };
      return (await getSolver()).traceConvolution(kind, a, b, options);
    },
    [operands, convolution],
  );
  return (
    <div className="card">
      <StepThrough source={source} {...props} />
    </div>
  );
}

/** Two typed sets or vectors, their convolution by its definition, and the steps of the method. */
export default function ConvolutionBench(props: ViewProps): ReactElement {
  const { state, onState, step, onStep } = props;
  const kind = kindIn(state, KINDS) ?? 'sumset';
  const { operand, example } = KINDS[kind];
  const a = textIn(state, 'a') ?? example.a;
  const b = textIn(state, 'b') ?? example.b;
  const method = textIn(state, 'method') === 'naive' ? 'naive' : 'paper';
  const selfTest = textIn(state, 'mode') === 'self-test';
  const current = { kind, a, b, method, mode: selfTest ? 'self-test' : undefined };

  const { value, fault } = useMemo(
    () => attempt(() => ({ kind, a: parseOperand(kind, 'a', a), b: parseOperand(kind, 'b', b) })),
    [kind, a, b],
  );
  // A half-typed entry leaves the last good input on show.
  const [operands, setOperands] = useState<Operands | null>(value);
  if (value && value !== operands) setOperands(value);

  const change = (changes: Partial<typeof current>): void => {
    onState({ ...current, ...changes });
    onStep(null);
  };
  const chooseKind = (next: typeof kind): void => {
    const typed = a !== example.a || b !== example.b;
    change({ kind: next, ...(typed ? {} : KINDS[next].example) });
  };

  return (
    <div className="typed-view">
      <div className="stack">
        <section className="card stack" aria-label="Input">
          <h2>Convolution bench</h2>
          <Toggles label="Convolution" options={KINDS} chosen={kind} onChoose={chooseKind} />
          {(['a', 'b'] as const).map((field) => (
            <label key={field} className="field">
              <span>
                {operand} {field.toUpperCase()}
              </span>
              <input
                value={current[field]}
                spellCheck={false}
                autoComplete="off"
                aria-invalid={fault?.field === field}
                onChange={(event) => change({ [field]: event.target.value })}
              />
            </label>
          ))}
          {fault && <Notice tone="error">{fault.message}</Notice>}
          <label className="field">
            <span>Method to step through</span>
            <select value={method} onChange={(event) => change({ method: event.target.value })}>
              <option value="paper">The fast method</option>
              <option value="naive">Trying every pair</option>
            </select>
          </label>
        </section>
        {operands && <Definition operands={operands} />}
      </div>
      {operands && (
        <BenchSteps
          {...{ operands, step, onStep, selfTest }}
          convolution={method}
          onSelfTest={(on) => onState({ ...current, mode: on ? 'self-test' : undefined })}
        />
      )}
    </div>
  );
}
