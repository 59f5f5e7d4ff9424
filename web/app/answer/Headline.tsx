import { useMemo } from 'react';
import { objectiveUnit, type Instance, type Progress } from 'tardy-lab';
import { useCurrentAnswer, type Answer } from '../solver/answer.js';
import { timeLabel } from '../ui/gantt/axis.js';
import { Icon } from '../ui/Icon.js';
import { Jump } from '../ui/Jump.js';
import { OBJECTIVE_LABELS, objectiveText } from '../ui/labels.js';
import { counted, formatMs, grouped } from '../ui/text.js';

function summaryOf({ instance, result, rows }: Answer): string {
  let [jobs, late] = [0, 0];
  for (const row of rows) {
    jobs += row.count;
    if (row.late) late += row.count;
  }
  if (jobs === 0) return 'There are no jobs yet';
  if (instance.objective === 'makespan') {
    return `${counted(jobs, 'job')} done at ${timeLabel(result.objective, instance.units)}`;
  }
  if (late === 0)
    return jobs === 1 ? 'The job is on time' : `All ${grouped(jobs)} jobs are on time`;
  return `${grouped(late)} of ${counted(jobs, 'job')} ${late === 1 ? 'is' : 'are'} late`;
}

export function Headline({ answer }: { answer: Answer }) {
  const { instance, result } = answer;
  const summary = useMemo(() => summaryOf(answer), [answer]);
  const { words, notation } = OBJECTIVE_LABELS[instance.objective ?? 'weighted-tardy'];
  return (
    <>
      <h2>{summary}</h2>
      <p className="score">
        <span>
          {words} ({notation}):{' '}
          <b data-testid="objective">{objectiveText(result.objective, instance)}</b>{' '}
          {objectiveUnit(instance)}
        </span>
        {result.status === 'optimal' ? (
          <span className="badge good">
            <Icon name="check" size={12} /> Proved optimal
          </span>
        ) : (
          <>
            <span className="badge warning">Not proved</span>
            <span>No schedule is below {objectiveText(result.bound, instance)}</span>
          </>
        )}
      </p>
    </>
  );
}

export function RunningHeadline({ instance, latest }: { instance: Instance; latest?: Progress }) {
  return (
    <>
      <h2>Solving…</h2>
      <p className="score" aria-live="off">
        {latest ? (
          <span>
            Best so far <b>{objectiveText(latest.objective, instance)}</b>, and none is below{' '}
            {objectiveText(latest.bound, instance)}, after {formatMs(latest.ms)}
          </span>
        ) : (
          'On this device: nothing is sent anywhere'
        )}
      </p>
    </>
  );
}

/** The answer in a line, for a screen too narrow to show it beside the jobs. */
export function AnswerJump() {
  const answer = useCurrentAnswer();
  const summary = useMemo(() => answer && summaryOf(answer), [answer]);
  return (
    <Jump to="answer">
      <Icon name="up" /> {summary ?? 'To the answer'}
    </Jump>
  );
}
