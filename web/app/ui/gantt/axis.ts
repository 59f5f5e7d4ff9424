import { formatTime, type Units } from 'tardy-lab';
import { grouped } from '../text.js';
import type { TimeRange } from './layout.js';

export const CHARACTER_PIXELS = 6.6;

/** Steps that fall on round clock times, for the units that do not count in tens. */
const CLOCK_STEPS: Record<string, number[]> = {
  s: [1, 5, 15, 30, 60, 300, 900, 1800, 3600, 10_800, 21_600, 43_200, 86_400],
  min: [1, 5, 15, 30, 60, 120, 240, 480, 720, 1440],
  h: [1, 2, 4, 8, 12, 24, 48, 168],
  d: [1, 2, 7, 14, 28],
};

export function timeLabel(ticks: number, units?: Units): string {
  const text = formatTime(ticks, units);
  return units?.time?.origin ? text : grouped(text);
}

/** The first of 1, 2, 5, 10, ... that is at least this much. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((digit) => digit * power >= least) ?? 10);
}

/** Round times in the user's units, spaced so that their labels never touch. */
export function axisTimes({ from, to }: TimeRange, pixels: number, units?: Units): number[] {
  const { per = 1, name = '', origin } = units?.time ?? {};
  const stepFor = (sample: number): number => {
    const labelPixels = timeLabel(sample, units).length * CHARACTER_PIXELS * 1.5 + 24;
    const least = Math.max(1, ((to - from) * labelPixels) / pixels) / per;
    const clock = origin && least > 0.5 ? CLOCK_STEPS[name]?.find((step) => step >= least) : null;
    return Math.max(1, Math.round((clock ?? roundStep(least)) * per));
  };
  // A label is as long as the whole units, and whatever fraction the step adds.
  const whole = Math.ceil(to / per) * per;
  const step = stepFor(whole + stepFor(whole));
  const first = Math.ceil(from / step);
  const count = Math.floor(to / step) - first + 1;
  return Array.from({ length: count }, (_, index) => (first + index) * step);
}
