/** Turns a pure lambda into Spark SQL that gives the same value wherever its guard holds. */
import { printErr } from '../../runtime/output.js';
import { NULL } from '../../sql/types/data-type.js';
import { sameType } from '../../sql/types/type-relations.js';
import { unboxDouble } from '../../values/boxes.js';
import { lambdaExpressionOf, type LambdaExpression } from '../../values/lambda-expression.js';
import { None } from '../../values/option.js';
import { NONE, translateCall } from './calls.js';
import { Guard, type Target } from './guard.js';
import { arithmetic, compare, convert, negate, numberOf } from './numbers.js';
import {
  constant,
  double,
  FALSE,
  giveUp,
  scalarOf,
  sql,
  SQL_TYPES,
  TRUE,
  truth,
  Untranslatable,
  type Scalar,
  type Sql,
  type SqlValue,
} from './sql-values.js';
import { concatenate, textConstant, textOf } from './strings.js';

type Node<Kind> = Extract<LambdaExpression, { kind: Kind }>;

export interface Translation {
  readonly columns: readonly Sql[];
  /** `TRUE` itself if the columns are right for every row. */
  readonly guard: Sql;
}

/** A value is written out wherever it is used, so the SQL can outgrow the lambda many times over. */
const MOST_NODES = 1500;

function constantOf({ value, type }: Node<'constant'>): SqlValue {
  const sqlType = SQL_TYPES[type];
  if (value === None) return NONE;
  if (value === null) return constant(null, sqlType ?? NULL);
  if (!sqlType) return { kind: 'constant', value };
  if (typeof value === 'string') return textConstant(value);
  if (sqlType.kind === 'double') return double(unboxDouble(value));
  return constant(value as number | bigint | boolean, sqlType);
}

function chooseScalar(test: Scalar, first: Scalar, second: Scalar): Scalar {
  const typed = [first, second].filter(({ type }) => type.kind !== 'null');
  if (typed.length === 2 && !sameType(first.type, second.type)) return giveUp();
  const { type } = typed[0] ?? first;
  const nullable = first.nullable || second.nullable;
  return { kind: 'scalar', sql: sql('when', test, first, second), type, nullable };
}

function choose(test: Scalar, first: SqlValue, second: SqlValue): SqlValue {
  if (first.kind === 'option' && second.kind === 'option') {
    return { kind: 'option', inner: chooseScalar(test, first.inner, second.inner) };
  }
  if (first.kind === 'record' && second.kind === 'record' && !first.whole && !second.whole) {
    return { ...first, field: (index) => choose(test, first.field(index), second.field(index)) };
  }
  return chooseScalar(test, scalarOf(first), scalarOf(second));
}

function equality(left: SqlValue, right: SqlValue, guard: Guard): Scalar {
  const [first, second] = [scalarOf(left), scalarOf(right)];
  if (second.type.kind === 'null') return truth(sql('isnull', first));
  scalarOf(first, 'boolean', 'int', 'long', 'double', 'string');
  scalarOf(second, first.type.kind);
  return compare(first.nullable || second.nullable ? '<=>' : '=', first, second, guard);
}

class Translator {
  private readonly named = new Map<LambdaExpression, SqlValue>();

  constructor(private readonly parameters: readonly SqlValue[]) {}

  translate(node: LambdaExpression, guard: Guard): SqlValue {
    const known = this.named.get(node);
    if (known) return known;
    const each = (operands: readonly LambdaExpression[]): SqlValue[] =>
      operands.map((operand) => this.translate(operand, guard));
    switch (node.kind) {
      case 'parameter':
        return this.parameters[node.index];
      case 'constant':
        return constantOf(node);
      case 'field':
        return this.field(node, guard);
      case 'operator':
        return this.operator(node, guard);
      case 'convert': {
        const value = numberOf(this.translate(node.value, guard), guard);
        return convert(value, SQL_TYPES[node.type] ?? giveUp(), guard);
      }
      case 'concat':
        return concatenate(each(node.parts).map(textOf));
      case 'if':
        return this.branches(node.condition, node.whenTrue, node.whenFalse, guard);
      case 'call':
        return translateCall(node, each(node.operands), guard);
      case 'construct':
        return this.construct(node, each(node.fields), guard);
      case 'let':
        this.named.set(node.value, this.translate(node.value, guard));
        return this.translate(node.body, guard);
    }
  }

