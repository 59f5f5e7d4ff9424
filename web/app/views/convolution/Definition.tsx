import { useCallback, type ReactElement } from 'react';
import type { ConvolutionKind } from 'tardy-lab';
import { getSolver } from '../../solver/index.js';
import { formatCell } from '../../steps/trace/format.js';
import { counted } from '../../ui/index.js';
import { useLoaded } from '../lab/use-loaded.js';
import { KINDS, TIME_LIMIT_MS } from './kinds.js';

const MOST_ENTRIES = 200;

export interface Operands {
  kind: ConvolutionKind;
  a: number[];
  b: number[];
}

async function convolveBothWays({ kind, a, b }: Operands, signal: AbortSignal) {
  const solver = await getSolver();
  const limits = { signal, timeLimitMs: TIME_LIMIT_MS };
  const [naive, paper] = await Promise.all([
    solver.convolve(kind, a, b, { ...limits, convolution: 'naive' }),
    solver.convolve(kind, a, b, { ...limits, convolution: 'paper' }),
  ]);
  const agree = naive.length === paper.length && naive.every((entry, k) => entry === paper[k]);
  return { kind, naive, paper, agree };
}

function Entries({ entries, isSet }: { entries: number[]; isSet: boolean }): string {
  const shown = entries.slice(0, MOST_ENTRIES).map(formatCell);
  if (entries.length > shown.length)
    shown.push(`… (${counted(entries.length, 'entry', 'entries')})`);
  return isSet ? `{${shown.join(', ')}}` : `[${shown.join(', ')}]`;
}

/** The definition and what it gives, against the result of the fast method. */
export function Definition({ operands }: { operands: Operands }): ReactElement {
  const { definition, explanation } = KINDS[operands.kind];
  // A failure is reported once, by the step-through, which fails for the same cause.
  const { latest } = useLoaded(
    useCallback((signal) => convolveBothWays(operands, signal), [operands]),
  );
  const results = latest?.kind === operands.kind ? latest : null;
  const isSet = operands.kind === 'sumset';

  return (
    <section className="card stack" aria-label="Definition">
      <h3>The definition</h3>
      <p className="bench-formula">{definition}</p>
      <p className="muted">{explanation}</p>
      {results && (
        <>
          <dl className="bench-results">
            <dt>By trying every pair</dt>
            <dd data-testid="by-definition">
              <Entries entries={results.naive} isSet={isSet} />
            </dd>
            <dt>By the fast method</dt>
            <dd data-testid="by-method">
              <Entries entries={results.paper} isSet={isSet} />
            </dd>
          </dl>
          <p>
            <span className={results.agree ? 'badge good' : 'badge error'}>
              {results.agree ? 'The two agree' : 'The two disagree'}
            </span>
          </p>
        </>
      )}
    </section>
  );
}
