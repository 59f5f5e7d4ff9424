import { useMemo, type ReactElement } from 'react';
import type { Stage } from 'tardy-lab';
import { stagesAround, stagesToOffer, stepOut, stepOver, type Unit } from '../trace/navigation.js';
import type { Player } from './use-player.js';

const SPEEDS = [0.5, 1, 2, 5, 15, 60];
const UNITS: Unit[] = ['cell', 'row', 'stage'];

interface OptionsProps {
  player: Player;
  stages: Stage[];
  selfTest: boolean;
  onSelfTest(on: boolean): void;
}

function StageMenu({ player, stages }: Pick<OptionsProps, 'player' | 'stages'>): ReactElement {
  const { index } = player;
  const offered = useMemo(() => stagesToOffer(stages, index), [stages, index]);
  const current = stagesAround(offered, index).at(-1);

  const skip = (label: string, title: string, target: number | null) => (
    <button
      type="button"
      title={title}
      data-idle={target === null || undefined}
      onClick={() => target !== null && player.jump(target)}
    >
      {label}
    </button>
  );

  return (
    <div className="steps-stages">
      <select
        aria-label="Stage"
        value={current ? offered.indexOf(current) : -1}
        onChange={(event) => player.jump(offered[Number(event.target.value)]?.first ?? index)}
      >
        {!current && <option value={-1}>Jump to a stage…</option>}
        {offered.map((stage, place) => (
          <option key={place} value={place}>
            {'\u2002'.repeat(stage.depth) + stage.title}
          </option>
        ))}
      </select>
      {skip('Step over', 'Run the whole stage that begins next', stepOver(stages, index))}
      {skip('Step out', 'Run to the end of this stage', stepOut(stages, index))}
    </div>
  );
}

/** The stages, the size and pace of a move, and the switch for the self-test. */
export function Options({ player, stages, selfTest, onSelfTest }: OptionsProps): ReactElement {
  return (
    <div className="steps-options">
      {stages.length > 0 && <StageMenu player={player} stages={stages} />}
      <label>
        Move by
        <select
          value={player.unit}
          onChange={(event) => player.setUnit(event.target.value as Unit)}
        >
          {UNITS.map((unit) => (
            <option key={unit}>{unit}</option>
          ))}
        </select>
      </label>
      <label>
        Speed
        <select value={player.speed} onChange={(event) => player.setSpeed(+event.target.value)}>
          {SPEEDS.map((speed) => (
            <option key={speed} value={speed}>
              {speed}/s
            </option>
          ))}
        </select>
      </label>
      <label>
        <input
          type="checkbox"
          checked={selfTest}
          onChange={(event) => onSelfTest(event.target.checked)}
        />
        Self-test
      </label>
    </div>
  );
}
