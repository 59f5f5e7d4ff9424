import type { ReactElement } from 'react';
import { grouped } from '../../ui/index.js';
import type { Plot } from '../charts/LogChart.js';
import { Marker } from '../charts/Marker.js';
import { PAGE_PALETTE } from '../charts/palette.js';
import { Formula } from '../lab/Formula.js';
import { BOUNDS } from './bounds.js';
import { slopeText, type Measure } from './plot.js';
import type { Curve } from './run-sweep.js';

interface Props {
  curves: Curve[];
  plot: Plot;
}

/** Also the chart's legend. */
export function SlopeTable({ curves, plot }: Props): ReactElement {
  return (
    <table className="table scaling-slopes" aria-label="Slopes">
      <thead>
        <tr>
          <th scope="col">Algorithm</th>
          <th scope="col" className="number">
            Fitted slope
          </th>
          <th scope="col" className="number">
            Bound’s slope
          </th>
          <th scope="col">Bound on time</th>
        </tr>
      </thead>
      <tbody>
        {curves.map(({ algorithm, ending }, index) => (
          <tr key={algorithm.id} data-algorithm={algorithm.id}>
            <th scope="row">
              <svg width={18} height={12} aria-hidden="true">
                <Marker series={index} palette={PAGE_PALETTE} x={6} y={6} />
              </svg>
              {algorithm.name}
              {ending && <p className="muted small">Left early. {ending}</p>}
            </th>
            <td className="number">
              <strong>{slopeText(plot.series[index]?.fit?.slope)}</strong>
            </td>
            <td className="number">{slopeText(plot.series[index]?.referenceSlope)}</td>
            <td>
              <Formula text={BOUNDS[algorithm.id]?.text ?? algorithm.complexity} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function SampleTable({ curves, plot, measure }: Props & { measure: Measure }): ReactElement {
  const places = [...new Set(curves.flatMap(({ samples }) => samples.map(({ x }) => x)))];
  return (
    <div className="scroll" tabIndex={0} role="region" aria-label="Measurements">
      <table className="table">
        <thead>
          <tr>
            <th scope="col">{plot.x.title}</th>
            {curves.map(({ algorithm }) => (
              <th key={algorithm.id} scope="col" className="number">
                {algorithm.name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {places.map((x) => (
            <tr key={x}>
              <th scope="row">{grouped(x)}</th>
              {curves.map(({ algorithm, samples }) => {
                const sample = samples.find((other) => other.x === x);
                return (
                  <td key={algorithm.id} className="number">
                    {sample?.cutShort && 'cut short at '}
                    {sample ? plot.y.format(sample[measure]) : '–'}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
