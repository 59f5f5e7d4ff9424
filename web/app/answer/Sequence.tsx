import { useMemo, useState } from 'react';
import { formatDuration, type ScheduleRow, type Units } from 'tardy-lab';
import type { Answer } from '../solver/answer.js';
import { useJobRow } from '../state/use-job-row.js';
import { timeLabel } from '../ui/gantt/axis.js';
import { Swatch } from '../ui/Swatch.js';
import { grouped } from '../ui/text.js';
import { useRowWindow } from '../ui/use-row-window.js';
import './sequence.css';

const ROW_HEIGHT = 32;

function Verdict({ row: { late, lateness }, units }: { row: ScheduleRow; units?: Units }) {
  if (!late) return <span className="muted">on time</span>;
  const amount = `${grouped(formatDuration(lateness ?? 0, units))} ${units?.time?.name ?? ''}`;
  return <span className="badge error">{(lateness ?? 0) > 0 ? `late by ${amount}` : 'late'}</span>;
}

/** The schedule as a table, by machine and start. */
export default function Sequence({ answer: { instance, rows: all } }: { answer: Answer }) {
  const { units, machines = 1, objective } = instance;
  const jobRow = useJobRow();
  const [lateOnly, setLateOnly] = useState(false);
  const late = useMemo(() => all.filter((row) => row.late), [all]);
  const hasCopies = useMemo(() => all.some((row) => row.count > 1), [all]);
  const listed = lateOnly && late.length > 0 ? late : all;
  const { scroller, rows, above, below } = useRowWindow(listed.length, ROW_HEIGHT);

  const dated = objective !== 'makespan';
  const candidates: [string, boolean, (row: ScheduleRow) => string | number][] = [
    ['Machine', machines > 1, (row) => row.machine + 1],
    ['Copies', hasCopies, (row) => grouped(row.count)],
    ['Start', true, (row) => timeLabel(row.start, units)],
    ['End', true, (row) => timeLabel(row.end, units)],
    ['Due', dated, (row) => timeLabel(row.due ?? 0, units)],
  ];
  const columns = candidates.filter(([, shown]) => shown);

  return (
    <section className="card stack" aria-label="Sequence">
      <div className="row">
        <h2>Sequence</h2>
        {late.length > 0 && (
          <label className="check push">
            <input type="checkbox" checked={lateOnly} onChange={() => setLateOnly(!lateOnly)} />
            Late jobs only
          </label>
        )}
      </div>
      <div
        className="sequence scroll windowed"
        role="group"
        aria-label="Jobs in running order"
        tabIndex={0}
        {...scroller}
      >
        <table className="table" aria-rowcount={listed.length + 1}>
          <thead>
            <tr aria-rowindex={1}>
              <th scope="col">Job</th>
              {columns.map(([header]) => (
                <th key={header} scope="col" className="number">
                  {header}
                </th>
              ))}
              {dated && (
                <th scope="col" className="verdict">
                  Status
                </th>
              )}
            </tr>
          </thead>
          <tbody>
            {above}
            {rows.map((index) => {
              const row = listed[index];
              if (!row) return null;
              return (
                <tr key={index} {...jobRow(index, row.job)}>
                  <th scope="row">
                    <Swatch job={row.job} /> {row.name}
                  </th>
                  {columns.map(([header, , cell]) => (
                    <td key={header} className="number">
                      {cell(row)}
                    </td>
                  ))}
                  {dated && (
                    <td className="verdict">
                      <Verdict row={row} units={units} />
                    </td>
                  )}
                </tr>
              );
            })}
            {below}
          </tbody>
        </table>
      </div>
    </section>
  );
}
