import { useMemo, type ChangeEvent, type ReactElement } from 'react';
import { Notice } from '../../ui/index.js';
import { Toggles } from '../../ui/Toggles.js';
import { attempt } from '../typed/numbers.js';
import { kindIn, textIn } from '../link-state.js';
import type { ViewProps } from '../view.js';
import {
  fieldsOf,
  LABELS,
  parseProblem,
  PROBLEMS,
  type ProblemKind,
  type Texts,
} from './problems.js';
import { Stages } from './Stages.js';
import { useReduction } from './use-reduction.js';
import '../typed/typed.css';
import './reduction.css';

/** The fields of one problem. The state keeps those of each, so that switching loses nothing. */
function textsIn(state: unknown, kind: ProblemKind): Texts {
  const own = (state as Record<string, unknown> | null | undefined)?.[kind];
  const { example } = PROBLEMS[kind];
  return Object.fromEntries(fieldsOf(kind).map((key) => [key, textIn(own, key) ?? example[key]]));
}

/** A typed problem, the jobs that it becomes, and the answer that their schedule gives. */
export default function ReductionView({ state, onState, open }: ViewProps): ReactElement {
  const kind = kindIn(state, PROBLEMS) ?? 'bin-packing';
  const { name, question } = PROBLEMS[kind];
  const texts = useMemo(() => textsIn(state, kind), [state, kind]);
  const { value, fault } = useMemo(() => attempt(() => parseProblem(kind, texts)), [kind, texts]);
  const outcome = useReduction(value);
  const reduction = outcome?.reduction;

  const update = (changes: object): void =>
    onState({ ...(typeof state === 'object' ? state : {}), ...changes });

  return (
    <div className="typed-view">
      <section className="card stack" aria-label="Problem">
        <h2>Reductions</h2>
        <p className="muted">
          Each of these hard problems can be posed as scheduling. That is how scheduling is proved
          hard too.
        </p>
        <Toggles
          label="Problem to reduce"
          options={PROBLEMS}
          chosen={kind}
          onChoose={(kind) => update({ kind })}
        />
        <p>{question}</p>
        {fieldsOf(kind).map((field) => {
          const control = {
            value: texts[field],
            spellCheck: false,
            'aria-invalid': fault?.field === field,
            onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) =>
              update({ kind, [kind]: { ...texts, [field]: target.value } }),
          };
          return (
            <label key={field} className="field">
              <span>{LABELS[field]}</span>
              {field === 'sets' ? <textarea rows={4} {...control} /> : <input {...control} />}
            </label>
          );
        })}
        {(fault ?? outcome?.error) && (
          <Notice tone="error">{fault?.message ?? outcome?.error}</Notice>
        )}
      </section>
      <div className="stack reduction-stages" inert={outcome?.problem !== value}>
        {reduction && (
          <Stages
            {...outcome}
            reduction={reduction}
            onOpen={() => open({ instance: reduction.instance, title: `${name} as jobs`, step: 0 })}
          />
        )}
      </div>
    </div>
  );
}
