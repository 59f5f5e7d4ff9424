import { useMemo, type ReactElement } from 'react';
import { Gantt, grouped, Notice } from '../../ui/index.js';
import type { ViewProps } from '../view.js';
import type { Exhibit } from './papers.js';
import { useAnswers } from './use-answers.js';

export function ExhibitCard(props: { exhibit: Exhibit } & Pick<ViewProps, 'open'>): ReactElement {
  const { algorithm, title, watch, instance, entry, corrects } = props.exhibit;
  const algorithms = useMemo(() => [algorithm], [algorithm]);
  const { value, error } = useAnswers(instance, algorithms);
  const result = value?.[0];

  return (
    <article className="card gallery-card" aria-label={title} data-algorithm={algorithm}>
      <div className="row">
        <h4>{title}</h4>
        {corrects && <span className="badge warning">counterexample</span>}
      </div>
      <p className="muted small">
        {[entry.name, entry.problem, entry.source.section].filter(Boolean).join(' · ')}
      </p>
      <p>{watch}</p>
      {error && <Notice tone="error">{error}</Notice>}
      <div className="gallery-chart">
        {result && (
          <Gantt instance={instance} schedule={result.schedule} label="Its schedule" compact />
        )}
      </div>
      <div className="row">
        <button
          type="button"
          aria-label={`Step through: ${title}, by ${entry.name}`}
          onClick={() => props.open({ instance, algorithm, title, note: watch, step: 0 })}
        >
          Step through
        </button>
        {result && (
          <span className="muted small push" data-testid="example-result">
            {result.status === 'optimal' ? 'optimum' : 'objective'} {grouped(result.objective)}
          </span>
        )}
      </div>
    </article>
  );
}
