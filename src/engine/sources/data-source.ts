import type { Plan } from '../sql/plan/plan.js';
import type { RowSource } from '../sql/plan/row-source.js';
import type { SessionState } from '../sql/session/session-state.js';
import type { StructType } from '../sql/types/data-type.js';
import type { Options } from './options.js';

export type SaveMode = 'append' | 'overwrite' | 'error' | 'ignore';

export interface LoadRequest {
  readonly session: SessionState;
  readonly options: Options;
  /** Beside the option `path`. */
  readonly paths?: readonly string[];
  /** The user's, in place of the one that the source would find. */
  readonly schema?: StructType;
}

export interface SaveRequest {
  readonly session: SessionState;
  readonly options: Options;
  readonly plan: Plan;
  readonly mode: SaveMode;
  readonly partitionBy: readonly string[];
}

/** What `format(…)` and USING name: a file format, or another system. */
export interface DataSource {
  load(request: LoadRequest): RowSource;
  save(request: SaveRequest): void;
}
