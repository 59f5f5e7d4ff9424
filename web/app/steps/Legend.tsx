import type { ReactElement } from 'react';
import type { Role, Step } from 'tardy-lab';
import { TONE_NAMES } from './trace/marks.js';

const USUAL_ROLES: Role[] = ['written', 'read', 'winner'];

export function Legend({ step: { marks, panels } }: { step: Step }): ReactElement {
  const roles = new Set([...USUAL_ROLES, ...marks.map((mark) => mark.role)]);
  const explainable = panels.some((panel) => panel.explainable);
  return (
    <div className="steps-legend">
      <ul aria-label="Legend">
        {[...roles].map((role) => (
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
