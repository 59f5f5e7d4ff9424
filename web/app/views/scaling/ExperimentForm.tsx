import type { ReactElement } from 'react';
import { FAMILIES, type AlgorithmInfo } from 'tardy-lab';
import { GENERATOR_LABELS, type GeneratorOption } from '../../ui/labels.js';
import { MOST_SERIES } from '../charts/palette.js';
import { Select } from '../../ui/Select.js';
import { timeText } from '../lab/quantities.js';
import {
  defaultsOf,
  FAMILY_IDS,
  SWEEPS,
  sweepsOf,
  TIME_LIMITS_MS,
  type Experiment,
  type Swept,
} from './experiment.js';

interface Props {
  experiment: Experiment;
  /** Those that apply to the family. */
  algorithms: AlgorithmInfo[];
  onChange(change: Partial<Experiment>): void;
}

export function ExperimentForm({ experiment, algorithms, onChange }: Props): ReactElement {
  const { family, swept, settings } = experiment;
  const defaults = defaultsOf(family);
  const fixed = (Object.keys(defaults) as GeneratorOption[]).filter((name) => name !== swept);
  const chosen = experiment.algorithms.filter((id) => algorithms.some((entry) => entry.id === id));
  const sweep = (name: Swept): Partial<Experiment> => ({ swept: name, ...SWEEPS[name].range });
  return (
    <>
      <div className="scaling-fields">
        <Select
          label="Family"
          value={family}
          options={FAMILY_IDS}

          onChange={(id) =>
            onChange({ family: id, ...(!sweepsOf(id).includes(swept) && sweep('jobs')) })
          }
        />
        <Select
          label="Sweep"
          value={swept}
          options={sweepsOf(family)}
          textOf={(name) => SWEEPS[name].title}
          onChange={(name) => onChange(sweep(name))}
        />
        <p className="muted small">{FAMILIES.find(({ id }) => id === family)?.summary}</p>
        <NumberBox
          label={`${GENERATOR_LABELS[swept]}, from`}
          value={experiment.from}
          onChange={(from) => onChange({ from })}
        />
        <NumberBox label="to" value={experiment.to} onChange={(to) => onChange({ to })} />
      </div>
      <details>
        <summary>Fixed settings</summary>
        <div className="scaling-fields">
          {fixed.map((name) => (
            <NumberBox
              key={name}
              label={GENERATOR_LABELS[name]}
              value={settings[name] ?? null}
              placeholder={String(defaults[name] ?? 'any')}
              onChange={(value) =>
                onChange({ settings: { ...settings, [name]: value ?? undefined } })
              }
            />
          ))}
          <Select
            label="Time limit for each run"
            value={experiment.timeLimitMs}
            options={TIME_LIMITS_MS}
            textOf={timeText}
            onChange={(timeLimitMs) => onChange({ timeLimitMs })}
          />
        </div>
      </details>
      <fieldset className="scaling-algorithms">
        <legend className="muted">Algorithms, up to {MOST_SERIES}</legend>
        {algorithms.map(({ id, name }) => (
          <label key={id}>
            <input
              type="checkbox"
              checked={chosen.includes(id)}
              disabled={!chosen.includes(id) && chosen.length >= MOST_SERIES}
              onChange={({ target }) =>
                onChange({
                  algorithms: target.checked
                    ? [...chosen, id]
                    : chosen.filter((other) => other !== id),
                })
              }
            />
            {name}
          </label>
        ))}
      </fieldset>
    </>
  );
}

interface NumberBoxProps {
  label: string;
  value: number | null;
  placeholder?: string;
  onChange(value: number | null): void;
}

function NumberBox({ label, value, placeholder, onChange }: NumberBoxProps): ReactElement {
  return (
    <label className="field">
      <span>{label}</span>
      <input
        type="number"
        step="any"
        value={value ?? ''}
        placeholder={placeholder}
        onChange={({ target }) => onChange(target.value === '' ? null : target.valueAsNumber)}
      />
    </label>
  );
}
