import type { ReactElement, ReactNode } from 'react';
import type { Result } from 'tardy-lab';
import { Gantt, type GanttProps } from '../../ui/index.js';
import { objectiveName, costText } from '../lab/objective-text.js';

/** What all the charts of one stack have in common. */
export type ChartSettings = Pick<GanttProps, 'instance' | 'range' | 'highlight' | 'onHighlight'>;

interface Props {
  name: string;
  meaning?: string;
  result: Result;
  chart: ChartSettings;
  children?: ReactNode;
}

export function ScheduleStrip({ name, meaning, result, chart, children }: Props): ReactElement {
  const cost = costText(result.objective, chart.instance);
  return (
    <div className="try-strip" role="group" aria-label={name}>
      <div className="try-strip-head">
        <strong className="try-cost">{cost}</strong>
        <span>
          <strong>{name}</strong> <span className="muted">{meaning}</span>
        </span>
        {children}
      </div>
      <Gantt
        {...chart}
        compact
        schedule={result.schedule}
        label={`${name}: the ${objectiveName(chart.instance)} is ${cost}`}
      />
    </div>
  );
}
