/**
 * DuckDB can call JavaScript on the host thread alone, one batch at a time. So a function that
 * turns out to be slow hands parts of each batch to workers.
 */
import type { BatchFunction } from '../../sql/plan/user-code.js';
import type { Datum } from '../../sql/types/datum.js';
import { threadCount } from '../database/database.js';
import { readyWorkers, releaseOnWorkers, type FunctionWorker } from './function-worker.js';
import { isHostTheBottleneck } from './host-load.js';
import type { Definition } from './messages.js';

type Columns = Parameters<BatchFunction>[0];

/** All that a function can change, in bytes. Undefined if copies must not share its rows. */
export type StateProbe = () => Uint8Array | undefined;

/** A worker takes about this long to start, which a shorter job would not win back. */
const PATIENCE_MS = 200;
const SHORTEST_PART_MS = 0.2;
/** The weight of the latest batch in the time that a row takes. */
const RECENCY = 0.25;
/** Sharing that has lost this much time rests for `REST_MS` of work. */
const MOST_LOSS_MS = 100;
const REST_MS = 3000;

let lastId = 0;

export class SharedFunction {
  private readonly id = ++lastId;
  private spentMs = 0;
  private rowMs = 0;
  private lossMs = 0;
  private earlyState: { bytes: Uint8Array | undefined } | undefined;
  private keepsNoState: boolean | undefined;

  constructor(
    private readonly definition: Definition,
    private readonly compute: BatchFunction,
    private readonly probe: StateProbe,
  ) {}

  readonly body: BatchFunction = (columns, rowCount) => {
    const parts = Math.min(threadCount(), rowCount, (this.rowMs * rowCount) / SHORTEST_PART_MS);
    const shares = parts >= 2 && isHostTheBottleneck() && this.mayShare();
    const workers = shares ? readyWorkers(Math.floor(parts) - 1) : [];
    if (workers.length === 0) return this.computeHere(columns, rowCount);
    const start = performance.now();
    const results = this.computeWith(workers, columns, rowCount);
    this.recordLoss(performance.now() - start - this.rowMs * rowCount);
    return results;
  };

  release(): void {
    releaseOnWorkers(this.id);
  }

  /** A function that counts, caches or draws random numbers must meet all its rows in one copy. */
  private mayShare(): boolean {
    if (this.spentMs < PATIENCE_MS / 2) return false;
    if (!this.earlyState) {
      this.earlyState = { bytes: this.probe() };
      this.spentMs = PATIENCE_MS / 2;
    }
    if (this.spentMs < PATIENCE_MS) return false;
    return (this.keepsNoState ??= areSame(this.earlyState.bytes, this.probe()));
  }

  private computeHere(columns: Columns, rowCount: number): Datum[] {
    const start = performance.now();
    const results = this.compute(columns, rowCount);
    const milliseconds = performance.now() - start;
    this.spentMs += milliseconds;
    if (rowCount > 0) this.rowMs += RECENCY * (milliseconds / rowCount - this.rowMs);
    return results;
  }

  /** The host takes the first part, so that failures and output come in the order of the rows. */
  private computeWith(workers: FunctionWorker[], columns: Columns, rowCount: number): Datum[] {
    const boundary = (part: number): number => Math.ceil((part * rowCount) / (workers.length + 1));
    const partOf = (part: number): Columns =>
      columns.map((column) => column.slice(boundary(part), boundary(part + 1)));
    try {
      workers.forEach((worker, index) => worker.start(this.id, this.definition, partOf(index + 1)));
      const own = this.computeHere(partOf(0), boundary(1));
      return own.concat(...workers.map((worker) => worker.finish()));
    } finally {
      for (const worker of workers) worker.abandonWork();
    }
  }

  private recordLoss(milliseconds: number): void {
    this.lossMs = Math.max(-MOST_LOSS_MS, this.lossMs + milliseconds);
    if (this.lossMs < MOST_LOSS_MS) return;
    this.lossMs = 0;
    this.spentMs = -REST_MS;
  }
}

function areSame(first: Uint8Array | undefined, second: Uint8Array | undefined): boolean {
  return first !== undefined && second !== undefined && Buffer.compare(first, second) === 0;
}
