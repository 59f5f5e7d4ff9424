import { useState } from 'react';
import { useCurrentAnswer } from '../solver/answer.js';
import { useCatalogue } from '../solver/catalogue.js';
import { getSolver } from '../solver/index.js';
import { dismiss, notify } from '../state/notices.js';
import { usePage } from '../state/store.js';
import { pack } from '../storage/packed.js';
import { download } from '../ui/download.js';
import { messageOf } from '../ui/text.js';
import { inBackground } from './background.js';
import { svgToPng } from './png.js';
import './export.css';

interface Group {
  subject: string;
  /** What writes each file, by its extension. */
  writers: Record<string, () => Promise<BlobPart>>;
  note: string;
  available: boolean;
}

function useGroups(): Group[] {
  const { instance, algorithm } = usePage((page) => page.work);
  const result = useCurrentAnswer()?.result;
  const models = useCatalogue((state) => state.algorithms).filter(
    (entry) => entry.hasModel && entry.applicable,
  );
  const model = models.find(({ id }) => id === algorithm) ?? models[0];

  const schedule = (format: 'csv' | 'xlsx' | 'json' | 'svg') => async () => {
    if (!result) throw new Error('There is no answer yet.');
    return inBackground('writeSchedule', [format, pack(instance), result]);
  };
  const jobs = (format: 'csv' | 'json') => () =>
    inBackground('writeInstance', [format, pack(instance)]);
  const formulas = (format: 'lp' | 'mps') => async () =>
    (await getSolver()).exportModel(instance, { algorithm: model?.id, format });

  return [
    {
      subject: 'Schedule',
      note: result ? 'Start, end and lateness of each job' : 'Needs an answer first',
      writers: { xlsx: schedule('xlsx'), csv: schedule('csv'), json: schedule('json') },
      available: Boolean(result),
    },
    {
      subject: 'Chart',
      note: result ? 'The whole Gantt chart' : 'Needs an answer first',
      writers: { png: () => schedule('svg')().then(svgToPng), svg: schedule('svg') },
      available: Boolean(result),
    },
    {
      subject: 'Jobs',
      note: 'To open here again',
      writers: { csv: jobs('csv'), json: jobs('json') },
      available: true,
    },
    {
      subject: 'Model',
      note: model?.name ?? 'No linear model fits these jobs',
      writers: { lp: formulas('lp'), mps: formulas('mps') },
      available: Boolean(model),
    },
  ];
}

export default function ExportMenu({ onDone }: { onDone(): void }) {
  const title = usePage((page) => page.work.title);
  const groups = useGroups();
  const [busy, setBusy] = useState(false);
  const stem =
    title
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('-') ?? 'tardy-lab';

  const save = async (name: string, write: () => Promise<BlobPart>): Promise<void> => {
    if (busy) return;
    setBusy(true);
    dismiss('output');
    try {
      download(name, await write());
    } catch (error) {
      notify('output', { tone: 'error', text: `Could not write ${name}. ${messageOf(error)}` });
    }
    onDone();
  };

  return (
    <div className="exports">
      {groups.map(({ subject, note, writers, available }) => (
        <div key={subject}>
          <p>
            <b>{subject}</b>
            <span className="muted">{note}</span>
          </p>
          {Object.entries(writers).map(([extension, write]) => {
            const format = extension === 'xlsx' ? 'Excel' : extension.toUpperCase();
            return (
              <button
                key={extension}
                type="button"
                aria-label={`${subject} as ${format}`}
                disabled={!available}
                onClick={() => void save(`${stem}-${subject.toLowerCase()}.${extension}`, write)}
              >
                {format}
              </button>
            );
          })}
        </div>
      ))}
      {busy && <progress aria-label="Writing the file" />}
    </div>
  );
}
