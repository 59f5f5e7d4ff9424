import { useMemo, type ReactElement } from 'react';
import { Notice } from '../../ui/index.js';
import { fieldsOf } from '../link-state.js';
import type { ViewProps } from '../view.js';
import { readOrder } from './order.js';
import { Reorder } from './Reorder.js';
import { useBest } from './rivals.js';
import { WhatIf } from './WhatIf.js';
import './try-it.css';

export default function TryIt({ instance, result, state, onState }: ViewProps): ReactElement {
  const { order: linked, whatIf } = fieldsOf(state);
  const rows = instance.jobs.length;
  const order = useMemo(() => readOrder(linked, rows), [linked, rows]);
  const { value: best, error } = useBest(instance, result);

  if (rows === 0) {
    return (
      <section className="card stack">
        <h2>Try it yourself</h2>
        <Notice>Add some jobs, then put them in order here.</Notice>
      </section>
    );
  }
  return (
    <div className="stack">
      {error && <Notice tone="error">{error}</Notice>}
      <Reorder
        {...{ instance, best, order }}
        onOrder={(next) => onState({ order: next, whatIf })}
      />
      {best && instance.objective !== 'makespan' && (
        <WhatIf
          {...{ instance, best }}
          asked={whatIf}
          onAsk={(job) => onState({ order: linked, whatIf: job })}
        />
      )}
    </div>
  );
}
