import { useEffect, useEffectEvent, useMemo, useRef, useState, type ReactElement } from 'react';
import type { Instance, Trace } from 'tardy-lab';
import { Notice } from '../ui/index.js';
import { Caption } from './Caption.js';
import { Options } from './controls/Options.js';
import { Transport } from './controls/Transport.js';
import { usePlayer } from './controls/use-player.js';
import { useStepKeys } from './controls/use-step-keys.js';
import { NotationFor } from './Notation.js';
import { StepBody } from './StepBody.js';
import { clamp } from './trace/format.js';
import { loadFrame } from './trace/frame.js';
import { useLatest } from './trace/use-latest.js';
import { useTrace, type TraceSource } from './trace/use-trace.js';
import './steps.css';
import './grid/grid.css';
import './tones.css';

export interface StepThroughProps {
  /** Memoise it: a new function closes the old trace and opens its own. */
  source: TraceSource;
  /** The instance that `source` traces. It changes together with `source`. */
  instance?: Instance;
  /** Null is the last step. */
  step: number | null;
  onStep(step: number | null): void;
  /** Without these two, the step-through keeps the switch itself. */
  selfTest?: boolean;
  onSelfTest?(on: boolean): void;
  onTrace?(trace: Trace | null): void;
}

/** Any trace, one step at a time. It knows the kinds of panel, and nothing of any algorithm. */
export function StepThrough(props: StepThroughProps): ReactElement {
  const { source, step, onStep } = props;
  const section = useRef<HTMLElement>(null);
  const [ownSelfTest, setOwnSelfTest] = useState(false);
  const selfTest = props.selfTest ?? ownSelfTest;

  const { trace, instance, error: openError } = useTrace(source, props.instance);
  const reportTrace = useEffectEvent((trace: Trace | null) => props.onTrace?.(trace));
  useEffect(() => {
    if (!trace) return;
    reportTrace(trace);
    return () => reportTrace(null);
  }, [trace]);

  const wanted = trace ? clamp(step ?? Infinity, 0, trace.length - 1) : 0;
  const load = useMemo(
    () => trace && (() => loadFrame(trace, instance, wanted)),
    [trace, instance, wanted],
  );
  // The last picture stays, dimmed, while a new trace opens.
  const { value: frame, error, fresh } = useLatest(load);
  const onShow = trace ?? frame?.trace;
  const index = trace ? wanted : (frame?.index ?? 0);

  const player = usePlayer({ trace, index, shown: fresh && !error, onStep });
  useStepKeys(section, player);

  return (
    <section
      ref={section}
      className="steps"
      aria-label="Step-through"
      aria-busy={!fresh && !openError}
      data-step={frame?.index}
    >
      {openError ? (
        <Notice tone="error">The steps cannot be shown. {openError}</Notice>
      ) : (
        <NotationFor instance={frame?.instance}>
          <div className="steps-head">
            <Transport player={player} length={onShow?.length ?? 1} />
            {frame ? (
              <Caption frame={frame} quiet={player.playing} />
            ) : (
              <p className="steps-caption muted">Preparing the steps…</p>
            )}
          </div>
          <div className="steps-rest" inert={frame !== null && frame.trace !== trace}>
            <Options
              {...{ player, selfTest }}
              stages={onShow?.stages ?? []}
              onSelfTest={props.onSelfTest ?? setOwnSelfTest}
            />
            {error && <Notice tone="error">{error}</Notice>}
            {frame && <StepBody {...{ frame, selfTest }} onJump={player.jump} />}
          </div>
        </NotationFor>
      )}
    </section>
  );
}
