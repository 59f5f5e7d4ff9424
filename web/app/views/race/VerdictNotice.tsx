import type { ReactElement } from 'react';
import type { Instance } from 'tardy-lab';
import { Notice } from '../../ui/index.js';
import { objectiveName, costText } from '../lab/objective-text.js';
import type { Verdict } from './verdict.js';

interface Props {
  verdict: Verdict;
  instance: Instance;
}

export function VerdictNotice({ verdict, instance }: Props): ReactElement | null {
  const text = (value: number): string => costText(value, instance);
  const goal = objectiveName(instance);
  switch (verdict.kind) {
    case 'none':
      return null;
    case 'contradiction': {
      const { lowest, highestBound } = verdict;
      return (
        <div className="race-alarm">
          <Notice tone="error">
            <strong>The algorithms disagree, so one of them is wrong.</strong> {highestBound.name}{' '}
            claims that no schedule is below {text(highestBound.result.bound)}, but {lowest.name}{' '}
            found one at {text(lowest.result.objective)}. This is a fault in Tardy Lab. Please
            report it with the link from Share.
          </Notice>
        </div>
      );
    }
    case 'proved':
      return (
        <Notice tone="good">
          {verdict.proofs === 1
            ? 'One algorithm has proved'
            : `${verdict.proofs} algorithms agree, each with a proof,`}{' '}
          that the least {goal} is <strong>{text(verdict.objective)}</strong>.
        </Notice>
      );
    case 'unproved':
      return (
        <Notice>
          No algorithm has a proof. The best schedule has a {goal} of{' '}
          <strong>{text(verdict.objective)}</strong>, and none can be below {text(verdict.bound)}.
        </Notice>
      );
  }
}
