import { lazy, useCallback } from 'react';
import type { Instance, Trace } from 'tardy-lab';
import { useAnswer } from '../solver/answer.js';
import { getSolver } from '../solver/index.js';
import { MAIN_VIEW, setStep, usePage } from '../state/store.js';
import { Boundary } from '../ui/Boundary.js';
import { grouped } from '../ui/text.js';

const StepThrough = lazy(async () => ({
  default: (await import('../steps/StepThrough.js')).StepThrough,
}));

const onStep = (step: number | null): void => setStep(MAIN_VIEW, step);
const onSelfTest = (selfTest: boolean): void => usePage.setState({ selfTest });
const onTrace = (trace: Trace | null): void =>
  usePage.setState({ traced: trace?.algorithm ?? null });

/** The step-through of one algorithm on one instance, at the page's step. */
export function Steps({ instance, algorithm }: { instance: Instance; algorithm: string }) {
  const step = usePage((page) => page.steps[MAIN_VIEW] ?? null);
  const selfTest = usePage((page) => page.selfTest);
  const source = useCallback(
    async (signal: AbortSignal) => {
      const { timeLimitMs, memoryLimitMb } = useAnswer.getState();
      return (await getSolver()).trace(instance, { algorithm, timeLimitMs, memoryLimitMb, signal });
    },
    [instance, algorithm],
  );

  return (
    <Boundary>
      <Scale units={instance.units} />
      <StepThrough {...{ source, instance, step, onStep, selfTest, onSelfTest, onTrace }} />
    </Boundary>
  );
}

/** The solver works in whole numbers, so its steps differ from the page's decimals by a factor. */
function Scale({ units }: Pick<Instance, 'units'>) {
  const factors = Object.entries({ times: units?.time, weights: units?.weight }).flatMap(
    ([quantity, { per = 1 } = {}]) => (per > 1 ? [`your ${quantity} × ${grouped(per)}`] : []),
  );
  if (factors.length === 0) return null;
  return (
    <p className="steps-scale muted small">
      The steps use whole numbers: {factors.join(', and ')}.
    </p>
  );
}
