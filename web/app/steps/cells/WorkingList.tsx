import { Fragment, type ReactElement, type ReactNode } from 'react';
import type { CellAddress, Operator } from 'tardy-lab';
import { counted } from '../../ui/index.js';
import { formatCell } from '../trace/format.js';
import type { Option, Working } from './working.js';
import './cells.css';

const HEADINGS: Record<Operator, string> = {
  min: 'The least of:',
  max: 'The greatest of:',
  sum: 'The sum of:',
  product: 'The product of:',
};
const JOINS: Record<Operator, string> = { min: ', ', max: ', ', sum: ' + ', product: ' × ' };

type Term = Option['terms'][number];

function spell(terms: Term[], inner: Operator, show: (term: Term) => ReactNode): ReactNode {
  const parts = terms.map((term, place) => (
    <Fragment key={place}>
      {place > 0 && JOINS[inner]}
      {term.cell ? show(term) : formatCell(term.plus)}
      {term.cell &&
        term.plus !== 0 &&
        ` ${term.plus < 0 ? '−' : '+'} ${formatCell(Math.abs(term.plus))}`}
    </Fragment>
  ));
  const isCall = terms.length > 1 && (inner === 'min' || inner === 'max');
  return isCall ? [`${inner}(`, ...parts, ')'] : parts;
}

interface WorkingListProps {
  working: Working;
  /** Makes the cells that were read into buttons. */
  onCell?(cell: CellAddress): void;
}

/** The options behind a value, first by name and then in numbers. */
export function WorkingList({ working, onCell }: WorkingListProps): ReactElement | null {
  const { outer, inner, options, others } = working;
  if (!options.some(({ terms }) => terms.some((term) => term.cell))) return null;

  const name = ({ cell }: Term): ReactNode =>
    cell && onCell ? (
      <button type="button" title="Go to this cell" onClick={() => onCell(cell)}>
        {cell.name}
      </button>
    ) : (
      cell?.name
    );

  return (
    <div className="steps-working">
      <p className="muted">{options.length > 1 ? HEADINGS[outer] : 'It comes from:'}</p>
      <ul>
        {options.map(({ terms, value, wins }, place) => (
          <li key={place} data-tone={wins ? 'winner' : 'read'}>
            {spell(terms, inner, name)}
            {value !== null && terms.some(({ cell, plus }, at) => at > 0 || (cell && plus)) && (
              <> = {spell(terms, inner, ({ cell }) => formatCell(cell?.value ?? null))}</>
            )}
            {value !== null && terms.some((term) => term.cell) && <b> = {formatCell(value)}</b>}
            {wins && <span className="visually-hidden">, the winner</span>}
          </li>
        ))}
      </ul>
      {others > 0 && <p className="muted">and {counted(others, 'more option')}</p>}
    </div>
  );
}
