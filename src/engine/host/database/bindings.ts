import type * as Bindings from '@duckdb/node-bindings';
import { lazyModule } from '../../runtime/lazy-module.js';

/** The layer under `@duckdb/node-api`: it gives raw vectors, and loads in a fraction of the time. */
export const duckdb = lazyModule<typeof Bindings>('@duckdb/node-bindings');

/** The most rows that one of DuckDB's vectors holds. */
export const VECTOR_SIZE = 2048;
