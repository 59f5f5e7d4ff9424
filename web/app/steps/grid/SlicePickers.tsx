import type { ReactElement } from 'react';
import { clamp } from '../trace/format.js';
import type { Slicing } from './slices.js';

interface SlicePickersProps {
  slicing: Slicing;
  /** Any column of the slice on show. */
  column: number;
  onColumn(column: number): void;
  sliced: boolean;
  onSliced(sliced: boolean): void;
}

export function SlicePickers(props: SlicePickersProps): ReactElement {
  const { slicing, column, onColumn, sliced, onSliced } = props;
  return (
    <div className="steps-slices" role="group" aria-label="Slice">
      {sliced &&
        slicing.pickers.map(({ name, size, stride }, place) => {
          const value = Math.floor(column / stride) % size;
          return (
            <label key={place}>
              {name}:
              <input
                type="number"
                min={0}
                max={size - 1}
                value={value}
                onFocus={(event) => event.target.select()}
                onChange={(event) => {
                  const picked = clamp(Math.round(event.target.valueAsNumber) || 0, 0, size - 1);
                  onColumn(column + (picked - value) * stride);
                }}
              />
            </label>
          );
        })}
      <label>
        <input type="checkbox" checked={!sliced} onChange={() => onSliced(!sliced)} />
        All slices side by side
      </label>
    </div>
  );
}
