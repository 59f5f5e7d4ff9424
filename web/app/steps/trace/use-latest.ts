import { useEffect, useRef, useState } from 'react';
import { messageOf } from '../../ui/index.js';

export interface Latest<Value> {
  /** The newest answer, which stays while the next one loads so that nothing flickers. */
  value: Value | null;
  error: string | null;
  /** Whether `value` or `error` answers the present request. */
  fresh: boolean;
}

type Load<Value> = () => Promise<Value>;

/**
 * Runs a memoised `load` whenever it changes, one at a time. Every trace call replays the solver,
 * so requests that are overtaken while they wait never run. Null asks for nothing.
 */
export function useLatest<Value>(load: Load<Value> | null): Latest<Value> {
  const [answer, setAnswer] = useState<{
    load: Load<Value> | null;
    value: Value | null;
    error: string | null;
  }>({ load: null, value: null, error: null });
  const queue = useRef(Promise.resolve());

  useEffect(() => {
    if (!load) return;
    let wanted = true;
    queue.current = queue.current.then(async () => {
      if (!wanted) return;
      try {
        // An overtaken answer is still the newest, and showing it keeps a dragged slider alive.
        setAnswer({ load, value: await load(), error: null });
      } catch (error) {
        if (wanted) setAnswer(({ value }) => ({ load, value, error: messageOf(error) }));
      }
    });
    return () => {
      wanted = false;
    };
  }, [load]);

  const fresh = load !== null && answer.load === load;
  return { value: answer.value, error: fresh ? answer.error : null, fresh };
}
