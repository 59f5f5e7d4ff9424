import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { jobName, type Instance, type Result } from 'tardy-lab';
import { counted, grouped, Notice, timeRange } from '../../ui/index.js';
import { objectiveName, costText } from '../lab/objective-text.js';
import { newlyLate, outcomesOf, type Change, type Outcome } from './outcomes.js';
import { ScheduleStrip } from './ScheduleStrip.js';

const MOST_NAMED = 12;

interface Props {
  instance: Instance;
  job: number;
  best: Result;
  before: Outcome[];
  /** The best schedule with `job` on time. */
  forced: Result;
}

function listed(instance: Instance, changes: Change[]): string {
  const names = changes
    .slice(0, MOST_NAMED)
    .map(({ job, copies }) => jobName(instance, job) + (copies > 1 ? ` ×${grouped(copies)}` : ''));
  if (changes.length > MOST_NAMED) names.push(counted(changes.length - MOST_NAMED, 'other'));
  return new Intl.ListFormat('en-GB').format(names);
}

export function TradeOff({ instance, job, best, before, forced }: Props): ReactElement {
  const [pointed, onHighlight] = useState<number | null>(null);
  const holder = useRef<HTMLDivElement>(null);
  useEffect(() => void holder.current?.scrollIntoView({ block: 'nearest' }), [forced]);
  const { losers, gainers, range } = useMemo(() => {
    const after = outcomesOf(instance, forced);
    return {
      losers: newlyLate(before, after),
      gainers: newlyLate(after, before).filter((change) => change.job !== job),
      range: timeRange(instance, best.schedule, forced.schedule),
    };
  }, [instance, job, best, before, forced]);

  const name = jobName(instance, job);
  const text = (value: number): string => costText(value, instance);
  const extra = forced.objective - best.objective;
  const price =
    extra === 0 ? 'nothing more' : `${text(Math.abs(extra))} ${extra > 0 ? 'more' : 'less'}`;
  const chart = { instance, range, highlight: pointed ?? job, onHighlight };
  return (
    <div className="stack try-strips" ref={holder}>
      <Notice>
        <strong>
          Having {name} on time costs {price}.
        </strong>{' '}
        {extra !== 0 &&
          `The ${objectiveName(instance)} goes from ${text(best.objective)} to ${text(forced.objective)}. `}
        {losers.length > 0 ? `Giving way: ${listed(instance, losers)}.` : 'No job has to give way.'}
        {gainers.length > 0 && ` Also on time now: ${listed(instance, gainers)}.`}
        {(best.status !== 'optimal' || forced.status !== 'optimal') &&
          ' These are the best schedules found in the time allowed, so the true price may differ.'}
      </Notice>
      <ScheduleStrip name="Before" result={best} chart={chart} />
      <ScheduleStrip name={`With ${name} on time`} result={forced} chart={chart} />
    </div>
  );
}
