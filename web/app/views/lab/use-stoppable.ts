import { useCallback, useEffect, useRef, useState } from 'react';
import { messageOf } from '../../ui/index.js';

/** `report` changes what is shown, unless newer work has started since. */
export type Work<Shown> = (
  signal: AbortSignal,
  report: (change: (shown: Shown) => Shown) => void,
) => Promise<void>;

interface Status<Shown> {
  shown: Shown | null;
  running: boolean;
  error?: string;
}

export interface Stoppable<Shown> extends Status<Shown> {
  start(initial: Shown, work: Work<Shown>): void;
  stop(): void;
}

/** One piece of long work at a time, which ends when the view closes. */
export function useStoppable<Shown>(): Stoppable<Shown> {
  const [status, setStatus] = useState<Status<Shown>>({ shown: null, running: false });
  const current = useRef<AbortController>(null);
  const stop = useCallback(() => current.current?.abort(), []);
  useEffect(() => stop, [stop]);

  const start = useCallback((initial: Shown, work: Work<Shown>) => {
    current.current?.abort();
    const controller = (current.current = new AbortController());
    let shown = initial;
    const show = (running: boolean, error?: string): void => {
      if (current.current === controller) setStatus({ shown, running, error });
    };
    show(true);
    work(controller.signal, (change) => {
      shown = change(shown);
      show(true);
    }).then(
      () => show(false),
      (error: unknown) => show(false, messageOf(error)),
    );
  }, []);
  return { ...status, start, stop };
}
