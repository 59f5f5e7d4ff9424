import type { ReactElement } from 'react';
import type { Instance, Result } from 'tardy-lab';
import { OBJECTIVE_LABELS } from '../../ui/labels.js';
import { costText } from '../lab/objective-text.js';

interface Props {
  instance: Instance;
  yours: Result | undefined;
  best: Result | undefined;
}

function standingOf(instance: Instance, yours: Result, best: Result): [string, string] {
  if (yours.objective <= best.bound) return ['good', 'That is optimal'];
  const excess = yours.objective - best.objective;
  if (excess === 0) return ['info', 'As good as the best found'];
  const amount = costText(Math.abs(excess), instance);
  if (excess < 0) return ['good', `${amount} below the best found`];
  return ['warning', `${amount} above the ${best.status === 'optimal' ? 'optimum' : 'best found'}`];
}

export function Score({ instance, yours, best }: Props): ReactElement {
  const [tone, words] = yours && best ? standingOf(instance, yours, best) : [];
  return (
    <p className="row try-score" role="status">
      <span>
        {OBJECTIVE_LABELS[instance.objective ?? 'weighted-tardy'].words}:{' '}
        <strong data-testid="your-cost">{yours ? costText(yours.objective, instance) : '…'}</strong>
      </span>
      {words && <span className={`badge ${tone}`}>{words}</span>}
    </p>
  );
}
