import { useEffect, useEffectEvent, type RefObject } from 'react';

/** A wheel listener that may prevent the default, which React's passive ones cannot. */
export function useWheel(
  target: RefObject<HTMLElement | null>,
  handle: (event: WheelEvent) => void,
): void {
  const onWheel = useEffectEvent(handle);
  useEffect(() => {
    const element = target.current;
    const listener = (event: WheelEvent): void => onWheel(event);
    element?.addEventListener('wheel', listener, { passive: false });
    return () => element?.removeEventListener('wheel', listener);
  }, [target]);
}
