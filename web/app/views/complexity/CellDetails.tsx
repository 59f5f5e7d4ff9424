import { useEffect, useRef, useState, type ReactElement } from 'react';
import type { AlgorithmInfo } from 'tardy-lab';
import { getSolver } from '../../solver/index.js';
import { grouped, messageOf, Notice } from '../../ui/index.js';
import { Formula } from '../lab/Formula.js';
import type { ViewProps } from '../view.js';
import type { Cell, Example, Facts } from './map-types.js';
import { PAPERS } from './papers.js';
import { valueOf } from './relevance.js';
import { VERDICTS } from './verdicts.js';

interface Props extends Pick<ViewProps, 'instance' | 'open'> {
  cell: Cell;
  catalogue: AlgorithmInfo[];
  /** The instance's, if the cell concerns it. */
  facts: Facts | null;
}

export function CellDetails({ cell, catalogue, facts, instance, open }: Props): ReactElement {
  const { statement, source, reduction, verdict } = cell;
  const { authors, title } = PAPERS[source.paper];
  const algorithms = catalogue.filter(({ id }) => cell.algorithms?.includes(id));
  const values = [...new Set(cell.parameters?.flat())].flatMap((parameter) =>
    facts ? [`${parameter} = ${grouped(valueOf(parameter, facts) ?? '–')}`] : [],
  );
  const [error, setError] = useState('');
  const panel = useRef<HTMLDivElement>(null);
  useEffect(() => void panel.current?.scrollIntoView({ block: 'nearest' }), []);

  const openReduction = async ({ name, problem }: Example): Promise<void> => {
    try {
      const reduced = await (await getSolver()).reduce(problem);
      open({ instance: reduced.instance, algorithm: 'auto', title: `${name} as jobs` });
    } catch (fault) {
      setError(messageOf(fault));
    }
  };

  return (
    <div ref={panel} className={`map-details map-${verdict}`} role="region" aria-label="The result">
      <p className="map-statement">
        <Formula text={statement} />
      </p>
      <p className="muted small">
        {VERDICTS[verdict].name}. {VERDICTS[verdict].meaning}
        {values.length > 0 && ` Your instance has ${values.join(', ')}.`}
      </p>
      <p className="small">
        {authors}, <cite>{title}</cite>, {source.place}
        {source.credit && `, citing ${source.credit}`}
        {source.credit?.endsWith('.') ? '' : '.'}
      </p>
      {algorithms.map(({ id, name, example, applicable }) => (
        <div className="row" key={id} role="group" aria-label={name}>
          <strong>{name}</strong>
          <button
            type="button"
            onClick={() => open({ ...example, note: example.watch, algorithm: id })}
          >
            Open an example
          </button>
          {applicable && instance.jobs.length > 0 && (
            <button type="button" onClick={() => open({ instance, algorithm: id })}>
              Run on your instance
            </button>
          )}
        </div>
      ))}
      {reduction && (
        <div className="row">
          <span>
            <strong>{reduction.name}:</strong> {reduction.question}
          </span>
          <button type="button" onClick={() => void openReduction(reduction)}>
            Open it as jobs
          </button>
        </div>
      )}
      {error && <Notice tone="error">{error}</Notice>}
    </div>
  );
}
