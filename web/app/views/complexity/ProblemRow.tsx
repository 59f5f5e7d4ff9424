import { Fragment, type ReactElement, type ReactNode } from 'react';
import { Icon } from '../../ui/index.js';
import { Formula } from '../lab/Formula.js';
import type { Cell, Facts, Problem, Source } from './map-types.js';
import { PAPERS } from './papers.js';
import { concerns, fitOf } from './relevance.js';

interface Props {
  problem: Problem;
  facts: Facts | null;
  selected: unknown;
  onSelect(cell: string | null): void;
  detailsOf(cell: Cell): ReactNode;
}

function caseOf({ parameters = [], setting }: Cell): string {
  const sums = parameters.map((sum) => sum.join('\u00a0+\u00a0')).join(' or ');
  return [sums && `by ${sums}`, setting].filter(Boolean).join(', ') || 'in general';
}

function shortSource({ paper, place, credit }: Source): string {
  const where = place
    .replace(/ and .*/, '')
    .replace('Theorem ', 'Thm\u00a0')
    .replace('Proposition ', 'Prop.\u00a0')
    .replace(/Sections? /, '§');
  return `${credit ? 'via ' : ''}${PAPERS[paper].short}, ${where}`;
}

export function ProblemRow({ problem, facts, selected, onSelect, detailsOf }: Props): ReactElement {
  return (
    <section className="map-problem" aria-label={problem.notation}>
      <header>
        <h4>{problem.notation}</h4>
        <p className="muted">{problem.name}</p>
        {fitOf(problem, facts) === 'wider' && (
          <span className="badge">Yours is a special case</span>
        )}
      </header>
      <div className="map-cells">
        {problem.cells.map((cell) => (
          <Fragment key={cell.id}>
            <button
              type="button"
              className={`map-cell map-${cell.verdict}`}
              data-cell={cell.id}
              aria-expanded={cell.id === selected}
              onClick={() => onSelect(cell.id === selected ? null : cell.id)}
            >
              <strong>
                <Formula text={cell.label} />
                {concerns(cell, problem, facts) && (
                  <span className="map-yours" role="img" aria-label="concerns your instance">
                    <Icon name="check" size={12} />
                  </span>
                )}
              </strong>
              <span>
                <Formula text={caseOf(cell)} />
              </span>
              <small className="muted">{shortSource(cell.source)}</small>
            </button>
            {cell.id === selected && detailsOf(cell)}
          </Fragment>
        ))}
      </div>
    </section>
  );
}
