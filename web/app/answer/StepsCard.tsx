import { useState } from 'react';
import type { Answer } from '../solver/answer.js';
import { MAIN_VIEW, usePage } from '../state/store.js';
import { Steps } from './Steps.js';

/** Tracing runs the algorithm again, more slowly, so past these it waits to be asked. */
const MOST_ROWS = 2000;
const MOST_MS = 1500;

export function StepsCard({ answer }: { answer: Answer }) {
  const { instance, algorithm, result, stopped } = answer;
  const atStep = usePage((page) => typeof page.steps[MAIN_VIEW] === 'number');
  const note = usePage((page) => page.note);
  const [askedFor, setAskedFor] = useState<Answer | null>(null);
  if (atStep && askedFor !== answer) setAskedFor(answer);
  const quick = instance.jobs.length <= MOST_ROWS && result.stats.ms <= MOST_MS && !stopped;

  if (quick || askedFor === answer) {
    return (
      <div className="card steps-card">
        {note && (
          <p className="steps-note">
            <b>What to watch.</b> {note}
          </p>
        )}
        <Steps instance={instance} algorithm={algorithm} />
      </div>
    );
  }
  return (
    <div className="card row">
      <p className="muted">
        Stepping through runs the algorithm again, which may take a while here.
      </p>
      <button type="button" className="push" onClick={() => setAskedFor(answer)}>
        Show the steps
      </button>
    </div>
  );
}
