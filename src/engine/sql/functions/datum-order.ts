import type { DataType } from '../types/data-type.js';
import type { Datum } from '../types/datum.js';

export type DatumComparator = (left: Datum, right: Datum) => number;

function compareNumbers(left: number | bigint, right: number | bigint): number {
  if (left < right) return -1;
  return left > right ? 1 : Number(Number.isNaN(left)) - Number(Number.isNaN(right));
}

/** By code point, as UTF-8 bytes sort. */
function compareStrings(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let index = 0; index < shared; index++) {
    if (left[index] !== right[index]) return left.codePointAt(index)! - right.codePointAt(index)!;
  }
  return left.length - right.length;
}

function inSequence(comparatorAt: (index: number) => DatumComparator) {
  return (left: readonly Datum[], right: readonly Datum[]): number => {
    const shared = Math.min(left.length, right.length);
    for (let index = 0; index < shared; index++) {
      const order = comparatorAt(index)(left[index], right[index]);
      if (order !== 0) return order;
    }
    return left.length - right.length;
  };
}

function presentComparator(type: DataType): (left: never, right: never) => number {
  switch (type.kind) {
    case 'string':
      return compareStrings;
    case 'binary':
      return Buffer.compare;
    case 'array': {
      const element = datumComparator(type.element);
      return inSequence(() => element);
    }
    case 'struct': {
      const fields = type.fields.map((field) => datumComparator(field.type));
      return inSequence((index) => fields[index]);
    }
    default:
      return compareNumbers;
  }
}

/** Spark's ascending order: NULL first at every depth, NaN last, and -0.0 equal to 0.0. */
export function datumComparator(type: DataType): DatumComparator {
  const compare = presentComparator(type) as DatumComparator;
  return (left, right) =>
    left === null || right === null
      ? Number(right === null) - Number(left === null)
      : compare(left, right);
}
