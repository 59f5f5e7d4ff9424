import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from 'react';
import type { Trace } from 'tardy-lab';
import { moveBy, type Direction, type Unit } from '../trace/navigation.js';

export interface Player {
  trace: Trace | null;
  index: number;
  playing: boolean;
  unit: Unit;
  /** Moves a second. */
  speed: number;
  setUnit(unit: Unit): void;
  setSpeed(speed: number): void;
  togglePlaying(): void;
  jump(index: number): void;
  move(direction: Direction, unit?: Unit): void;
}

interface Position {
  trace: Trace | null;
  index: number;
  /** Whether the step at `index` is on the page. Play waits for it, so it never skips a step. */
  shown: boolean;
  onStep(step: number): void;
}

export function usePlayer(position: Position): Player {
  const { trace, index, shown, onStep } = position;
  const [playedTrace, setPlayedTrace] = useState<Trace | null>(null);
  const [unit, setUnit] = useState<Unit>('cell');
  const [speed, setSpeed] = useState(2);
  const latest = useRef(position);
  const moves = useRef(Promise.resolve());
  useLayoutEffect(() => {
    latest.current = position;
  });

  const atEnd = trace !== null && index >= trace.length - 1;
  const playing = trace !== null && playedTrace === trace;

  // A move by row asks the worker, so quick key presses queue, each from where the last ended.
  function advance(direction: Direction, by: Unit): void {
    if (!trace) return;
    moves.current = moves.current.then(async () => {
      const from = latest.current.index;
      const to = await moveBy(trace, from, by, direction).catch(() => from);
      if (latest.current.trace !== trace || latest.current.index !== from) return;
      latest.current = { ...latest.current, index: to };
      latest.current.onStep(to);
    });
  }

  const tick = useEffectEvent(() => advance(1, unit));
  useEffect(() => {
    if (!playing || !shown) return;
    if (atEnd) return setPlayedTrace(null);
    const timer = setTimeout(() => tick(), 1000 / speed);
    return () => clearTimeout(timer);
  }, [playing, shown, atEnd, index, speed]);

  return {
    trace,
    index,
    playing,
    unit,
    speed,
    setUnit,
    setSpeed,
    togglePlaying() {
      if (!playing && atEnd) onStep(0);
      setPlayedTrace(playing ? null : trace);
    },
    jump(to) {
      setPlayedTrace(null);
      onStep(to);
    },
    move(direction, by = unit) {
      setPlayedTrace(null);
      advance(direction, by);
    },
  };
}
