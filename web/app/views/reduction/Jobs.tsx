import { useState, type ReactElement } from 'react';
import { jobName, type Reduction } from 'tardy-lab';
import { counted, grouped, Swatch } from '../../ui/index.js';

const FIRST_ROWS = 12;
const MORE_ROWS = 200;

interface JobsProps {
  reduction: Reduction;
  onHighlight(job: number | null): void;
}

/** The jobs that a problem becomes, each with its purpose. */
export function Jobs({ reduction: { instance, roles }, onHighlight }: JobsProps): ReactElement {
  const [shown, setShown] = useState(FIRST_ROWS);
  const { jobs, objective = 'weighted-tardy' } = instance;
  const columns = (
    [
      { field: 'p', title: 'length p', fallback: 0, used: true },
      { field: 'r', title: 'release r', fallback: 0, used: jobs.some((job) => job.r) },
      { field: 'd', title: 'due d', fallback: 0, used: true },
      { field: 'w', title: 'weight w', fallback: 1, used: objective === 'weighted-tardy' },
      {
        field: 'count',
        title: 'copies',
        fallback: 1,
        used: jobs.some((job) => (job.count ?? 1) > 1),
      },
    ] as const
  ).filter((column) => column.used);
  const left = jobs.length - shown;

  return (
    <>
      <div className="scroll" role="group" aria-label="The jobs" tabIndex={0}>
        <table className="table reduction-jobs" onPointerLeave={() => onHighlight(null)}>
          <thead>
            <tr>
              <th scope="col">job</th>
              {columns.map(({ field, title }) => (
                <th key={field} scope="col" className="number">
                  {title}
                </th>
              ))}
              <th scope="col">what it is for</th>
            </tr>
          </thead>
          <tbody>
            {jobs.slice(0, shown).map((job, index) => (
              <tr key={index} onPointerEnter={() => onHighlight(index)}>
                <th scope="row">
                  <Swatch job={index} /> {jobName(instance, index)}
                </th>
                {columns.map(({ field, fallback }) => (
                  <td key={field} className="number">
                    {grouped(job[field] ?? fallback)}
                  </td>
                ))}
                <td>{roles[index]}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {left > 0 && (
        <p>
          <button type="button" className="small" onClick={() => setShown(shown + MORE_ROWS)}>
            Show {counted(Math.min(left, MORE_ROWS), 'more job')}
          </button>
        </p>
      )}
    </>
  );
}
