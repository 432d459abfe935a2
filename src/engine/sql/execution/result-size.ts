import { SparkException } from '../../errors/spark-errors.js';
import type { ColumnBatch, PackedColumn } from '../../host/column-batch.js';
import { checkHeap, MEGABYTE, parseByteSize } from '../../runtime/memory.js';
import type { Plan } from '../plan/plan.js';
import type { SqlConf } from '../session/sql-conf.js';
import type { Datum } from '../types/datum.js';

const SETTING = 'spark.driver.maxResultSize';
const WORD_BYTES = 8;
const BYTES_BETWEEN_HEAP_CHECKS = 4 * MEGABYTE;

const FEW_ROWS = 2048;

/** Whether the result is short whatever the data, as that of `show` or `count` is. */
export function hasFewRows(plan: Plan): boolean {
  switch (plan.kind) {
    case 'limit':
      return plan.count <= FEW_ROWS;
    case 'aggregate':
      return plan.keys.length === 0;
    case 'project':
    case 'filter':
    case 'alias':
    case 'sort':
      return hasFewRows(plan.input);
    default:
      return false;
  }
}

function sizeOf(value: Datum): number {
  if (typeof value === 'string' || value instanceof Uint8Array) return WORD_BYTES + value.length;
  if (value === null || typeof value !== 'object' || 'micros' in value) return WORD_BYTES;
  if (Array.isArray(value)) return totalSize(value);
  return sizeOf(Object.values(value));
}

function totalSize(values: readonly Datum[]): number {
  let size = WORD_BYTES;
  for (const value of values) size += sizeOf(value);
  return size;
}

function columnsSize(columns: readonly PackedColumn[]): number {
  return columns.reduce((size, column) => size + columnSize(column), 0);
}

function columnSize(column: PackedColumn): number {
  if ('numbers' in column) return WORD_BYTES * column.numbers.length;
  if ('nullCount' in column) return WORD_BYTES * column.nullCount;
  if ('text' in column) return WORD_BYTES * column.lengths.length + column.text.length;
  if ('elements' in column) return WORD_BYTES * column.lengths.length + columnSize(column.elements);
  if ('mapKeys' in column) return columnsSize([column.mapKeys, column.mapValues]);
  return 'fields' in column ? columnsSize(column.fields) : totalSize(column);
}

/** Counts what a `collect` gathers, and throws before it outgrows its limit or the heap. */
export function resultSizeGuard(conf: SqlConf): (batch: ColumnBatch) => void {
  const setting = conf.get(SETTING) ?? '1g';
  const limit = parseByteSize(setting) || Infinity;
  let size = 0;
  let sizeAtHeapCheck = 0;
  return (batch) => {
    size += columnsSize(batch.columns);
    if (size > limit) {
      throw new SparkException(
        `The result is bigger than ${SETTING} (${setting}). Fetch less of it with take or show, ` +
          'go through it with toLocalIterator, save it, or raise that setting.',
      );
    }
    if (size - sizeAtHeapCheck < BYTES_BETWEEN_HEAP_CHECKS) return;
    sizeAtHeapCheck = size;
    checkHeap();
  };
}
