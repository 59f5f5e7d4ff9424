import { useEffect, useEffectEvent, useRef, useState, type PointerEvent } from 'react';
import type { TimeRange } from './layout.js';

/** Zooming in further than a few ticks would show nothing new. */
const LEAST_SPAN = 4;

/** A window on the whole range. It moves by buttons, by dragging, and by pinch or Ctrl and wheel. */
export function useZoom(whole: TimeRange, enabled: boolean) {
  const [chosen, choose] = useState<TimeRange | null>(null);
  const surface = useRef<HTMLDivElement>(null);
  const wholeSpan = whole.to - whole.from;
  const leastSpan = Math.min(wholeSpan, Math.max(LEAST_SPAN, whole.to * 2 ** -48));

  const within = (from: number, wanted: number): TimeRange => {
    const span = Math.min(wholeSpan, Math.max(leastSpan, wanted));
    const start = Math.max(whole.from, Math.min(from, whole.to - span));
    return { from: start, to: start + span };
  };
  const view = chosen ? within(chosen.from, chosen.to - chosen.from) : whole;
  const span = view.to - view.from;

  /** `anchor` is the share of the width, from the left, that stays in place. */
  const zoom = (factor: number, anchor = 0.5): void => {
    const next = Math.max(leastSpan, span / factor);
    choose(next >= wholeSpan ? null : within(view.from + (span - next) * anchor, next));
  };
  const pan = (share: number): void => choose(within(view.from + share * span, span));

  const onWheel = useEffectEvent((event: WheelEvent, box: DOMRect) => {
    if (!enabled || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    const notches = Math.max(-1, Math.min(1, -event.deltaY / 40));
    zoom(2 ** notches, (event.clientX - box.left) / box.width);
  });
  useEffect(() => {
    const element = surface.current;
    if (!element) return;
    // React's own wheel listeners are passive, and could not keep the page from zooming too.
    const listener = (event: WheelEvent): void => onWheel(event, element.getBoundingClientRect());
    element.addEventListener('wheel', listener, { passive: false });
    return () => element.removeEventListener('wheel', listener);
  }, []);

  const zoomed = span < wholeSpan;
  const onPointerMove = (event: PointerEvent): void => {
    if (zoomed && event.buttons === 1) pan(-event.movementX / event.currentTarget.clientWidth);
  };

  return {
    view,
    zoomed,
    closest: span <= leastSpan,
    zoom,
    pan,
    show: choose,
    surface,
    onPointerMove,
  };
}

export type Zoom = ReturnType<typeof useZoom>;
