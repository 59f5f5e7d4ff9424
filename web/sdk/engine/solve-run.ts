import type { Connection } from './connection.js';
import type { Lane } from './lane.js';
import type { PackedInstance, PackedResult } from './packing.js';
import type { Report, Settings } from './protocol.js';
import type { SolveOptions } from './solver-types.js';

/**
 * How long a stopped solve may take over its first schedule, for each number in the instance. It
 * is about what another worker would need to make one.
 */
const FIRST_SCHEDULE_WAIT_MS = 0.0004;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/**
 * One solve that can be stopped at any moment. A busy worker hears no messages, so stopping ends
 * it, and the answer is the last schedule that it reported.
 */
export class SolveRun {
  private best: PackedResult | undefined;
  private connection: Connection | undefined;
  private stopReason: string | undefined;
  private startedAt = 0;
  private readonly timers: ReturnType<typeof setTimeout>[] = [];
  private giveUp: (reason: string) => void = () => undefined;

  constructor(
    private readonly instance: PackedInstance,
    private readonly settings: Settings,
    private readonly options: SolveOptions,
  ) {}

  /** `spare` makes a quick schedule if the solve is stopped before it has one. */
  async result(lane: Lane, spare: Lane): Promise<PackedResult> {
    const { signal } = this.options;
    const abort = (): void => this.stop('It was stopped before it finished.');
    const stopped = new Promise<string>((resolve) => (this.giveUp = resolve));
    signal?.addEventListener('abort', abort);
    if (signal?.aborted) abort();
    try {
      const outcome = await Promise.race([stopped, lane.run((worker) => this.start(worker))]);
      if (typeof outcome !== 'string') return outcome;
      if (!this.best) {
        return await spare.call('solve', this.instance, { ...this.settings, timeLimitMs: 0 });
      }
      const stats = { ...this.best.stats, ms: performance.now() - this.startedAt };
      const { objective, bound, reason } = this.best;
      return { ...this.best, reason: objective === bound ? reason : `${reason} ${outcome}`, stats };
    } finally {
      signal?.removeEventListener('abort', abort);
      this.timers.forEach(clearTimeout);
    }
  }

  private async start(connection: Connection): Promise<PackedResult | string> {
    if (this.stopReason) return this.stopReason;
    this.connection = connection;
    this.startedAt = performance.now();
    // The engine keeps the limit itself. This is for code that does not look at the clock in time.
    const { timeLimitMs } = this.settings;
    const latest = timeLimitMs + Math.max(110, 0.07 * timeLimitMs);
    if (latest < LONGEST_TIMER_MS) {
      this.timers.push(setTimeout(() => this.stop('The time limit cut it short.'), latest));
    }
    try {
      return await connection.call('solve', [this.instance, this.settings], (report) =>
        this.receive(report),
      );
    } finally {
      this.connection = undefined;
    }
  }

  private receive({ best, fraction }: Report): void {
    const schedule = best.schedule ?? this.best?.schedule;
    if (schedule) this.best = { ...best, schedule };
    if (this.stopReason) return this.endWorker(this.stopReason);
    const { algorithm, objective, bound, stats } = best;
    this.options.onProgress?.({
      algorithm,
      objective,
      bound,
      ms: stats.ms,
      fraction: fraction < 0 ? null : fraction,
    });
  }

  private stop(reason: string): void {
    this.stopReason ??= reason;
    if (this.best || !this.connection) return this.endWorker(reason);
    const wait = FIRST_SCHEDULE_WAIT_MS * this.instance.jobs.length;
    this.timers.push(setTimeout(() => this.endWorker(reason), wait));
  }

  private endWorker(reason: string): void {
    this.giveUp(reason);
    this.connection?.end();
  }
}
