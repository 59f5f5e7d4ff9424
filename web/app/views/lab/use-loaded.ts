import { useCallback, useEffect, useState } from 'react';
import type { AlgorithmInfo, Instance } from 'tardy-lab';
import { getSolver } from '../../solver/index.js';
import { messageOf } from '../../ui/index.js';

export interface Loaded<Value> {
  value?: Value;
  error?: string;
  /** The last value of any `load`, to show while this one is on its way. */
  latest?: Value;
}

type Load<Value> = (signal: AbortSignal) => Promise<Value>;

/** Runs `load` whenever it changes, and aborts the one before. A late answer is dropped. */
export function useLoaded<Value>(load: Load<Value>): Loaded<Value> {
  const [settled, setSettled] = useState<{ load: Load<Value>; value?: Value; error?: string }>();
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    load(signal).then(
      (value) => signal.aborted || setSettled({ load, value }),
      (error: unknown) => signal.aborted || setSettled({ load, error: messageOf(error) }),
    );
    return () => controller.abort();
  }, [load]);
  const latest = settled?.value;
  return settled?.load === load ? { value: latest, error: settled.error, latest } : { latest };
}

export function useAlgorithms(instance?: Instance): Loaded<AlgorithmInfo[]> {
  return useLoaded(useCallback(async () => (await getSolver()).algorithms(instance), [instance]));
}
