import { builtinCall } from '../sql/parser/expressions/nodes.js';
import type { Attribute } from '../sql/plan/expression.js';
import { parseColumnName } from '../sql/plan/name-parts.js';
import type {
  UnresolvedExpression,
  UnresolvedSortOrder,
} from '../sql/plan/unresolved-expression.js';
import { registerClass } from '../values/class-registry.js';
import { stringHash } from '../values/hashing.js';
import { classNameOf } from '../values/to-text.js';
import { columnText, printedText } from './column-text.js';
import type { Encoder } from './encoders/encoder.js';
import { literalOf } from './literals.js';
import { flatten, nameOf, type ScalaSymbol } from './scala-values.js';

function expressionNamed(name: string): UnresolvedExpression {
  if (name === '*') return { kind: 'star' };
  if (name.endsWith('.*')) return { kind: 'star', target: parseColumnName(name.slice(0, -2)) };
  return { kind: 'column', name: parseColumnName(name) };
}

/** `org.apache.spark.sql.Column`. The methods that users call are in `column-methods.ts`. */
export class Column {
  readonly expression: UnresolvedExpression;

  constructor(source: UnresolvedExpression | string) {
    this.expression = typeof source === 'string' ? expressionNamed(source) : source;
  }

  equals(other: unknown): boolean {
    return other instanceof Column && columnText(other.expression) === columnText(this.expression);
  }

  hashCode(): number {
    return stringHash(columnText(this.expression));
  }

  toString(): string {
    return printedText(this.expression);
  }
}

export class ColumnName extends Column {}

export class TypedColumn extends Column {
  constructor(
    expression: UnresolvedExpression,
    readonly encoder: Encoder,
  ) {
    super(expression);
  }
}

registerClass('org.apache.spark.sql.Column', Column);
registerClass('org.apache.spark.sql.ColumnName', ColumnName);
registerClass('org.apache.spark.sql.TypedColumn', TypedColumn);

/** A Column as it is, a Symbol as the column of its name, and any other value as a literal. */
export function lit(value: unknown): Column {
  if (value instanceof Column) return value;
  const isSymbol =
    typeof value === 'object' && value !== null && classNameOf(value) === 'scala.Symbol';
  return isSymbol ? new ColumnName(nameOf(value as ScalaSymbol)) : new Column(literalOf(value));
}

/** Calls a built-in function. Arguments that are not Columns are literals. */
export function call(name: string, ...args: unknown[]): Column {
  return callWith(name, args);
}

export function callWith(name: string, args: readonly unknown[]): Column {
  return new Column(
    builtinCall(
      name,
      args.map((arg) => lit(arg).expression),
    ),
  );
}

export function columnOf(column: Column | string): Column {
  return typeof column === 'string' ? new Column(column) : column;
}

/** The expressions of overloads that take Columns or names, one by one or in collections. */
export function expressionsOf(args: readonly unknown[]): UnresolvedExpression[] {
  return flatten<Column | string>(args).map((column) => columnOf(column).expression);
}

export function attributeColumn(attribute: Attribute): Column {
  return new Column({ kind: 'resolved', expression: attribute });
}

export function aliased(column: Column, name: string): Column {
  const { expression } = column;
  const child = expression.kind === 'alias' && !expression.metadata ? expression.child : expression;
  return new Column({ kind: 'alias', child, names: [name] });
}

export function sortOrderOf(child: UnresolvedExpression): UnresolvedSortOrder {
  return child.kind === 'sortOrder'
    ? child
    : { kind: 'sortOrder', child, ascending: true, nullsFirst: true };
}
