import { Fragment, type ReactElement } from 'react';
import type { Step } from 'tardy-lab';

const SIGNS: Record<string, string> = { '<=': '≤', '>=': '≥', '!=': '≠', ' - ': ' − ' };

/** A long line wraps between its clauses before it wraps inside one. */
function Line({ text }: { text: string }): ReactElement {
  const typeset = text.trimStart().replace(/[<>!]=| - /g, (sign) => SIGNS[sign] ?? sign);
  // A comma inside parentheses ends no clause.
  const clauses = typeset.split(/(?<=[:;,]) (?![^(]*\))/);
  return (
    <code style={{ marginLeft: `${(text.length - text.trimStart().length) / 2}em` }}>
      {clauses.map((clause, index) => (
        <Fragment key={index}>
          {index > 0 && ' '}
          <span>{clause}</span>
        </Fragment>
      ))}
    </code>
  );
}

export function Pseudocode({ code, line }: Pick<Step, 'code' | 'line'>): ReactElement {
  return (
    <div className="steps-code">
      <h3>{code.title || 'Pseudocode'}</h3>
      <ol aria-label="Pseudocode">
        {code.lines.map((text, index) => (
          <li key={index} aria-current={index === line ? 'step' : undefined}>
            <Line text={text} />
          </li>
        ))}
      </ol>
    </div>
  );
}
