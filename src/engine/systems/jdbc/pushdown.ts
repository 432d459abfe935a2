/**
 * Turns filters into a WHERE clause that keeps at least the rows that they keep. The query applies
 * them again, so a server's collations and time zones can never change a result.
 */
import { daysOf, MICROS_PER_DAY, startOfDay } from '../../sql/functions/time/calendar.js';
import type { Constant, Predicate } from '../predicates.js';
import { quoteColumn, type Bindings, type SourceColumn } from './dialect.js';
import type { Vendor } from './target.js';

/** Writes a condition, and binds its values. */
export type Condition = (bindings: Bindings) => string;

const MOST_LISTED = 1000;
/** Days that every server can name, away from the stand-ins for infinity. */
const [FIRST_DAY, LAST_DAY] = [daysOf(1000, 1, 3), daysOf(9999, 12, 28)];
/** Any character set can hold these. */
const PLAIN_TEXT = /^[ -~]*$/;

function isPortable({ type, value }: Constant): boolean {
  switch (type.kind) {
    case 'string':
      return PLAIN_TEXT.test(value as string);
    case 'double':
      return Number.isFinite(value);
    case 'decimal':
      return type.scale <= 30 && type.precision - type.scale <= 35;
    case 'date':
      return (value as number) >= FIRST_DAY && (value as number) <= LAST_DAY;
    case 'timestamp':
      return (
        (value as bigint) >= startOfDay(FIRST_DAY) && (value as bigint) <= startOfDay(LAST_DAY)
      );
    default:
      return ['boolean', 'byte', 'short', 'int', 'long'].includes(type.kind);
  }
}

export function joined(keyword: string, parts: readonly Condition[]): Condition {
  return (bindings) => parts.map((part) => `(${part(bindings)})`).join(` ${keyword} `);
}

class Pushdown {
  constructor(
    private readonly vendor: Vendor,
    private readonly columns: readonly SourceColumn[],
  ) {}

  /** Under a NOT, keeping too many rows would lose some, so there it must be `exact`. */
  translate(predicate: Predicate, exact: boolean): Condition | undefined {
    if (predicate.kind === 'unknown') return undefined;
    if (predicate.kind === 'not') {
      const part = this.translate(predicate.part, true);
      return part && ((bindings) => `NOT (${part(bindings)})`);
    }
    if ('parts' in predicate) {
      const parts = predicate.parts.flatMap((part) => this.translate(part, exact) ?? []);
      const needed = predicate.kind === 'and' && !exact ? 1 : predicate.parts.length;
      return parts.length >= needed ? joined(predicate.kind.toUpperCase(), parts) : undefined;
    }
    const { name, type, isComparable } = this.columns[predicate.column];
    const column = quoteColumn(this.vendor, name);
    const isTime = type.kind === 'date' || type.kind === 'timestamp';
    // MySQL's zero date may be read as NULL, and passes for NULL in some places only.
    const mayBeZero = isTime && this.vendor === 'mysql';
    if (!isComparable) return undefined;
    if (predicate.kind === 'isNull') return mayBeZero ? undefined : () => `${column} IS NULL`;
    const constants = predicate.kind === 'in' ? predicate.constants : [predicate.constant];
    const isLoose = type.kind === 'string' || type.kind === 'timestamp';
    if ((exact && isLoose) || constants.length > MOST_LISTED || !constants.every(isPortable)) {
      return undefined;
    }
    if (type.kind === 'timestamp') return aroundTimes(column, predicate);
    if (predicate.kind === 'in') {
      return (bindings) =>
        `${column} IN (${constants.map((each) => bindings.add(each)).join(', ')})`;
    }
    if (type.kind === 'string') return undefined;
    return (bindings) => `${column} ${predicate.operator} ${bindings.add(predicate.constant)}`;
  }
}

/** A wall-clock time is not one instant when the clocks change, so each bound gives way by a day. */
function aroundTimes(column: string, predicate: Predicate & { kind: 'in' | 'compare' }): Condition {
  const bound = ({ type, value }: Constant, side: '>' | '<'): Condition => {
    const widened = (value as bigint) + (side === '<' ? MICROS_PER_DAY : -MICROS_PER_DAY);
    return (bindings) => `${column} ${side} ${bindings.add({ type, value: widened })}`;
  };
  if (predicate.kind === 'compare') {
    return bound(predicate.constant, predicate.operator.startsWith('<') ? '<' : '>');
  }
  const around = (each: Constant): Condition => joined('AND', [bound(each, '>'), bound(each, '<')]);
  return joined('OR', predicate.constants.map(around));
}

export function pushedConditions(
  vendor: Vendor,
  columns: readonly SourceColumn[],
  predicates: readonly Predicate[],
): Condition[] {
  const pushdown = new Pushdown(vendor, columns);
  return predicates.flatMap((predicate) => pushdown.translate(predicate, false) ?? []);
}
