import { useCallback, useEffect, useEffectEvent, useRef, useState, type ReactElement } from 'react';
import type { Trace } from 'tardy-lab';
import { messageOf, Notice } from '../../ui/index.js';
import type { Frame } from '../trace/frame.js';
import type { Overlay } from '../trace/marks.js';
import { useLatest } from '../trace/use-latest.js';
import { findQuestion, loadQuestion, type Question } from './question.js';
import { QuestionForm, type Ask, type Verdict } from './QuestionForm.js';
import { WorkingList } from './WorkingList.js';

interface SelfTestProps {
  frame: Frame;
  onOverlay(overlay: Overlay | null): void;
  onJump(step: number): void;
}

interface Answer extends Verdict {
  trace: Trace;
  question: Question;
}

/** Hides the next step and asks about it. An answer takes that step, and explains it. */
export default function SelfTest({ frame, onOverlay, onJump }: SelfTestProps): ReactElement {
  const { trace, index } = frame;
  const [ask, setAsk] = useState<Ask>('value');
  const [score, setScore] = useState({ right: 0, asked: 0 });
  const [lastAnswer, setAnswer] = useState<Answer | null>(null);
  const [failure, setFailure] = useState<{ trace: Trace; text: string } | null>(null);
  const loaded = useLatest(useCallback(() => loadQuestion(frame), [frame]));
  const question = loaded.fresh && !loaded.error ? loaded.value : null;
  // Set while the keyboard is in this card, so that its focus passes from question to answer.
  const [engaged, setEngaged] = useState(false);

  // An answer stays up from its question's step to its own, and is dropped on leaving those.
  const distance = lastAnswer?.trace === trace ? lastAnswer.question.index - index : -1;
  const answer = distance === 0 || distance === 1 ? lastAnswer : null;
  if (lastAnswer && !answer) setAnswer(null);

  function seek(): void {
    const fail = (text: string): void => setFailure({ trace, text });
    findQuestion(trace, index).then(
      (found) => {
        setAnswer(null);
        if (found !== null) onJump(found);
        else fail('No step near here works out a cell from others. Try a dynamic program.');
      },
      (error: unknown) => fail(messageOf(error)),
    );
  }

  const sought = useRef(false);
  const seekAtFirst = useEffectEvent(() => {
    if (!sought.current && !question) seek();
    sought.current = true;
  });
  useEffect(() => {
    if (loaded.fresh) seekAtFirst();
  }, [loaded.fresh]);

  function onVerdict(question: Question, verdict: Verdict): void {
    if (verdict.right !== null) {
      setScore({ right: score.right + Number(verdict.right), asked: score.asked + 1 });
    }
    setAnswer({ ...verdict, trace, question });
    setEngaged(true);
    onJump(question.index);
  }

  return (
    <section
      className="steps-aside"
      aria-label="Self-test"
      onBlur={({ currentTarget, relatedTarget }) => {
        if (relatedTarget && !currentTarget.contains(relatedTarget)) setEngaged(false);
      }}
    >
      <div className="steps-panel-head">
        <h3>Predict the next step</h3>
        {score.asked > 0 && (
          <span className="badge">
            {score.right} of {score.asked} right
          </span>
        )}
      </div>
      {loaded.error && <Notice tone="error">{loaded.error}</Notice>}
      <div role="status" className="steps-verdict">
        {answer && (
          <p className={answer.right === null ? 'info' : answer.right ? 'good' : 'warning'}>
            {answer.right !== null && <b>{answer.right ? 'Right. ' : 'Not quite. '}</b>}
            {answer.text}
          </p>
        )}
        {!answer && !question && loaded.fresh && (
          <p>{failure?.trace === trace ? failure.text : 'The next step has nothing to ask.'}</p>
        )}
      </div>
      {answer && <WorkingList working={answer.question.working} />}
      {question && !answer ? (
        <QuestionForm
          key={question.index}
          {...{ frame, question, ask, onOverlay }}
          takesFocus={engaged}
          onAsk={setAsk}
          onVerdict={(verdict) => onVerdict(question, verdict)}
        />
      ) : (
        (answer || loaded.fresh) && (
          <button type="button" className="primary" autoFocus={engaged} onClick={seek}>
            Next question
          </button>
        )
      )}
    </section>
  );
}
