import { useCallback, useMemo, useState, type ReactElement } from 'react';
import type { Instance, Result } from 'tardy-lab';
import { getSolver } from '../../solver/index.js';
import { Notice, timeRange } from '../../ui/index.js';
import { objectiveName } from '../lab/objective-text.js';
import { useLoaded } from '../lab/use-loaded.js';
import { orderOf } from './order.js';
import { OrderList } from './OrderList.js';
import { outcomesOf } from './outcomes.js';
import { useRules, type Rival } from './rivals.js';
import { ScheduleStrip } from './ScheduleStrip.js';
import { Score } from './Score.js';

interface Props {
  instance: Instance;
  best: Result | undefined;
  order: number[];
  onOrder(order: number[]): void;
}

function rivalOf(result: Result): Rival {
  return result.status === 'optimal'
    ? { name: 'Optimum', meaning: 'proved best', result }
    : { name: 'Best found', meaning: 'not proved', result };
}

export function Reorder({ instance, best, order, onOrder }: Props): ReactElement {
  const [highlight, onHighlight] = useState<number | null>(null);
  const rules = useRules(instance);
  const evaluation = useLoaded(
    useCallback(async () => {
      const result = await (await getSolver()).evaluate(instance, order);
      return { instance, result, outcomes: outcomesOf(instance, result) };
    }, [instance, order]),
  );
  const yours = evaluation.latest?.instance === instance ? evaluation.latest : undefined;
  const rivals = useMemo(
    () => [...(best ? [rivalOf(best)] : []), ...(rules.value ?? [])],
    [best, rules.value],
  );
  const range = useMemo(
    () =>
      timeRange(instance, yours?.result.schedule ?? [], ...rivals.map((r) => r.result.schedule)),
    [instance, yours, rivals],
  );
  const chart = { instance, range, highlight, onHighlight };
  const error = evaluation.error ?? rules.error;

  return (
    <div className="try-columns">
      <section className="card stack" aria-label="Your turn">
        <div>
          <h2>Try it yourself</h2>
          <p className="muted">
            Drag the jobs into a better order, or press Space on one and use the arrow keys.
            {(instance.machines ?? 1) > 1 && ' Each takes the machine that is free first.'}
          </p>
        </div>
        <Score instance={instance} yours={yours?.result} best={best} />
        {error && <Notice tone="error">{error}</Notice>}
        <OrderList {...{ instance, order, onOrder, onHighlight }} outcomes={yours?.outcomes} />
      </section>
      <section className="card stack try-strips" aria-label="Comparison">
        <p className="muted">
          Each figure is the {objectiveName(instance)}: less is better.
          {instance.objective !== 'makespan' &&
            ' Triangles are due dates, and late jobs are striped.'}
        </p>
        {yours && <ScheduleStrip name="Yours" result={yours.result} chart={chart} />}
        {!best && <p className="muted">Looking for the optimum…</p>}
        {rivals.map((rival) => (
          <ScheduleStrip key={rival.name} {...rival} chart={chart}>
            <button
              type="button"
              className="quiet small push"
              onClick={() => onOrder(orderOf(rival.result))}
            >
              Use this order
            </button>
          </ScheduleStrip>
        ))}
      </section>
    </div>
  );
}
