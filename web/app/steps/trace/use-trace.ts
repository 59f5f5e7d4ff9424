import { useEffect, useEffectEvent, useState } from 'react';
import type { Instance, Trace } from 'tardy-lab';
import { messageOf } from '../../ui/index.js';

/** The signal aborts once the trace is not wanted, since making it holds up the shared solver. */
export type TraceSource = (signal: AbortSignal) => Promise<Trace>;

interface Opened {
  source: TraceSource | null;
  trace: Trace | null;
  instance?: Instance;
  error?: string;
}

const CLOSED: Opened = { source: null, trace: null };

/** Opens the source's trace, and closes it when the source changes. Null while it opens. */
export function useTrace(source: TraceSource, instance: Instance | undefined): Opened {
  const [opened, setOpened] = useState(CLOSED);
  const tracedInstance = useEffectEvent(() => instance);

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const instance = tracedInstance();
    const opening = source(signal);
    opening.then(
      (trace) => signal.aborted || setOpened({ source, trace, instance }),
      (error: unknown) =>
        signal.aborted || setOpened({ source, trace: null, error: messageOf(error) }),
    );
    return () => {
      controller.abort();
      setOpened(CLOSED);
      // A trace that never opened, or whose worker is gone, has nothing left to free.
      opening.then((trace) => trace.close()).catch(() => undefined);
    };
  }, [source]);

  return opened.source === source ? opened : CLOSED;
}
