import type { ReactElement } from 'react';
import type { Step } from 'tardy-lab';

export function Pseudocode({ code, line }: Pick<Step, 'code' | 'line'>): ReactElement {
  return (
    <div className="steps-code">
      <h3>{code.title || 'Pseudocode'}</h3>
      <ol aria-label="Pseudocode">
        {code.lines.map((text, index) => (
          <li key={index} aria-current={index === line ? 'step' : undefined}>
            <code style={{ marginLeft: `${(text.length - text.trimStart().length) / 2}em` }}>
              {text.trimStart()}
            </code>
          </li>
        ))}
      </ol>
    </div>
  );
}
