import { scaleLog } from 'd3-scale';

export interface LogAxis {
  place(value: number): number;
  ticks: number[];
}

const PADDING = 1.25;

/** A logarithmic axis around the values, with round ticks at least `gap` pixels apart. */
export function logAxis(values: number[], range: [number, number], gap: number): LogAxis {
  const low = (values.length > 0 ? Math.min(...values) : 1) / PADDING;
  const high = Math.max((values.length > 0 ? Math.max(...values) : 100) * PADDING, low * 3);
  const place = scaleLog([low, high], range);

  const pixelsPerDecade = Math.abs(place(low * 10) - place(low));
  const multiples = pixelsPerDecade * Math.log10(2) >= gap ? [1, 2, 5] : [1];
  const stride = Math.max(1, Math.ceil(gap / pixelsPerDecade));
  const ticks: number[] = [];
  for (let power = Math.floor(Math.log10(low)); 10 ** power <= high; power += stride) {
    ticks.push(...multiples.map((multiple) => multiple * 10 ** power));
  }
  return { place, ticks: ticks.filter((tick) => tick >= low && tick <= high) };
}
