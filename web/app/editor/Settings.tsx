import type { Units } from 'tardy-lab';
import { useAnswer } from '../solver/answer.js';
import { editWork, usePage } from '../state/store.js';
import type { Work } from '../state/work.js';
import { grouped } from '../ui/text.js';
import { TypedInput } from './TypedInput.js';

const TIME_UNITS = { s: 'seconds', min: 'minutes', h: 'hours', d: 'days', wk: 'weeks' };
const TIME_LIMITS = {
  1: '1 second',
  10: '10 seconds',
  60: '1 minute',
  600: '10 minutes',
  3600: '1 hour',
};
const MEMORY_LIMITS_MB = [64, 256, 1024, 2048];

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
        <label className="field">
          <span>Times are in</span>
          <select value={name} onChange={({ target }) => nameTimeUnit(target.value)}>
            {Object.entries(names).map(([id, words]) => (
              <option key={id} value={id}>
                {words}
              </option>
            ))}
          </select>
        </label>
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
        <label className="field">
          <span>Time limit</span>
          <select
            value={timeLimitMs / 1000}
            onChange={({ target }) =>
              useAnswer.setState({ timeLimitMs: Number(target.value) * 1000 })
            }
          >
            {Object.entries(TIME_LIMITS).map(([seconds, words]) => (
              <option key={seconds} value={seconds}>
                {words}
              </option>
            ))}
          </select>
        </label>
        <label className="field">
          <span>Memory limit</span>
          <select
            value={memoryLimitMb}
            onChange={({ target }) => useAnswer.setState({ memoryLimitMb: Number(target.value) })}
          >
            {MEMORY_LIMITS_MB.map((megabytes) => (
              <option key={megabytes} value={megabytes}>
                {grouped(megabytes)} MB
              </option>
            ))}
          </select>
        </label>
      </div>
    </details>
  );
}
