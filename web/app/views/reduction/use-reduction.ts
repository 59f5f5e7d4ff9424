import { useEffect, useState } from 'react';
import { type Reduction, type Result, type SourceAnswer, type SourceProblem } from 'tardy-lab';
import { getSolver } from '../../solver/index.js';
import { messageOf } from '../../ui/index.js';

const TIME_LIMIT_MS = 10_000;
/** Typing pauses this long before a solve starts. */
const PAUSE_MS = 150;

export interface Outcome {
  problem: SourceProblem;
  reduction?: Reduction;
  solved?: { result: Result; answer: SourceAnswer };
  error?: string;
}

/** Reduces, solves and maps back. A newer problem stops the solve of an older one. */
export function useReduction(problem: SourceProblem | null): Outcome | null {
  const [outcome, setOutcome] = useState<Outcome | null>(null);

  useEffect(() => {
    if (!problem) return;
    const stop = new AbortController();
    const { signal } = stop;
    const report = (found: Omit<Outcome, 'problem'>): void => {
      if (!signal.aborted) setOutcome({ problem, ...found });
    };

    async function run(problem: SourceProblem): Promise<void> {
      const solver = await getSolver();
      const reduction = await solver.reduce(problem);
      // A quick answer arrives together with its jobs, so that the page changes once.
      const slow = setTimeout(() => report({ reduction }), PAUSE_MS);
      try {
        const options = { signal, timeLimitMs: TIME_LIMIT_MS };
        const result = await solver.solve(reduction.instance, options);
        report({ reduction, solved: { result, answer: await solver.mapBack(problem, result) } });
      } finally {
        clearTimeout(slow);
      }
    }

    const timer = setTimeout(() => {
      run(problem).catch((error: unknown) => report({ error: messageOf(error) }));
    }, PAUSE_MS);
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  }, [problem]);

  return outcome;
}
