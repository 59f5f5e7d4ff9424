import { useEffect, useState } from 'react';
import { FILE_FORMATS, OBJECTIVES, type FileFormat, type ReadOptions } from 'tardy-lab';
import { Dialog } from '../ui/Dialog.js';
import { objectiveLabel } from '../ui/labels.js';
import { Notice } from '../ui/Notice.js';
import { Select } from '../ui/Select.js';
import { counted, messageOf } from '../ui/text.js';
import { accept, nameOf, readPreview, useImport, type Reading } from './importing.js';
import { ColumnPickers, QuestionField } from './Questions.js';
import './import.css';

const FORMAT_NAMES: Record<FileFormat, string> = {
  table: 'CSV or text table',
  xlsx: 'Excel workbook',
  json: 'JSON',
  lekin: 'LEKIN',
  ampl: 'AMPL data',
  'orlib-wt': 'OR-Library wt',
  knapsack: 'Knapsack',
  pisinger: "Pisinger's CSV",
};

const TYPING_PAUSE_MS = 150;
/** A longer text would make the field itself slow. */
const MOST_EDITED_CHARACTERS = 100_000;

/** `confirmed` imports at once if nothing is left to ask. */
type Request = Omit<Reading, 'preview'> & { confirmed?: boolean };

const close = (): void => useImport.setState({ dialog: null });

/** Shows how the input would be read, and reads it again after each choice. */
export default function ImportDialog({ first }: { first: Reading }) {
  const [request, setRequest] = useState<Request>(first);
  const [read, setRead] = useState({ request, preview: first.preview, failure: '' });
  const { input, options } = request;
  const { preview } = read;
  const busy = read.request !== request;

  useEffect(() => {
    if (request === first) return;
    const controller = new AbortController();
    const timer = setTimeout(async () => {
      try {
        const preview = request.input === '' ? null : await readPreview(request, controller.signal);
        if (request.confirmed && preview?.packed) await accept({ ...request, preview });
        else setRead({ request, preview, failure: '' });
      } catch (error) {
        if (!controller.signal.aborted)
          setRead({ request, preview: null, failure: messageOf(error) });
      }
    }, TYPING_PAUSE_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [request, first]);

  // Columns chosen for one sheet or layout mean nothing in another.
  const choose = (option: keyof ReadOptions, value: string): void => {
    const reshapes = ['format', 'index', 'layout'].includes(option);
    const kept = reshapes ? { ...options, columns: undefined } : options;
    setRequest({ input, options: { ...kept, [option]: value } });
  };

  const questions = preview?.questions ?? [];
  const fields = [...questions, ...(preview?.settings ?? [])].filter(
    ({ option }) => option !== 'columns' && option !== 'format',
  );
  const error = read.failure || preview?.error;
  const confirm = (): void => {
    const answers = Object.fromEntries(questions.map(({ option, value }) => [option, value]));
    setRequest({ input, options: { ...options, ...answers }, confirmed: true });
  };
  const ready = Boolean(preview?.packed);
  const submit = ready ? () => accept({ ...request, preview }) : confirm;

  return (
    <Dialog
      title={typeof input === 'string' ? 'Import jobs' : `Import ${nameOf(input)}`}
      action="Import"
      onSubmit={!busy && (ready || questions.length > 0) ? submit : undefined}
      onClose={close}
    >
      {typeof input === 'string' && input.length <= MOST_EDITED_CHARACTERS && (
        <label className="field">
          <span>Paste or type a table</span>
          <textarea
            className="import-text"
            rows={5}
            wrap="off"
            spellCheck={false}
            placeholder={'order, duration, due date, weight\nGearbox, 3, 7, 2\nAxle, 2, 4, 5'}
            value={input}
            onChange={({ target }) => setRequest({ input: target.value, options: {} })}
          />
        </label>
      )}
      {input === '' && (
        <label className="field import-file">
          <span>Or choose a file</span>
          <input
            type="file"
            onChange={({ target }) => setRequest({ input: target.files?.[0] ?? '', options: {} })}
          />
        </label>
      )}
      {questions.length > 0 && (
        <Notice tone="warning">
          {questions.map(({ option, text }) => (
            <p key={option}>
              {text}
              {option === 'columns' && ' Check the menu above each one.'}
            </p>
          ))}
        </Notice>
      )}
      {error && <Notice tone="error">{error}</Notice>}
      {preview && preview.columns.length > 0 && (
        <ColumnPickers
          preview={preview}
          chosen={options.columns}
          onChange={(roles) => choose('columns', roles)}
        />
      )}
      {input !== '' && (
        <div className="fields">
          {fields.map((question) => (
            <QuestionField
              key={question.option}
              question={question}
              value={String(options[question.option] ?? question.value)}
              onChange={(value) => choose(question.option, value)}
            />
          ))}
          {(options.objective || error) && (
            <Select
              label="Minimise"
              value={options.objective ?? ''}
              options={['', ...OBJECTIVES] as const}
              textOf={(id) => (id ? objectiveLabel(id) : 'as in the file')}
              onChange={(id) =>
                setRequest({ input, options: { ...options, objective: id || undefined } })
              }
            />
          )}
          <Select
            label="Format"
            value={options.format ?? preview?.format ?? 'table'}
            options={FILE_FORMATS}
            textOf={(format) => FORMAT_NAMES[format as FileFormat]}
            onChange={(format) => choose('format', format)}
          />
        </div>
      )}
      {preview && preview.warnings.length > 0 && (
        <Notice>
          {preview.warnings.map((warning) => (
            <p key={warning}>{warning}</p>
          ))}
        </Notice>
      )}
      <p className="muted small" role="status">
        {busy
          ? 'Reading… '
          : preview?.packed && `${counted(preview.packed.names.length, 'job')} ready. `}
        What you have now stays in the recent list, and nothing leaves this device.
      </p>
    </Dialog>
  );
}
