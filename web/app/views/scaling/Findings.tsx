import type { ReactElement } from 'react';
import { download, Icon, useWidth } from '../../ui/index.js';
import { Toggles } from '../../ui/Toggles.js';
import { LogChart } from '../charts/LogChart.js';
import { PAGE_PALETTE } from '../charts/palette.js';
import type { Experiment } from './experiment.js';
import { sweepToCsv, sweepToSvg } from './export.js';
import { MEASURES, plotOf, SHORTEST_FITTED_MS, type Measure } from './plot.js';
import type { Curve } from './run-sweep.js';
import { SampleTable, SlopeTable } from './SweepTables.js';

export interface Sweep {
  experiment: Experiment;
  curves: Curve[];
  /** How much of it is done, from 0 to 1. */
  share: number;
}

interface Props {
  sweep: Sweep;
  running: boolean;
  /** The form no longer describes this sweep. */
  outdated: boolean;
  measure: Measure;
  onMeasure(measure: Measure): void;
}

export function Findings({ sweep, running, outdated, measure, onMeasure }: Props): ReactElement {
  const { experiment, curves, share } = sweep;
  const [holder, width] = useWidth();
  const plot = plotOf(curves, experiment.swept, measure);
  const empty = curves.every(({ samples }) => samples.length === 0);
  const files = { csv: () => sweepToCsv(experiment, curves), svg: () => sweepToSvg(plot) };
  return (
    <>
      <div className="row">
        <Toggles label="What to plot" options={MEASURES} chosen={measure} onChoose={onMeasure} />
        <div className="row push">
          {Object.entries(files).map(([format, write]) => (
            <button
              key={format}
              type="button"
              className="small"
              aria-label={`Download ${format.toUpperCase()}`}
              disabled={empty}
              onClick={() => download(`scaling-${experiment.family}.${format}`, write())}
            >
              <Icon name="download" />
              {format.toUpperCase()}
            </button>
          ))}
        </div>
      </div>
      <div className="scaling-chart" ref={holder}>
        {width > 0 && (
          <LogChart
            plot={plot}
            width={width}
            height={width < 500 ? 300 : 370}
            palette={PAGE_PALETTE}
          />
        )}
        <div className="scaling-status" role="status">
          {running && <progress aria-label="Measuring" value={share} />}
          {!running && outdated && (
            <span className="badge warning">Settings changed: run again</span>
          )}
        </div>
      </div>
      <SlopeTable curves={curves} plot={plot} />
      <p className="muted small">
        A slope of 2 means four times the cost for twice the size. Solid lines are fitted, and
        dashed lines have the slope of the bound over the same instances, without the factors that Õ
        hides. Hollow points were cut short or took under {SHORTEST_FITTED_MS} ms, and a fit needs
        three others. Other programs on this device bend the times, but not the work.
      </p>
      <details>
        <summary>Every measurement</summary>
        <SampleTable curves={curves} plot={plot} measure={measure} />
      </details>
    </>
  );
}
