import type { ReactElement } from 'react';
import type { AlgorithmInfo, Instance } from 'tardy-lab';
import { CLOCK_RESOLUTION_MS } from '../lab/measure.js';
import { costText } from '../lab/objective-text.js';
import { bytesText, countText, timeText } from '../lab/quantities.js';
import type { Standing } from './run-race.js';

interface Props {
  algorithm: AlgorithmInfo;
  standing: Standing | undefined;
  instance: Instance;
  entered: boolean;
  /** The longest time in the race, which fills the bar. */
  slowestMs: number;
  /** Its answer contradicts another. */
  disputed: boolean;
  onEnter(entered: boolean): void;
  onOpen(): void;
}

export function EntrantRow(props: Props): ReactElement {
  const { algorithm, standing, instance, entered, slowestMs, disputed } = props;
  const decades = (ms: number): number => Math.log10(1 + ms / CLOCK_RESOLUTION_MS);
  return (
    <tr data-algorithm={algorithm.id} data-stage={standing?.stage}>
      <th scope="row">
        <div className="race-name">
          <input
            type="checkbox"
            aria-label={`Enter ${algorithm.name}`}
            checked={entered}
            onChange={(event) => props.onEnter(event.target.checked)}
          />
          <button type="button" title={`Open it. ${algorithm.summary}`} onClick={props.onOpen}>
            {algorithm.name}
          </button>
        </div>
      </th>
      {standing?.stage === 'finished' ? (
        <>
          <td className="race-answer">
            <strong>{costText(standing.result.objective, instance)}</strong>{' '}
            <Proof standing={standing} disputed={disputed} />
          </td>
          <td className="race-time">
            <span>{timeText(standing.ms)}</span>
            <span className="race-bar">
              <span style={{ width: `${(100 * decades(standing.ms)) / decades(slowestMs)}%` }} />
            </span>
          </td>
          <td className="number race-work">{countText(standing.result.stats.work)}</td>
          <td className="number race-memory">{bytesText(standing.result.stats.memoryBytes)}</td>
        </>
      ) : (
        <td colSpan={4} className="muted race-pending">
          <Pending standing={standing} algorithm={algorithm} instance={instance} />
        </td>
      )}
    </tr>
  );
}

function Proof(props: { standing: Standing & { stage: 'finished' }; disputed: boolean }) {
  const { result, cutShort } = props.standing;
  if (props.disputed) return <span className="badge error">disagrees</span>;
  if (result.status === 'optimal') return <span className="badge good">proved</span>;
  return cutShort ? (
    <span className="badge warning">cut short</span>
  ) : (
    <span className="badge">no proof</span>
  );
}

function Pending(props: Pick<Props, 'standing' | 'algorithm' | 'instance'>) {
  const { standing, algorithm, instance } = props;
  if (standing?.stage === 'failed') return standing.message;
  if (standing?.stage === 'stopped') return 'Stopped before it began';
  if (standing?.stage === 'waiting') return 'Waiting for a free core';
  if (standing?.stage !== 'running') return algorithm.summary;
  const { progress } = standing;
  return (
    <span className="row">
      <progress
        aria-label={`${algorithm.name} is running`}
        value={progress?.fraction ?? undefined}
      />
      {progress && `${timeText(progress.ms)}, best ${costText(progress.objective, instance)}`}
    </span>
  );
}
