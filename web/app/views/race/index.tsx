import { useEffect, useEffectEvent, type ReactElement } from 'react';
import type { Instance } from 'tardy-lab';
import { counted, Notice } from '../../ui/index.js';
import { Select } from '../../ui/Select.js';
import { fieldsOf, oneOf, stringsOf } from '../link-state.js';
import { timeText } from '../lab/quantities.js';
import { RunButton } from '../lab/RunButton.js';
import { useAlgorithms } from '../lab/use-loaded.js';
import { useStoppable } from '../lab/use-stoppable.js';
import type { ViewProps } from '../view.js';
import { RaceTable } from './RaceTable.js';
import { LANES, MEMORY_LIMIT_MB, runRace } from './run-race.js';
import { startingOrder, type Standings } from './standings.js';
import './race.css';

const TIME_LIMITS_MS = [1000, 5000, 20_000, 60_000];

/** A larger race takes every core for a while, so it waits to be asked for. */
const MOST_ROWS_UNASKED = 30;

export default function Race({ instance, state, onState, open }: ViewProps): ReactElement {
  const timeLimitMs = oneOf(fieldsOf(state).timeLimitMs, TIME_LIMITS_MS, 5000);
  const skipped = stringsOf(fieldsOf(state).skipped) ?? [];
  const { value: catalogue, error } = useAlgorithms(instance);
  const applicable = catalogue?.filter((algorithm) => algorithm.applicable) ?? [];
  const others = catalogue?.filter((algorithm) => !algorithm.applicable) ?? [];
  const entrants = applicable.filter(({ id }) => !skipped.includes(id));
  const race = useStoppable<{ instance: Instance; standings: Standings }>();
  const rows = instance.jobs.length;

  const start = (): void => {
    const algorithms = startingOrder(entrants);
    const standings: Standings = Object.fromEntries(
      algorithms.map((id) => [id, { stage: 'waiting' }]),
    );
    race.start({ instance, standings }, (signal, report) =>
      runRace({
        ...{ instance, algorithms, timeLimitMs, signal },
        report: (id, standing) =>
          report((shown) => ({ instance, standings: { ...shown.standings, [id]: standing } })),
      }),
    );
  };
  const onCatalogue = useEffectEvent(() =>
    catalogue && rows > 0 && rows <= MOST_ROWS_UNASKED ? start() : race.stop(),
  );
  useEffect(() => onCatalogue(), [catalogue]);

  return (
    <section className="card stack">
      <div className="row race-head">
        <div>
          <h2>Race</h2>
          <p className="muted">
            Every algorithm that applies solves your {counted(rows, 'job')}, each in a worker of its
            own, {LANES} at a time.
          </p>
        </div>
        <Select
          label="Time limit for each"
          value={timeLimitMs}
          options={TIME_LIMITS_MS}
          textOf={timeText}
          onChange={(limit) => onState({ timeLimitMs: limit, skipped })}
        />
        <RunButton
          label={race.shown ? 'Race again' : 'Start the race'}
          running={race.running}
          disabled={rows === 0 || entrants.length === 0}
          onRun={start}
          onStop={race.stop}
        />
      </div>
      {error && <Notice tone="error">{error}</Notice>}
      {rows === 0 && <Notice>Add some jobs, and the algorithms can race on them.</Notice>}
      {rows > 0 && catalogue && (
        <>
          <RaceTable
            {...{ instance, skipped }}
            algorithms={applicable}
            standings={race.shown?.instance === instance ? race.shown.standings : {}}
            onEnter={(id, entered) =>
              onState({
                timeLimitMs,
                skipped: entered ? skipped.filter((other) => other !== id) : [...skipped, id],
              })
            }
            onOpen={(algorithm) => open({ instance, algorithm })}
          />
          <p className="muted small">
            Select a name to step through it. Short runs are repeated, and the fastest counts. Work
            counts each method’s own steps, such as cells or nodes, so it compares only like with
            like. Memory is what its tables took, of at most {MEMORY_LIMIT_MB} MB.
          </p>
          <details className="race-others">
            <summary>{counted(others.length, 'algorithm does', 'algorithms do')} not apply</summary>
            <ul>
              {others.map(({ id, name, reason }) => (
                <li key={id}>
                  <strong>{name}.</strong> {reason}
                </li>
              ))}
            </ul>
          </details>
        </>
      )}
    </section>
  );
}
