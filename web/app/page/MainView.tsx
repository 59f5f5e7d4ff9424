import { lazy, useEffect } from 'react';
import { AnswerCard } from '../answer/AnswerCard.js';
import { StepsCard } from '../answer/StepsCard.js';
import { Editor } from '../editor/Editor.js';
import { useAnswer, type Answer } from '../solver/answer.js';
import { usePaced } from '../state/pacing.js';
import { redo, undo } from '../state/store.js';
import { Boundary } from '../ui/Boundary.js';
import { Jump } from '../ui/Jump.js';

const Sequence = lazy(() => import('../answer/Sequence.js'));

/** Fields that are no part of the work keep the browser's own undo. */
const OWN_UNDO =
  'dialog, textarea, input:not([data-field], [type=checkbox], [type=range], [type=file])';

function onKeyDown(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || !/^[yz]$/i.test(event.key)) return;
  if (event.target instanceof Element && event.target.closest(OWN_UNDO)) return;
  event.preventDefault();
  if (event.key === 'y' || event.shiftKey) redo();
  else undo();
}

function SequenceCard(props: { answer: Answer }) {
  const answer = usePaced(props.answer);
  return <Boundary>{answer && <Sequence answer={answer} />}</Boundary>;
}

export function MainView() {
  const answer = useAnswer((state) => state.answer);
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);

  return (
    <div className="workbench">
      <Jump to="answer" className="skip">
        Skip to the answer
      </Jump>
      <Editor />
      <div className="results stack">
        <AnswerCard />
        {answer && answer.rows.length > 0 && (
          <>
            <StepsCard answer={answer} />
            <SequenceCard answer={answer} />
          </>
        )}
      </div>
    </div>
  );
}
