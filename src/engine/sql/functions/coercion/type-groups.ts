import type { DataType } from '../../types/data-type.js';
import { isComplex } from '../../types/type-relations.js';

const NUMERIC_PRECEDENCE: readonly string[] = ['byte', 'short', 'int', 'long', 'float', 'double'];

/** Higher for a type that the lower ones widen to; -1 for decimals and all other types. */
export function numericRank(type: DataType): number {
  return NUMERIC_PRECEDENCE.indexOf(type.kind);
}

export function isTimestamp({ kind }: DataType): boolean {
  return kind === 'timestamp' || kind === 'timestampNtz';
}

export function isDatetime(type: DataType): boolean {
  return type.kind === 'date' || isTimestamp(type);
}

export function isAtomic(type: DataType): boolean {
  return !isComplex(type) && type.kind !== 'null' && type.kind !== 'calendarInterval';
}
