import { useMemo, useState } from 'react';
import { AnswerJump } from '../answer/Headline.js';
import { ImportReport } from '../files/ImportReport.js';
import { editWork, redo, undo, usePage } from '../state/store.js';
import { IconButton } from '../ui/IconButton.js';
import { FIELD_LABELS } from '../ui/labels.js';
import { Notice } from '../ui/Notice.js';
import { counted } from '../ui/text.js';
import { visibleFields, type OptionalField } from './columns.js';
import { withoutField, type Field } from './edits.js';
import { Introduction } from './Introduction.js';
import { JobTable } from './JobTable.js';
import { Problem } from './Problem.js';
import { Settings } from './Settings.js';
import { Sources } from './Sources.js';
import { DRAFT_ERRORS_ID, TypedInput } from './TypedInput.js';
import './editor.css';

const MOST_LISTED_ERRORS = 3;

export function Editor() {
  const title = usePage((page) => page.work.title);
  const opened = usePage((page) => page.opened);
  const canUndo = usePage((page) => page.past.length > 0);
  const canRedo = usePage((page) => page.future.length > 0);
  return (
    <section id="problem" className="editor card stack" aria-label="Problem" tabIndex={-1}>
      <div className="editor-head">
        <TypedInput
          field="title"
          value={title}
          apply={(work, text) => ({ ...work, title: text })}
          aria-label="Title"
          placeholder="Untitled"
          maxLength={100}
        />
        <IconButton icon="undo" label="Undo" disabled={!canUndo} onClick={undo} />
        <IconButton icon="redo" label="Redo" disabled={!canRedo} onClick={redo} />
      </div>
      <Sources />
      <ImportReport />
      <Problem />
      <Jobs key={opened} />
      <DraftErrors />
      <AnswerJump />
      <Settings />
      <Introduction />
    </section>
  );
}

/** Release dates and counts have columns where a job uses them, or on request. */
function Jobs() {
  const instance = usePage((page) => page.work.instance);
  const drafts = usePage((page) => page.work.drafts);
  const [shown, setShown] = useState({ r: false, count: false });
  const used = useMemo(() => {
    const drafted = (field: Field) => Object.keys(drafts).some((key) => key.endsWith(`:${field}`));
    return {
      r: drafted('r') || instance.jobs.some((job) => job.r),
      count: drafted('count') || instance.jobs.some(({ count = 1 }) => count > 1),
    };
  }, [instance, drafts]);
  // A column stays once shown, or it would vanish under the cursor as its last value is cleared.
  if ((used.r && !shown.r) || (used.count && !shown.count)) {
    setShown({ r: shown.r || used.r, count: shown.count || used.count });
  }

  const toggle = (field: OptionalField, label: string) => (
    <label className="check">
      <input
        type="checkbox"
        checked={shown[field]}
        onChange={() => {
          if (used[field]) editWork((work) => withoutField(work, field));
          setShown({ ...shown, [field]: !shown[field] });
        }}
      />
      {label}
    </label>
  );
  return (
    <JobTable fields={visibleFields(instance, shown)}>
      <div className="row push">
        {instance.objective !== 'makespan' && toggle('r', 'Release dates')}
        {toggle('count', 'Copies')}
      </div>
    </JobTable>
  );
}

function placeOf(key: string): string {
  const [row, field] = key.split(':');
  if (field) return `${FIELD_LABELS[field as Field]} of job ${Number(row) + 1}`;
  return key === 'machines' ? 'Machines' : 'Forbidden instants';
}

function DraftErrors() {
  const drafts = Object.entries(usePage((page) => page.work.drafts));
  const unlisted = drafts.length - MOST_LISTED_ERRORS;
  if (drafts.length === 0) return null;
  return (
    <Notice tone="error">
      <div id={DRAFT_ERRORS_ID}>
        {drafts.slice(0, MOST_LISTED_ERRORS).map(([key, { error }]) => (
          <p key={key}>
            <b>{placeOf(key)}:</b> {error}
          </p>
        ))}
        {unlisted > 0 && <p>And {counted(unlisted, 'more cell')}.</p>}
      </div>
      <p className="muted small">Meanwhile the answer uses the last good value.</p>
    </Notice>
  );
}
