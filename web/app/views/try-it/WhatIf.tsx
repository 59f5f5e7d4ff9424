import { useCallback, useMemo, useState, type ReactElement } from 'react';
import { jobName, TardyError, type Instance, type Result } from 'tardy-lab';
import { getSolver } from '../../solver/index.js';
import { counted, Notice, Swatch } from '../../ui/index.js';
import { useLoaded } from '../lab/use-loaded.js';
import { outcomesOf } from './outcomes.js';
import { TIME_LIMIT_MS } from './rivals.js';
import { TradeOff } from './TradeOff.js';

const MOST_OFFERED = 24;

interface Props {
  instance: Instance;
  best: Result;
  /** The job asked about, as it came from a link. */
  asked: unknown;
  onAsk(job: number | null): void;
}

export function WhatIf({ instance, best, asked, onAsk }: Props): ReactElement {
  const [search, setSearch] = useState('');
  const before = useMemo(() => outcomesOf(instance, best), [instance, best]);
  const late = useMemo(() => [...before.keys()].filter((job) => before[job]?.lateCopies), [before]);
  const job = late.find((candidate) => candidate === asked) ?? null;
  const matching = useMemo(() => {
    const text = search.trim().toLowerCase();
    return text ? late.filter((one) => jobName(instance, one).toLowerCase().includes(text)) : late;
  }, [instance, late, search]);

  const { value: answer, error } = useLoaded(
    useCallback(
      async (signal: AbortSignal): Promise<Result | string | null> => {
        if (job === null) return null;
        const solver = await getSolver();
        try {
          return await solver.solveWithEarly(instance, job, { timeLimitMs: TIME_LIMIT_MS, signal });
        } catch (fault) {
          // That the job cannot be on time is an answer, not a failure.
          if (fault instanceof TardyError && fault.code === 'not-applicable') return fault.message;
          throw fault;
        }
      },
      [instance, job],
    ),
  );

  const schedule = best.status === 'optimal' ? 'the optimum' : 'the best schedule found';
  return (
    <section className="card stack" aria-label="What if">
      <div>
        <h2>What if a late job had to be on time?</h2>
        <p className="muted">
          {late.length === 0
            ? `No job is late in ${schedule}, so none has to give way.`
            : `${counted(late.length, 'job is', 'jobs are')} late in ${schedule}. Pick one to see what it would cost.`}
        </p>
      </div>
      <div className="row">
        {late.length > MOST_OFFERED && (
          <input
            type="search"
            aria-label="Find a late job by name"
            placeholder="Find by name"
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
        )}
        {matching.slice(0, MOST_OFFERED).map((one) => (
          <button
            key={one}
            type="button"
            className="try-late-job"
            aria-pressed={one === job}
            onClick={() => onAsk(one === job ? null : one)}
          >
            <Swatch job={one} />
            <span>{jobName(instance, one)}</span>
          </button>
        ))}
        {matching.length > MOST_OFFERED && (
          <span className="muted">and {counted(matching.length - MOST_OFFERED, 'other')}</span>
        )}
        {late.length > 0 && matching.length === 0 && <span>No late job has that name.</span>}
      </div>
      {error && <Notice tone="error">{error}</Notice>}
      {job !== null && !answer && !error && <progress aria-label="Solving again" />}
      {typeof answer === 'string' && <Notice tone="warning">{answer}</Notice>}
      {job !== null && answer && typeof answer !== 'string' && (
        <TradeOff {...{ instance, job, best, before }} forced={answer} />
      )}
    </section>
  );
}
