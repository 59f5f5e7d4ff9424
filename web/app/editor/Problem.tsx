import { formatTime, OBJECTIVES, type Objective } from 'tardy-lab';
import { notify } from '../state/notices.js';
import { undo, usePage } from '../state/store.js';
import { objectiveLabel } from '../ui/labels.js';
import { Select } from '../ui/Select.js';
import { counted } from '../ui/text.js';
import { withForbidden, withMachines, withObjective } from './edits.js';
import { tryEdit } from './try-edit.js';
import { TypedInput } from './TypedInput.js';

/** More than this would not fit in a text field that answers to every key. */
const MOST_TYPED_INSTANTS = 5000;

function chooseObjective(objective: Objective): void {
  let changes: string[] = [];
  const made = tryEdit((before) => {
    const after = withObjective(before, objective);
    changes = after.changes;
    return after.work;
  });
  if (!made || changes.length === 0) return;
  const text = `To suit this goal, ${changes.join(', and ')}.`;
  notify('input', { tone: 'info', text, action: { label: 'Take it back', run: undo } });
}

/** The objective, and the machines or the forbidden instants. */
export function Problem() {
  const instance = usePage((page) => page.work.instance);
  const { objective = 'weighted-tardy', machines = 1, forbidden = [], units } = instance;
  const tooMany = forbidden.length > MOST_TYPED_INSTANTS;
  return (
    <div className="problem">
      <Select
        label="Minimise"
        value={objective}
        options={OBJECTIVES}
        textOf={objectiveLabel}
        onChange={chooseObjective}
      />
      <label className="field">
        <span>Machines</span>
        <TypedInput
          field="machines"
          value={String(machines)}
          apply={withMachines}
          inputMode="numeric"
          disabled={objective === 'makespan'}
        />
      </label>
      {objective === 'makespan' && (
        <label className="field wide">
          <span>Forbidden instants (no start or end)</span>
          <TypedInput
            field="forbidden"
            value={
              tooMany
                ? `${counted(forbidden.length, 'instant')}: change them in the file`
                : forbidden.map((instant) => formatTime(instant, units)).join(', ')
            }
            readOnly={tooMany}
            apply={withForbidden}
            placeholder="such as 3, 5, 8"
          />
        </label>
      )}
    </div>
  );
}
