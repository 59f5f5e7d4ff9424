import { Fragment, type ReactElement, type ReactNode } from 'react';
import { grouped, Icon } from '../../ui/index.js';
import { Formula } from '../lab/Formula.js';
import type { Cell, Facts, Problem } from './map-types.js';
import { PAPERS } from './papers.js';
import { concerns, fitOf, valueOf } from './relevance.js';

interface Props {
  problem: Problem;
  facts: Facts | null;
  selected: unknown;
  onSelect(cell: string | null): void;
  detailsOf(cell: Cell): ReactNode;
}

function caseOf({ parameters = [], setting }: Cell): string {
  const sums = parameters.map((sum) => sum.join(' + ')).join(' or ');
  return [sums, setting].filter(Boolean).join(', ') || 'in general';
}

/** The instance's values for the cell's parameters. */
function valuesOf({ parameters = [] }: Cell, facts: Facts): string {
  return [...new Set(parameters.flat())]
    .map((parameter) => `${parameter}\u00a0=\u00a0${grouped(valueOf(parameter, facts) ?? '–')}`)
    .join(', ');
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
              <span>
                <Formula text={caseOf(cell)} />
              </span>
              <strong>
                <Formula text={cell.label} />
              </strong>
              <small className="muted">
                {PAPERS[cell.source.paper].short},{' '}
                {cell.source.place
                  .replace(/ and .*/, '')
                  .replace('Theorem ', 'Thm\u00a0')
                  .replace('Proposition ', 'Prop.\u00a0')
                  .replace(/Sections? /, '§')}
              </small>
              {facts && concerns(cell, problem, facts) && (
                <small className="map-yours">
                  <Icon name="check" size={13} />
                  <span>{cell.parameters ? `Yours: ${valuesOf(cell, facts)}` : 'Yours'}</span>
                </small>
              )}
            </button>
            {cell.id === selected && detailsOf(cell)}
          </Fragment>
        ))}
      </div>
    </section>
  );
}
