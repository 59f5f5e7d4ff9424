import { lazy, useEffect, useState } from 'react';
import { useAnswer, type Answer } from '../solver/answer.js';
import { useAlgorithm, useCatalogue } from '../solver/catalogue.js';
import { usePaced } from '../state/pacing.js';
import { chooseAlgorithm, openWork, setHighlight, usePage } from '../state/store.js';
import { newWork } from '../state/work.js';
import { Boundary } from '../ui/Boundary.js';
import { Gantt } from '../ui/gantt/Gantt.js';
import { Icon } from '../ui/Icon.js';
import { Jump } from '../ui/Jump.js';
import { Notice } from '../ui/Notice.js';
import { formatMs } from '../ui/text.js';
import { Headline, RunningHeadline } from './Headline.js';
import { SolveControls } from './SolveControls.js';
import './answer.css';

const ProgressPlot = lazy(() => import('./ProgressPlot.js'));

/** A quicker solve shows no progress: it would only flicker. */
const PATIENCE_MS = 500;

function useLongRunning(): boolean {
  const running = useAnswer((state) => state.running);
  const [long, setLong] = useState(false);
  useEffect(() => {
    if (!running) return;
    const timer = setTimeout(() => setLong(true), PATIENCE_MS);
    return () => {
      clearTimeout(timer);
      setLong(false);
    };
  }, [running]);
  return running && long;
}

export function AnswerCard() {
  const instance = usePage((page) => page.work.instance);
  const { answer, running, progress, error } = useAnswer();
  const long = useLongRunning();
  const latest = progress.at(-1);
  const slow = latest !== undefined && latest.ms > PATIENCE_MS;
  const shown = long && (slow || answer?.instance !== instance) ? null : answer;

  return (
    <section id="answer" className="answer card" aria-label="Answer" tabIndex={-1}>
      <div className="answer-head">
        <div aria-live="polite">
          {shown && <Headline answer={shown} />}
          {!shown && running && <RunningHeadline instance={instance} latest={latest} />}
          {!shown && !running && <h2>No answer</h2>}
        </div>
        <SolveControls />
      </div>
      {long && <progress aria-label="Solving" value={latest?.fraction ?? undefined} />}
      {error && <Failure message={error} />}
      {shown && shown.instance !== instance && !running && (
        <Notice tone="warning">
          This answer is from before your edit. With so many jobs, press Solve when you are ready.
        </Notice>
      )}
      {shown && shown.rows.length > 0 && <Chart answer={shown} />}
      {slow &&
        !error &&
        progress.length > 1 &&
        progress.some(({ objective, bound }) => objective > bound) && (
          <Boundary>
            <ProgressPlot instance={instance} points={progress} />
          </Boundary>
        )}
      <div className="answer-foot">
        {shown && <Method answer={shown} />}
        <Jump to="problem">
          Edit jobs <Icon name="down" />
        </Jump>
      </div>
    </section>
  );
}

function Chart(props: { answer: Answer }) {
  const highlight = usePage((page) => page.highlight);
  const answer = usePaced(props.answer);
  if (!answer) return null;
  return (
    <Gantt
      instance={answer.instance}
      schedule={answer.result.schedule}
      label="Gantt chart of the schedule. The sequence table below has the same times."
      highlight={highlight}
      onHighlight={setHighlight}
    />
  );
}

/** Why the method ran, or what it is where the visitor chose it and it ran to the end. */
function Method({ answer: { algorithm, result, rows } }: { answer: Answer }) {
  const { name = result.algorithm, summary } = useAlgorithm(result.algorithm) ?? {};
  if (rows.length === 0) return <p>Add a job, open a file, or paste cells from a spreadsheet.</p>;
  const plain = algorithm !== 'auto' && result.status === 'optimal';
  return (
    <p className="muted small" data-testid="method">
      <b>{name}</b>, {formatMs(result.stats.ms)}.{' '}
      {plain ? (
        <span className="method-summary">{summary}</span>
      ) : (
        result.reason.replace(`${result.algorithm} was`, 'It was')
      )}
    </p>
  );
}

function Failure({ message }: { message: string }) {
  const algorithm = usePage((page) => page.work.algorithm);
  const example = useAlgorithm(algorithm)?.example;
  // Without a catalogue the engine itself is at fault, and another algorithm would not help.
  const listed = useCatalogue(({ algorithms }) => algorithms.length > 0);
  return (
    <Notice tone="error">
      <p>{message}</p>
      {algorithm !== 'auto' && listed && (
        <div className="row ways-out">
          <button type="button" className="small" onClick={() => chooseAlgorithm('auto')}>
            Choose an algorithm for me
          </button>
          {example && (
            <button
              type="button"
              className="small"
              onClick={() =>
                openWork(newWork(example.title, example.instance, algorithm), {
                  note: example.watch,
                })
              }
            >
              Open an example that fits
            </button>
          )}
        </div>
      )}
    </Notice>
  );
}
