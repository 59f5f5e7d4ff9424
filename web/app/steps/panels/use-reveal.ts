import { useLayoutEffect, useRef, type RefObject } from 'react';

/** Keeps a scrolling box's `[data-focus]` element in view, and never scrolls the page itself. */
export function useReveal(moment: unknown): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const box = ref.current;
    const target = box?.querySelector('[data-focus]')?.getBoundingClientRect();
    if (!box || !target) return;
    const view = box.getBoundingClientRect();
    if (target.top < view.top || target.bottom > view.bottom) {
      box.scrollTop += (target.top + target.bottom - view.top - view.bottom) / 2;
    }
    if (target.width < view.width && (target.left < view.left || target.right > view.right)) {
      box.scrollLeft += (target.left + target.right - view.left - view.right) / 2;
    }
  }, [moment]);
  return ref;
}
