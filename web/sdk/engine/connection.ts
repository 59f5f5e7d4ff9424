import { TardyError } from '../model/error.js';
import type { Engine, Reply, Report, Request } from './protocol.js';
import { engineModule, spawnWorker, type WorkerHandle } from './spawn.js';

interface Pending {
  resolve(value: unknown): void;
  reject(reason: unknown): void;
  onReport?: (report: Report) => void;
}

/** One worker with the engine loaded. It takes one call at a time, and is useless once ended. */
export class Connection {
  alive = true;
  private pending: Pending | undefined;
  private readonly worker: WorkerHandle = spawnWorker(
    (reply) => this.receive(reply),
    (cause) =>
      this.end(new TardyError('internal', `The solver's worker stopped: ${cause}. Try again.`)),
  );

  static async open(): Promise<Connection> {
    // The worker's script loads while the engine compiles.
    const connection = new Connection();
    try {
      await connection.request({ module: await engineModule() });
      return connection;
    } catch (error) {
      connection.end(error);
      throw error;
    }
  }

  call<Method extends keyof Engine>(
    method: Method,
    args: Parameters<Engine[Method]>,
    onReport?: (report: Report) => void,
  ): Promise<ReturnType<Engine[Method]>> {
    return this.request({ method, args }, onReport) as Promise<ReturnType<Engine[Method]>>;
  }

  /** Stops the worker at once. A call in progress fails with `reason`. */
  end(reason?: unknown): void {
    if (!this.alive) return;
    this.alive = false;
    this.worker.stop();
    this.pending?.reject(reason);
    this.pending = undefined;
  }

  private request(request: Request, onReport?: Pending['onReport']): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (!this.alive) throw new TardyError('internal', "The solver's worker stopped. Try again.");
      this.worker.send(request);
      this.pending = { resolve, reject, onReport };
      this.worker.setBusy(true);
    });
  }

  private receive(reply: Reply): void {
    const { pending } = this;
    if (!pending) return;
    if ('report' in reply) return pending.onReport?.(reply.report);
    this.pending = undefined;
    this.worker.setBusy(false);
    if (reply.retire) this.end();
    if ('error' in reply) pending.reject(new TardyError(reply.error.code, reply.error.message));
    else pending.resolve(reply.value);
  }
}
