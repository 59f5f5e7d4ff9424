import { useLayoutEffect, useState, type ReactElement } from 'react';
import { jobName, type CellAddress, type Instance } from 'tardy-lab';
import { counted, Notice } from '../../ui/index.js';
import { formatCell } from '../trace/format.js';
import type { Frame } from '../trace/frame.js';
import { cellKey, type Highlight, type Overlay } from '../trace/marks.js';
import { compareCells, parseGuess, type Question } from './question.js';

export type Ask = 'value' | 'cells';

export interface Verdict {
  /** Null when the user asked to be shown. */
  right: boolean | null;
  text: string;
}

interface QuestionFormProps {
  frame: Frame;
  question: Question;
  ask: Ask;
  takesFocus: boolean;
  onAsk(ask: Ask): void;
  onOverlay(overlay: Overlay | null): void;
  onVerdict(verdict: Verdict): void;
}

const ASKS: Record<Ask, string> = { value: 'Its value', cells: 'The cells it reads' };

function judgeValue(guess: number, { working }: Question): Verdict {
  const value = formatCell(working.target?.value ?? null);
  const right = formatCell(guess) === value;
  return { right, text: `It writes ${value}${right ? '' : `, not ${formatCell(guess)}`}.` };
}

function judgeCells(picked: CellAddress[], { reads }: Question): Verdict {
  const { missed, extra } = compareCells(picked, reads);
  const sentences = [
    `It reads ${counted(reads.length, 'cell')}.`,
    missed > 0 && `You missed ${missed}.`,
    extra > 0 && `You picked ${extra} that it does not read.`,
  ];
  return { right: missed + extra === 0, text: sentences.filter(Boolean).join(' ') };
}

/** What one needs to know of a row's job to work out its cells. */
function factsOf(instance: Instance | undefined, index = -1): string | null {
  const job = instance?.jobs[index];
  if (!instance || !job) return null;
  const weighted = (instance.objective ?? 'weighted-tardy') === 'weighted-tardy';
  const facts = [
    `length p = ${job.p}`,
    job.r && `release r = ${job.r}`,
    job.d !== undefined && `due date d = ${job.d}`,
    weighted && `weight w = ${job.w ?? 1}`,
  ];
  return `Job ${jobName(instance, index)} has ${facts.filter(Boolean).join(', ')}.`;
}

export function QuestionForm(props: QuestionFormProps): ReactElement {
  const { frame, question, ask, takesFocus, onAsk, onOverlay, onVerdict } = props;
  const [guess, setGuess] = useState('');
  const [picked, setPicked] = useState<CellAddress[]>([]);
  const [problem, setProblem] = useState('');

  useLayoutEffect(() => {
    const highlights: Highlight[] = [{ ...question.target, role: 'asked' }];
    if (ask === 'cells') {
      highlights.push(...picked.map((cell) => ({ ...cell, role: 'picked' as const })));
    }
    const toggle = (cell: CellAddress): void => {
      const others = picked.filter((other) => cellKey(other) !== cellKey(cell));
      setPicked(others.length < picked.length ? others : [...picked, cell]);
      setProblem('');
    };
    onOverlay({ frame, highlights, onPick: ask === 'cells' ? toggle : undefined });
    return () => onOverlay(null);
  }, [frame, question, ask, picked, onOverlay]);

  function check(): void {
    const value = parseGuess(guess);
    if (ask === 'value') {
      if (value === null) setProblem('Type a number, or inf or -inf for an infinite value.');
      else onVerdict(judgeValue(value, question));
    } else if (picked.length === 0) setProblem('Select at least one cell first.');
    else onVerdict(judgeCells(picked, question));
  }

  const name = question.working.target?.name;
  const facts = factsOf(frame.instance, question.working.target?.job);
  return (
    <form
      className="steps-question"
      onSubmit={(event) => {
        event.preventDefault();
        check();
      }}
    >
      <div className="row" role="group" aria-label="Ask for">
        {(Object.keys(ASKS) as Ask[]).map((kind) => (
          <button
            key={kind}
            type="button"
            className="small"
            aria-pressed={ask === kind}
            onClick={() => {
              onAsk(kind);
              setProblem('');
            }}
          >
            {ASKS[kind]}
          </button>
        ))}
      </div>
      {facts && <p className="muted">{facts}</p>}
      {ask === 'value' ? (
        <label>
          What value does the next step write in <b>{name}</b>?
          <input
            value={guess}
            autoComplete="off"
            autoFocus={takesFocus}
            onChange={(event) => setGuess(event.target.value)}
          />
        </label>
      ) : (
        <p aria-live="polite">
          The next step writes <b>{name}</b>. Select the cells that it reads ({picked.length} so
          far).
        </p>
      )}
      {problem && <Notice tone="error">{problem}</Notice>}
      <div className="row">
        <button type="submit" className="primary" autoFocus={takesFocus && ask === 'cells'}>
          Check
        </button>
        <button
          type="button"
          className="quiet"
          onClick={() => onVerdict({ right: null, text: 'This is how the step goes.' })}
        >
          Show me
        </button>
      </div>
    </form>
  );
}
