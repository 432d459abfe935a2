import { decimalType, type DataType } from '../../../sql/types/data-type.js';
import type { SourceColumn } from '../dialect.js';

export type ColumnType = Omit<SourceColumn, 'name'>;

const MOST_DIGITS = 38;

/** A decimal that is too wide for Spark keeps its whole digits, and is rounded. */
export function decimalColumn(precision: number, scale: number): ColumnType {
  const excess = Math.max(0, precision - MOST_DIGITS);
  const type = decimalType(precision - excess, Math.max(0, scale - excess));
  return { type, isComparable: excess === 0 };
}

export function textColumn(kind: 'char' | 'varchar', length: number): ColumnType {
  return { type: { kind: 'string', constraint: { kind, length } }, isComparable: kind !== 'char' };
}

export function comparable(type: DataType): ColumnType {
  return { type, isComparable: true };
}
