/** A scan's filters, as far as they compare plain columns with constants. */
import { holdsExactly } from '../sql/functions/coercion/decimal-types.js';
import { knownConstant } from '../sql/functions/foldable.js';
import type { Expression } from '../sql/plan/expression.js';
import type { ScanFilter } from '../sql/plan/row-source.js';
import type { DataType, IntegralKind } from '../sql/types/data-type.js';
import type { Datum } from '../sql/types/datum.js';

export type Comparison = '=' | '<' | '<=' | '>' | '>=';

export interface Constant {
  readonly type: DataType;
  readonly value: Datum;
}

/** `in` stands for equality too. No constant is NULL. */
export type Predicate =
  | { readonly kind: 'and' | 'or'; readonly parts: readonly Predicate[] }
  | { readonly kind: 'not'; readonly part: Predicate }
  | { readonly kind: 'isNull'; readonly column: number }
  | { readonly kind: 'in'; readonly column: number; readonly constants: readonly Constant[] }
  | {
      readonly kind: 'compare';
      readonly column: number;
      readonly operator: Exclude<Comparison, '='>;
      readonly constant: Constant;
    }
  | { readonly kind: 'unknown' };

const UNKNOWN: Predicate = { kind: 'unknown' };
const MIRRORED = { '=': '=', '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const;
const INTEGRALS: readonly string[] = ['byte', 'short', 'int', 'long'] satisfies IntegralKind[];

function keepsEveryValue(from: DataType, to: DataType): boolean {
  if (to.kind === 'decimal') return holdsExactly(to, from);
  return (
    INTEGRALS.includes(from.kind) && INTEGRALS.indexOf(from.kind) <= INTEGRALS.indexOf(to.kind)
  );
}

function constantOf(expression: Expression): Constant | undefined {
  const value = knownConstant(expression) ?? null;
  return value === null ? undefined : { type: expression.type, value };
}

class PredicateReader {
  constructor(private readonly filter: ScanFilter) {}

  read(expression: Expression): Predicate {
    if (expression.kind === 'named') return this.read(expression.child);
    if (expression.kind !== 'call') return UNKNOWN;
    const { name } = expression.function.definition;
    const [first, second, third] = expression.args;
    const column = first && this.columnOf(first);
    switch (name) {
      case 'and':
      case 'or':
        return { kind: name, parts: expression.args.map((part) => this.read(part)) };
      case 'not':
        return { kind: 'not', part: this.read(first) };
      case 'isnull':
        return column === undefined ? UNKNOWN : { kind: 'isNull', column };
      case 'isnotnull':
        return column === undefined ? UNKNOWN : { kind: 'not', part: { kind: 'isNull', column } };
      case '!=':
        return { kind: 'not', part: this.compare('=', first, second) };
      case 'between': {
        const parts = [this.compare('>=', first, second), this.compare('<=', first, third)];
        return { kind: 'and', parts };
      }
      case 'in': {
        const constants = expression.args.slice(1).map(constantOf);
        const isKnown =
          column !== undefined && constants.length > 0 && !constants.includes(undefined);
        return isKnown ? { kind: 'in', column, constants: constants as Constant[] } : UNKNOWN;
      }
      default:
        return name in MIRRORED ? this.compare(name as Comparison, first, second) : UNKNOWN;
    }
  }

  private compare(operator: Comparison, left: Expression, right: Expression): Predicate {
    const [column, constant] = [this.columnOf(left), constantOf(right)];
    if (column === undefined) {
      const isMirrored = this.columnOf(right) !== undefined;
      return isMirrored ? this.compare(MIRRORED[operator], right, left) : UNKNOWN;
    }
    if (!constant) return UNKNOWN;
    if (operator === '=') return { kind: 'in', column, constants: [constant] };
    return { kind: 'compare', column, operator, constant };
  }

  private columnOf(expression: Expression): number | undefined {
    if (expression.kind === 'attribute') return this.filter.columnOf(expression.id);
    const isWidening =
      expression.kind === 'cast' && keepsEveryValue(expression.child.type, expression.type);
    return isWidening ? this.columnOf(expression.child) : undefined;
  }
}

function conjuncts(predicate: Predicate): Predicate[] {
  return predicate.kind === 'and' ? predicate.parts.flatMap(conjuncts) : [predicate];
}

/** Conditions that all hold for each row that the query keeps. */
export function predicatesOf(filters: readonly ScanFilter[] = []): Predicate[] {
  return filters.flatMap((filter) => conjuncts(new PredicateReader(filter).read(filter.condition)));
}
