import { useEffect, useEffectEvent, type RefObject } from 'react';
import type { Player } from './use-player.js';

/** The arrow keys step from anywhere on the page, but for controls that use them themselves. */
export function useStepKeys(section: RefObject<HTMLElement | null>, player: Player): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const { target, key } = event;
    if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
    if (!player.trace || !(target instanceof Element) || !section.current?.offsetParent) return;
    const owner = 'input:not([type=checkbox]), select, textarea, dialog, [data-own-keys]';
    if (target.closest(owner)) return;
    const inside = section.current.contains(target);
    if (!inside && !target.matches('body, main, button:not([role]), a')) return;

    if (key === 'ArrowRight' || key === 'ArrowLeft') {
      player.move(key === 'ArrowRight' ? 1 : -1, event.shiftKey ? 'row' : undefined);
    } else if (inside && (key === 'PageDown' || key === 'PageUp')) {
      player.move(key === 'PageDown' ? 1 : -1, 'stage');
    } else if (inside && (key === 'Home' || key === 'End')) {
      player.jump(key === 'Home' ? 0 : player.trace.length - 1);
    } else {
      return;
    }
    event.preventDefault();
  });

  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    window.addEventListener('keydown', listener);
    return () => window.removeEventListener('keydown', listener);
  }, []);
}
