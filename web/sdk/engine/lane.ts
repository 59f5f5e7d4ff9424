import { TardyError } from '../model/error.js';
import type { Connection } from './connection.js';
import type { Engine } from './protocol.js';

/** A queue of work for one worker, which is started on demand and replaced when it has ended. */
export class Lane {
  private connection: Connection | undefined;
  private tail: Promise<unknown> = Promise.resolve();
  private closed = false;

  constructor(private readonly connect: () => Promise<Connection>) {}

  /** Runs `work` once all earlier work is done. It has the worker to itself until it settles. */
  run<T>(work: (connection: Connection) => Promise<T>): Promise<T> {
    const outcome = this.tail.then(async () => work(await this.ready()));
    this.tail = outcome.catch(() => undefined);
    return outcome;
  }

  /** As `run`, but an abort ends the worker and rejects with the signal's reason. */
  runUntil<T>(
    signal: AbortSignal | undefined,
    work: (connection: Connection) => Promise<T>,
  ): Promise<T> {
    return this.run(async (connection) => {
      signal?.throwIfAborted();
      const abort = (): void => connection.end(signal?.reason);
      signal?.addEventListener('abort', abort);
      try {
        return await work(connection);
      } finally {
        signal?.removeEventListener('abort', abort);
      }
    });
  }

  call<Method extends keyof Engine>(
    method: Method,
    ...args: Parameters<Engine[Method]>
  ): Promise<ReturnType<Engine[Method]>> {
    return this.run((connection) => connection.call(method, args));
  }

  close(): void {
    this.closed = true;
    this.connection?.end(closedError());
  }

  private async ready(): Promise<Connection> {
    if (!this.closed && !this.connection?.alive) this.connection = await this.connect();
    if (this.connection && !this.closed) return this.connection;
    this.connection?.end();
    throw closedError();
  }
}

function closedError(): TardyError {
  return new TardyError(
    'invalid-input',
    'This solver is closed. Make another with createSolver().',
  );
}
