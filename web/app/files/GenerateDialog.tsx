import { useEffect, useRef, useState } from 'react';
import { FAMILIES } from 'tardy-lab';
import { openWork } from '../state/store.js';
import { newWork } from '../state/work.js';
import { unpack } from '../storage/packed.js';
import { Dialog } from '../ui/Dialog.js';
import { GENERATOR_LABELS, type GeneratorOption as Option } from '../ui/labels.js';
import { Notice } from '../ui/Notice.js';
import { Select } from '../ui/Select.js';
import { messageOf } from '../ui/text.js';
import { inBackground } from './background.js';

const FRACTIONS: Partial<Record<Option, { max: number; step: string }>> = {
  tightness: { max: 1, step: 'any' },
  dueRange: { max: 2, step: 'any' },
  releaseSpread: { max: 1e6, step: 'any' },
  windowSpread: { max: 1e6, step: 'any' },
};

/** The last choices, so that trying another seed or size is one change. */
let remembered: { family: string; typed: Partial<Record<Option, string>> } = {
  family: 'uniform',
  typed: {},
};

export default function GenerateDialog({ onClose }: { onClose(): void }) {
  const [{ family, typed }, setChoices] = useState(remembered);
  const [busy, setBusy] = useState(false);
  const [error, setError] = useState('');
  const running = useRef<AbortController>(null);
  useEffect(() => () => running.current?.abort(), []);

  const { summary, options } = FAMILIES.find(({ id }) => id === family) ?? {};
  const defaults: Partial<Record<Option, number | null>> = { jobs: 20, seed: 1, ...options };
  const names = (Object.keys(GENERATOR_LABELS) as Option[]).filter((name) => name in defaults);
  const textOf = (name: Option): string => typed[name] ?? String(defaults[name] ?? '');

  const generate = async (): Promise<void> => {
    remembered = { family, typed };
    const given = names.filter(textOf).map((name) => [name, Number(textOf(name))] as const);
    const request: { family: string; seed?: number } = { family, ...Object.fromEntries(given) };
    const { signal } = (running.current = new AbortController());
    setBusy(true);
    try {
      const packed = await inBackground('generate', [request], signal);
      const instance = await unpack(packed);
      signal.throwIfAborted();
      openWork(newWork(`Random: ${family}, seed ${request.seed ?? 1}`, instance));
      onClose();
    } catch (failure) {
      setError(
        messageOf(failure).replace(/^\w+/, (name) => GENERATOR_LABELS[name as Option] ?? name),
      );
      setBusy(false);
    }
  };

  return (
    <Dialog
      title="Random jobs"
      action={busy ? 'Generating…' : 'Generate'}
      onSubmit={busy ? undefined : generate}
      onClose={onClose}
    >
      <Select
        label="Family"
        value={family}
        options={FAMILIES.map(({ id }) => id)}
        onChange={(id) => setChoices({ family: id, typed: { jobs: typed.jobs, seed: typed.seed } })}
      />
      <p className="muted">{summary} The same choices always give the same jobs.</p>
      <div className="fields">
        {names.map((name) => (
          <label key={name} className="field">
            <span>{GENERATOR_LABELS[name]}</span>
            <input
              type="number"
              min={0}
              {...FRACTIONS[name]}
              placeholder={String(defaults[name] ?? 'any number')}
              value={textOf(name)}
              onChange={({ target }) =>
                setChoices({ family, typed: { ...typed, [name]: target.value } })
              }
            />
          </label>
        ))}
      </div>
      {error && <Notice tone="error">{error}</Notice>}
    </Dialog>
  );
}
