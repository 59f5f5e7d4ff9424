import { useEffect, useRef, type RefObject } from 'react';
import type { Frame } from '../trace/frame.js';
import { byInterest } from '../trace/marks.js';

/** Scrolling would pull the controls from under the pointer, unless they already stick to the top. */
function holdsPointer(section: Element): boolean {
  const head = section.querySelector('.steps-head');
  return Boolean(head?.matches(':hover')) && section.getBoundingClientRect().top > 0;
}

/** When a move takes the work to another panel or shifts its own, scrolls the page as little as will show it. */
export function useFollow({ trace, index, step }: Frame): RefObject<HTMLDivElement | null> {
  const box = useRef<HTMLDivElement>(null);
  const last = useRef({ trace, index, layout: '' });
  const panel = byInterest(step.marks)[0]?.panel;
  const layout = [panel, ...step.panels.map(({ id, rows }) => `${id} ${rows}`)].join();

  useEffect(() => {
    const before = last.current;
    last.current = { ...before, trace, index };
    const section = box.current?.closest('.steps');
    if (!section || !panel || before.trace !== trace || before.index === index) return;
    const { top, bottom } = section.getBoundingClientRect();
    if (before.layout === layout || bottom < 0 || top > innerHeight || holdsPointer(section))
      return;
    last.current.layout = layout;
    section
      .querySelector(`[data-panel="${CSS.escape(panel)}"]`)
      ?.scrollIntoView({ block: 'nearest' });
  }, [trace, index, panel, layout]);

  return box;
}
