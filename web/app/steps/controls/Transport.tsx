import type { ReactElement } from 'react';
import { grouped } from '../../ui/index.js';
import type { Player } from './use-player.js';

const ICONS = {
  first: 'M3 3h2v10H3zM13 3v10L6 8z',
  previous: 'M10.6 2.5 12 3.9 7.9 8l4.1 4.1-1.4 1.4L5.1 8z',
  next: 'M5.4 2.5 4 3.9 8.1 8 4 12.1l1.4 1.4L10.9 8z',
  last: 'M11 3h2v10h-2zM3 3v10l7-5z',
  play: 'M4 2.5v11L13.5 8z',
  pause: 'M4 3h3v10H4zM9 3h3v10H9z',
};

function Sign({ name }: { name: keyof typeof ICONS }): ReactElement {
  return (
    <svg viewBox="0 0 16 16" width="16" height="16" aria-hidden="true">
      <path d={ICONS[name]} fill="currentColor" />
    </svg>
  );
}

/** Play, the single moves and the slider. `length` stays as it was while a new trace opens. */
export function Transport({ player, length }: { player: Player; length: number }): ReactElement {
  const { index, playing } = player;
  const end = length - 1;
  const waiting = player.trace === null;

  // At either end a button only looks disabled, so that it keeps the keyboard's focus.
  const button = (name: keyof typeof ICONS, label: string, idle: boolean, act: () => void) => (
    <button
      type="button"
      className="icon"
      aria-label={label}
      title={label}
      disabled={waiting}
      data-idle={idle || undefined}
      onClick={act}
    >
      <Sign name={name} />
    </button>
  );

  return (
    <div className="steps-transport">
      <div className="steps-buttons">
        {button('first', 'First step', index === 0, () => player.jump(0))}
        {button('previous', 'Previous step', index === 0, () => player.move(-1))}
        <button
          type="button"
          className="primary steps-play"
          disabled={waiting}
          onClick={player.togglePlaying}
        >
          <Sign name={playing ? 'pause' : 'play'} />
          {playing ? 'Pause' : 'Play'}
        </button>
        {button('next', 'Next step', index === end, () => player.move(1))}
        {button('last', 'Last step', index === end, () => player.jump(end))}
      </div>
      <input
        type="range"
        aria-label="Step"
        min={0}
        max={end}
        value={index}
        disabled={waiting}
        onChange={(event) => player.jump(event.target.valueAsNumber)}
      />
      <span className="steps-position">
        {grouped(index)} / {grouped(end)}
      </span>
    </div>
  );
}
