import type { ReactElement } from 'react';
import type { Role } from 'tardy-lab';
import { TONE_NAMES } from './trace/marks.js';

const ROLES: Role[] = ['written', 'read', 'winner', 'traceback', 'removed'];

export function Legend({ explainable }: { explainable: boolean }): ReactElement {
  return (
    <div className="steps-legend">
      <ul aria-label="Legend">
        {ROLES.map((role) => (
          <li key={role} data-tone={role}>
            {TONE_NAMES[role]}
          </li>
        ))}
      </ul>
      <p>
        The ← and → keys step.{explainable && ' Select a filled cell to see why it has its value.'}
      </p>
    </div>
  );
}
