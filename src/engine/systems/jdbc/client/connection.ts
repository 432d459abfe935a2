import type { Duplex } from 'node:stream';
import { analysisError } from '../../../errors/spark-errors.js';
import { Throwable } from '../../../errors/throwable.js';
import { Cancelled } from '../../../runtime/cancellation.js';
import { unlessAborted } from '../../bridge/mailbox.js';
import { causeOf, networkError, SQLException, SQLSyntaxErrorException } from '../../errors.js';
import type { SourceColumn } from '../dialect.js';
import type { Target } from '../target.js';

export type RawValue = string | number | Buffer | null;
export type Parameter = RawValue;

/** All that one statement gave. It has columns only if it was a query. */
export interface Outcome {
  readonly columns: readonly SourceColumn[];
  readonly rows: readonly (readonly RawValue[])[];
  readonly changedRows: number;
}

/** One vendor's library, behind the few calls that both have. */
export interface Driver {
  readonly socket: Duplex & { bytesRead: number };
  /** Settles the login. */
  readonly ready: Promise<void>;
  describe(sql: string, prefersNtz: boolean): Promise<SourceColumn[]>;
  query(
    sql: string,
    parameters: readonly Parameter[],
    onRow: (row: readonly RawValue[]) => void,
  ): Promise<void>;
  execute(sql: string, parameters: readonly Parameter[]): Promise<Outcome>;
  /** Runs SQL that has no parameters and may not be preparable. */
  run(sql: string): Promise<void>;
  pause(): void;
  resume(): void;
  /** What another connection must run to stop this one's statement. */
  cancelStatement(): string;
  end(): Promise<void>;
}

export interface Vendor {
  open(target: Target, onLoss: (error: unknown) => void): Driver;
  refusesTls(error: unknown): boolean;
  setUp(connection: Connection): Promise<void>;
}

interface ServerError {
  readonly sqlState?: string;
  readonly errno?: number;
  readonly severity?: string;
  readonly code?: string;
  readonly detail?: string;
}

const CLOSE_PATIENCE_MS = 2000;
/** A cancellation that takes longer than closing may goes on in the background. */
const CANCEL_PATIENCE_MS = 30_000;

function sqlException({ label }: Target, error: unknown): unknown {
  if (error instanceof Throwable || error instanceof Cancelled) return error;
  const { sqlState, errno, severity, code, detail } = error as ServerError;
  const state = (severity ? code : sqlState) || '08006';
  const kind = state.startsWith('42') ? SQLSyntaxErrorException : SQLException;
  const exception = new kind(`${label}: ${causeOf(error)}.${detail ? ` ${detail}` : ''}`);
  return Object.assign(exception, { state, vendorCode: sqlState ? errno : 0 });
}

/** A connection whose every call ends: with its result, a loss, a timeout, or Ctrl-C. */
export class Connection {
  private readonly lost = new AbortController();
  private readonly driver: Driver;
  private isBusy = false;
  private isPaused = false;

  private constructor(
    private readonly vendor: Vendor,
    readonly target: Target,
    public signal: AbortSignal,
  ) {
    this.driver = vendor.open(target, (error) => this.lost.abort(error));
  }

  static async open(vendor: Vendor, target: Target, signal: AbortSignal): Promise<Connection> {
    const connection = new Connection(vendor, target, signal);
    const timer = setTimeout(
      () => connection.lost.abort(networkError('ETIMEDOUT')),
      target.connectTimeoutMs,
    );
    try {
      await unlessAborted(signal, unlessAborted(connection.lost.signal, connection.driver.ready));
      await vendor.setUp(connection);
      return connection;
    } catch (error) {
      connection.driver.socket.destroy();
      if (target.tls?.isOptional && vendor.refusesTls(error)) {
        return Connection.open(vendor, { ...target, tls: undefined }, signal);
      }
      if (error instanceof Throwable || signal.aborted) throw error;
      const message = `Cannot connect to ${target.label}: ${causeOf(error)}.`;
      throw analysisError('FAILED_JDBC.CONNECTION', message);
    } finally {
      clearTimeout(timer);
    }
  }

  describe(sql: string, prefersNtz = false): Promise<SourceColumn[]> {
    return this.guard(() => this.driver.describe(sql, prefersNtz));
  }

  run(sql: string): Promise<void> {
    return this.guard(() => this.driver.run(sql));
  }

  execute(sql: string, parameters: readonly Parameter[]): Promise<Outcome> {
    return this.guard(() => this.driver.execute(sql, parameters));
  }

  /** `onRow` may throw. */
  query(
    sql: string,
    parameters: readonly Parameter[],
    onRow: (row: readonly RawValue[]) => void = () => {},
  ): Promise<void> {
    const guarded = (row: readonly RawValue[]): void => {
      try {
        onRow(row);
      } catch (error) {
        this.lost.abort(error);
      }
    };
    return this.guard(() => this.driver.query(sql, parameters, guarded));
  }

  async rows(sql: string, ...parameters: Parameter[]): Promise<(readonly RawValue[])[]> {
    const rows: (readonly RawValue[])[] = [];
    await this.query(sql, parameters, (row) => rows.push(row));
    return rows;
  }

  setPaused(isPaused: boolean): void {
    if (isPaused === this.isPaused) return;
    this.isPaused = isPaused;
    if (isPaused) this.driver.pause();
    else this.driver.resume();
  }

  /** The server rolls back what was not committed. */
  async close(): Promise<void> {
    const signal = AbortSignal.timeout(CLOSE_PATIENCE_MS);
    const { isBusy } = this;
    this.isBusy = false;
    try {
      if (isBusy) await unlessAborted(signal, this.stopStatement());
      else if (!this.lost.signal.aborted) await unlessAborted(signal, this.driver.end());
    } catch {
      // Closing the socket is then all that can be done.
    }
    this.lost.abort(new SQLException('The connection is closed.'));
    this.driver.socket.destroy();
  }

  /** A server notices a closed socket only when it next writes to it. */
  private async stopStatement(): Promise<void> {
    const signal = AbortSignal.timeout(CANCEL_PATIENCE_MS);
    this.driver.pause();
    const other = await Connection.open(this.vendor, this.target, signal);
    try {
      await other.run(this.driver.cancelStatement());
    } finally {
      other.isBusy = false;
      await other.close();
    }
  }

  private async guard<T>(start: () => Promise<T>): Promise<T> {
    const watchdog = this.watchForSilence();
    try {
      this.signal.throwIfAborted();
      this.lost.signal.throwIfAborted();
      this.isBusy = true;
      const work = start().finally(() => (this.isBusy = false));
      return await unlessAborted(this.signal, unlessAborted(this.lost.signal, work));
    } catch (error) {
      throw sqlException(this.target, error);
    } finally {
      clearInterval(watchdog);
    }
  }

  private watchForSilence(): NodeJS.Timeout | undefined {
    const { replyTimeoutMs } = this.target;
    if (replyTimeoutMs <= 0) return undefined;
    let seen = this.driver.socket.bytesRead;
    return setInterval(() => {
      const { bytesRead } = this.driver.socket;
      if (bytesRead === seen && !this.isPaused) this.lost.abort(networkError('ETIMEDOUT'));
      seen = bytesRead;
    }, replyTimeoutMs);
  }
}
