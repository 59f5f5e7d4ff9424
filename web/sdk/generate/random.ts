/** Uniform integers from a seed. The sequence is fixed for good, since links name seeds. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = (seed >>> 0) ^ Math.floor(seed / 2 ** 32);
  }

  /** From `low` to `high`, both included. */
  between(low: number, high: number): number {
    const fraction = (this.next() * 2 ** 21 + (this.next() >>> 11)) / 2 ** 53;
    return low + Math.floor(fraction * (Math.max(low, high) - low + 1));
  }

  /** Draws from the range; with `distinct`, from that many of its values, each used in turn first. */
  drawer(low: number, high: number, distinct?: number): () => number {
    if (distinct === undefined) return () => this.between(low, high);
    const chosen = new Set<number>();
    const size = Math.max(1, Math.min(distinct, high - low + 1));
    while (chosen.size < size) chosen.add(this.between(low, high));
    const pool = [...chosen];
    let drawn = 0;
    return () => pool[drawn < size ? drawn++ : this.between(0, size - 1)] ?? low;
  }

  /** A Weyl sequence through a 32-bit mixing function. */
  private next(): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return (mixed ^ (mixed >>> 16)) >>> 0;
  }
}
