import type { AlgorithmInfo } from 'tardy-lab';
import { solve, stop, useAnswer } from '../solver/answer.js';
import { useCatalogue } from '../solver/catalogue.js';
import { chooseAlgorithm, usePage } from '../state/store.js';

function Options({ label, entries }: { label: string; entries: AlgorithmInfo[] }) {
  if (entries.length === 0) return null;
  return (
    <optgroup label={label}>
      {entries.map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </optgroup>
  );
}

export function SolveControls() {
  const algorithm = usePage((page) => page.work.algorithm);
  const running = useAnswer((state) => state.running);
  const named = useCatalogue((state) => state.algorithms).filter(({ id }) => id !== 'auto');
  const fitting = named.filter(({ applicable }) => applicable);
  const listed = algorithm === 'auto' || named.some(({ id }) => id === algorithm);

  return (
    <div className="solve-controls">
      <label className="field">
        <span>Algorithm</span>
        <select
          aria-label="Algorithm"
          value={algorithm}
          onChange={({ target }) => chooseAlgorithm(target.value)}
        >
          <option value="auto">Choose for me (auto)</option>
          {!listed && <option>{algorithm}</option>}
          <Options label="Exact" entries={fitting.filter(({ exact }) => exact)} />
          <Options label="Rules of thumb" entries={fitting.filter(({ exact }) => !exact)} />
          <Options
            label="For other problems"
            entries={named.filter(({ applicable }) => !applicable)}
          />
        </select>
      </label>
      <button type="button" className="primary" onClick={() => void solve()}>
        Solve
      </button>
      <button type="button" disabled={!running} onClick={stop}>
        Stop
      </button>
    </div>
  );
}
