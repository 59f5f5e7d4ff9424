import type { Objective } from 'tardy-lab';
import { usePage } from '../state/store.js';

const LATE = 'A job is late if it ends after its due date.';

const GOALS: Record<Objective, string> = {
  'weighted-tardy': `${LATE} The best order leaves the least total weight late.`,
  'tardy-time': `${LATE} The best order leaves the least total length late.`,
  'tardy-count': `${LATE} The best order leaves the fewest jobs late.`,
  makespan: 'No job may start or end at a forbidden instant. The best order ends soonest.',
};

/** The problem in plain words, for a first visit. */
export function Introduction() {
  const objective = usePage((page) => page.work.instance.objective ?? 'weighted-tardy');
  return (
    <p className="introduction muted small">
      A machine runs one job at a time, without a break. {GOALS[objective]} Change any number, or
      paste or drop your own sheet anywhere.
    </p>
  );
}
