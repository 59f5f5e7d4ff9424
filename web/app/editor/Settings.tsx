import type { Units } from 'tardy-lab';
import { useAnswer } from '../solver/answer.js';
import { editWork, usePage } from '../state/store.js';
import type { Work } from '../state/work.js';
import { Select } from '../ui/Select.js';
import { counted, grouped } from '../ui/text.js';
import { TypedInput } from './TypedInput.js';

const TIME_UNITS = { s: 'seconds', min: 'minutes', h: 'hours', d: 'days', wk: 'weeks' };
const TIME_LIMITS_MS = [1000, 10_000, 60_000, 600_000, 3_600_000];
const MEMORY_LIMITS_MB = [64, 256, 1024, 2048];

function limitText(ms: number): string {
  return ms < 60_000 ? counted(ms / 1000, 'second') : counted(ms / 60_000, 'minute');
}

function withUnit(work: Work, quantity: keyof Units, change: Units['time']): Work {
  const { units } = work.instance;
  const changed = { ...units, [quantity]: { ...units?.[quantity], ...change } };
  return { ...work, instance: { ...work.instance, units: changed } };
}

function nameTimeUnit(name: string): void {
  const change = name ? { name } : { name: undefined, origin: undefined };
  editWork((work) => withUnit(work, 'time', change));
}

function withOrigin(work: Work, text: string): Work {
  return withUnit(work, 'time', { origin: Number.isNaN(Date.parse(text)) ? undefined : text });
}

/** What the numbers mean, which changes none of them, and how far a solve may go. */
export function Settings() {
  const units = usePage((page) => page.work.instance.units);
  const timeLimitMs = useAnswer((state) => state.timeLimitMs);
  const memoryLimitMb = useAnswer((state) => state.memoryLimitMb);
  const { name = '', origin = '' } = units?.time ?? {};
  const names: Record<string, string> = { [name]: name, '': 'no unit', ...TIME_UNITS };

  return (
    <details className="settings">
      <summary>Units and limits</summary>
      <div>
        <Select
          label="Times are in"
          value={name}
          options={Object.keys(names)}
          textOf={(id) => names[id] ?? id}
          onChange={nameTimeUnit}
        />
        <label className="field">
          <span>Weights are in</span>
          <TypedInput
            field="weight-unit"
            value={units?.weight?.name ?? ''}
            apply={(work, text) => withUnit(work, 'weight', { name: text.trim() || undefined })}
            placeholder="no unit"
            maxLength={12}
          />
        </label>
        {name && (
          <label className="field wide">
            <span>Time 0 on the calendar, to show dates</span>
            <TypedInput
              field="origin"
              type="datetime-local"
              max="9999-12-31T23:59"
              value={origin.length === 10 ? `${origin}T00:00` : origin.slice(0, 16)}
              apply={withOrigin}
            />
          </label>
        )}
        <Select
          label="Time limit"
          value={timeLimitMs}
          options={TIME_LIMITS_MS}
          textOf={limitText}
          onChange={(timeLimitMs) => useAnswer.setState({ timeLimitMs })}
        />
        <Select
          label="Memory limit"
          value={memoryLimitMb}
          options={MEMORY_LIMITS_MB}
          textOf={(megabytes) => `${grouped(megabytes)} MB`}
          onChange={(memoryLimitMb) => useAnswer.setState({ memoryLimitMb })}
        />
      </div>
    </details>
  );
}
