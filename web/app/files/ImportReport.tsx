import { usePage } from '../state/store.js';
import { Notice } from '../ui/Notice.js';
import { counted } from '../ui/text.js';
import { nameOf, useImport } from './importing.js';
import { ROLE_LABELS } from './roles.js';

/** How the open file was read, with the way to read it otherwise. */
export function ImportReport() {
  const report = useImport((state) => state.report);
  const opened = usePage((page) => page.opened);
  if (report?.opened !== opened) return null;
  const { columns, warnings, packed } = report.preview;
  const readings = columns.flatMap(({ header, role }, index) =>
    role === '_'
      ? []
      : [`${header ? `“${header}”` : `column ${index + 1}`} as ${ROLE_LABELS[role].toLowerCase()}`],
  );
  return (
    <Notice
      tone={warnings.length > 0 ? 'warning' : 'good'}
      onDismiss={() => useImport.setState({ report: null })}
    >
      <div className="import-report small">
        <p>
          Read {counted(packed?.names.length ?? 0, 'job')} from {nameOf(report.input)}
          {readings.length > 0 && `, with ${readings.join(', ')}`}.
        </p>
        {warnings.map((warning) => (
          <p key={warning}>{warning}</p>
        ))}
        <button
          type="button"
          className="small"
          onClick={() => useImport.setState({ dialog: report })}
        >
          Change how it is read
        </button>
      </div>
    </Notice>
  );
}
