import { parseDuration } from '../../units/duration-text.js';
import { parseNumber, type DecimalMark } from '../../units/number-text.js';
import { approximate } from '../../units/ratio.js';
import type { Column } from './table.js';

/** A column's running sum over a growing list of jobs, worked out only when it is asked for. */
export class Sums {
  private counted = 0;
  private total = 0;
  private largest = 0;
  private beforeGroup = 0;

  constructor(
    private readonly jobs: number[],
    private readonly column: Column | undefined,
    private readonly mark: DecimalMark,
  ) {}

  /** Whether the row holds the sum of all jobs so far, or of those since the last subtotal. */
  match(row: number, tolerance = 1e-3): boolean {
    this.catchUp();
    const isNear = (sum: number): boolean => Math.abs(sum - this.valueIn(row)) <= tolerance * sum;
    return this.counted > 0 && (isNear(this.total) || isNear(this.total - this.beforeGroup));
  }

  /** Whether the row may hold the rounded mean of the jobs so far. Dates always may. */
  mayBeMean(row: number): boolean {
    this.catchUp();
    const distance = Math.abs(this.total / this.counted - this.valueIn(row));
    return this.counted > 1 && (Number.isNaN(distance) || distance <= 0.5);
  }

  isAboveEach(row: number): boolean {
    this.catchUp();
    return this.valueIn(row) > this.largest;
  }

  startGroup(): void {
    this.catchUp();
    this.beforeGroup = this.total;
  }

  private catchUp(): void {
    for (; this.counted < this.jobs.length; this.counted++) {
      const value = this.valueIn(this.jobs[this.counted] ?? 0);
      this.total += value;
      this.largest = Math.max(this.largest, value);
    }
  }

  private valueIn(row: number): number {
    const cell = this.column?.cells[row] ?? '';
    if (typeof cell === 'number' || /^\d+$/.test(cell)) return Number(cell);
    const value = parseNumber(cell, this.mark) ?? parseDuration(cell, this.mark);
    return value ? approximate(value) : NaN;
  }
}