  private field({ of, name, type }: Node<'field'>, guard: Guard): SqlValue {
    const record = this.translate(of, guard);
    if (record.kind !== 'record' || !record.names.includes(name)) return giveUp();
    if (record.whole) guard.nonNull(record.whole);
    const value = record.field(record.names.indexOf(name));
    const isPrimitive = value.kind === 'scalar' && /^scala\.\w+$/.test(type) && type in SQL_TYPES;
    return isPrimitive ? guard.nonNull(value) : value;
  }

  private construct({ type }: Node<'construct'>, fields: SqlValue[], guard: Guard): SqlValue {
    if (type === 'scala.Some') return { kind: 'option', inner: guard.nonNull(scalarOf(fields[0])) };
    const isTuple = type.startsWith('scala.Tuple');
    const names = fields.map((_, index) => (isTuple ? `_${index + 1}` : ''));
    return { kind: 'record', names, field: (index) => fields[index] };
  }

  private branches(
    condition: LambdaExpression,
    whenTrue: LambdaExpression | Sql,
    whenFalse: LambdaExpression | Sql,
    guard: Guard,
  ): SqlValue {
    const test = guard.nonNull(scalarOf(this.translate(condition, guard), 'boolean'));
    const guards = [guard.branch(), guard.branch()];
    const [first, second] = [whenTrue, whenFalse].map((branch, index) =>
      branch === TRUE || branch === FALSE
        ? truth(branch)
        : this.translate(branch as LambdaExpression, guards[index]),
    );
    const needs = guards.map((each) => each.sql);
    if (needs.some((need) => need !== TRUE)) guard.require(sql('when', test, ...needs));
    return choose(test, first, second);
  }

  private operator({ operator, operands }: Node<'operator'>, guard: Guard): SqlValue {
    if (operator === '&&') return this.branches(operands[0], operands[1], FALSE, guard);
    if (operator === '||') return this.branches(operands[0], TRUE, operands[1], guard);
    const [left, right] = operands.map((operand) => this.translate(operand, guard));
    switch (operator) {
      case '==':
        return equality(left, right, guard);
      case '!=':
        return truth(sql('not', equality(left, right, guard)));
      case 'unary_!':
        return truth(sql('not', guard.nonNull(scalarOf(left, 'boolean'))));
      case 'unary_-':
        return negate(numberOf(left, guard), guard);
      default: {
        const operation = /^[<>]=?$/.test(operator) ? compare : arithmetic;
        return operation(operator, numberOf(left, guard), numberOf(right, guard), guard);
      }
    }
  }
}

function sizeOf(node: Sql, sizes: Map<Sql, number>): number {
  const children = node.kind === 'call' ? node.args : 'child' in node ? [node.child] : [];
  const size = sizes.get(node) ?? children.reduce((sum, child) => sum + sizeOf(child, sizes), 1);
  sizes.set(node, size);
  return size;
}

function untranslated(): undefined {
  if (process.env.SPARKLET_DEBUG === 'sql') printErr('-- A lambda has no SQL form.\n');
  return undefined;
}

/** Undefined where the lambda, its parameters or its result have no exact form in SQL. */
export function translateLambda(
  lambda: object,
  target: Target,
  parameters: (guard: Guard) => readonly SqlValue[],
  columnsOf: (result: SqlValue, guard: Guard) => readonly Sql[],
): Translation | undefined {
  const body = lambdaExpressionOf(lambda);
  if (!body) return untranslated();
  const guard = new Guard(target);
  try {
    const columns = columnsOf(new Translator(parameters(guard)).translate(body, guard), guard);
    const isHuge = sizeOf(sql('array', guard.sql, ...columns), new Map()) > MOST_NODES;
    return isHuge ? untranslated() : { columns, guard: guard.sql };
  } catch (error) {
    if (error instanceof Untranslatable) return untranslated();
    throw error;
  }
}

/** For real Spark, where the lambda itself cannot take over from a guard that fails. */
export function orFailure(value: Sql, { guard }: Translation): Sql {
  const message =
    'A Scala function met a null, an overflow, a zero divisor or the like, which its SQL form cannot handle.';
  return guard === TRUE
    ? value
    : sql('when', guard, value, sql('raise_error', textConstant(message)));
}
