/** Turns resolved expressions into DuckDB SQL of exactly their physical types. */
import { castOperand } from '../../functions/casts/cast-sql.js';
import { sessionCastMode } from '../../functions/casts/cast.js';
import type {
  AggregateClauses,
  AggregateDefinition,
  AggregateSqlCall,
  Call,
  DerivedDefinition,
  Operand,
  RowPosition,
  SqlCall,
} from '../../functions/definition.js';
import { kernelOf } from '../../functions/registry.js';
import { builderFor, resolveCall, withConstants } from '../../functions/resolve.js';
import {
  describeCall,
  lambdaVariable,
  literal,
  type CallNode,
  type CastNode,
} from '../../functions/nodes.js';
import type { Expression, GetField } from '../../plan/expression.js';
import type { DataType } from '../../types/data-type.js';
import type { Datum } from '../../types/datum.js';
import { asPhysical, sqlField } from '../physical-types.js';
import { aggregateSql } from './aggregate-sql.js';
import { callKernel, constantOperand } from './kernel-calls.js';
import { freshName, isCheap, isolate, mayFail, mentioningFreely, share } from './sharing.js';

export interface LoweringScope {
  /** Asked first about every node. It must answer for columns, subqueries, windows and UDFs. */
  override(expression: Expression): string | undefined;
  readonly rowPosition?: RowPosition;
}

/** Shared by all lowerings, since `override` may start another one inside a lambda's body. */
const variables = new Map<number, string>();

export function lowerExpression(expression: Expression, scope: LoweringScope): string {
  return lowerOperand(expression, scope).sql;
}

/**
 * For WHERE, ON and HAVING. There DuckDB itself skips the rows that an earlier operand of AND or OR
 * has decided, and must see the operands to plan joins and push filters down.
 */
export function lowerCondition(expression: Expression, scope: LoweringScope): string {
  const name = expression.kind === 'call' && expression.function.definition.name;
  if (name !== 'and' && name !== 'or') return lowerExpression(expression, scope);
  const operands: string[] = [];
  for (const pending = [expression]; pending.length > 0;) {
    const next = pending.pop()!;
    const known = scope.override(next);
    if (known === undefined && next.kind === 'call' && next.function.definition.name === name) {
      pending.push(next.args[1], next.args[0]);
    } else {
      operands.push(known ?? lowerCondition(next, scope));
    }
  }
  return `(${operands.join(` ${name.toUpperCase()} `)})`;
}

/** Like `lowerExpression`, and it tells the value if that is known without running a query. */
export function lowerOperand(expression: Expression, scope: LoweringScope): Operand {
  const { type } = expression;
  if (expression.kind === 'lambdaVariable') return { sql: variables.get(expression.id)!, type };
  const sql = scope.override(expression);
  if (sql !== undefined) return { sql, type };
  switch (expression.kind) {
    case 'literal':
      return constantOperand(expression.value, type);
    case 'named':
      return lowerOperand(expression.child, scope);
    case 'cast':
      return lowerCast(expression, scope);
    case 'field':
      return { sql: lowerField(expression, scope), type };
    case 'call':
      return lowerCall(expression, scope);
    default:
      throw new Error(`Nothing lowered a ${expression.kind} expression`);
  }
}

/** An aggregate or a window function, with the SQL of its clauses. */
export function lowerAggregate(
  expression: CallNode,
  clauses: AggregateClauses,
  scope: LoweringScope,
): string {
  const operands = lowerArguments(expression, scope);
  const call: AggregateSqlCall = {
    ...sqlCallOf(expression, operands, scope),
    clauses,
    lower: (part) => lowerOperand(part, scope),
    aggregate: (name, args, extra) => aggregateSql(name, args, clauses, extra),
  };
  const definition = expression.function.definition as AggregateDefinition;
  return asPhysical(
    definition.sql(
      operands.map((operand) => operand.sql),
      call,
    ),
    expression.type,
  );
}

function lowerCast({ child, type, mode, settings }: CastNode, scope: LoweringScope): Operand {
  const operand = lowerOperand(child, scope);
  const uncast = isCheap(operand.sql) ? operand : undefined;
  return { ...castOperand(operand, type, mode, settings), uncast };
}

function lowerField({ child, ordinal }: GetField, scope: LoweringScope): string {
  const sql = lowerExpression(child, scope);
  if (child.type.kind === 'struct') return sqlField(sql, ordinal);
  const element = freshName();
  return `list_transform(${sql}, lambda ${element}: ${sqlField(element, ordinal)})`;
}

function lowerArguments(expression: CallNode, scope: LoweringScope): Operand[] {
  const { constants } = describeCall(expression);
  return expression.args.map((argument, index) => {
    const constant = constants[index];
    if (constant !== undefined) return constantOperand(constant, argument.type);
    return argument.kind === 'lambda'
      ? { sql: 'NULL', type: argument.type }
      : lowerOperand(argument, scope);
  });
}

function lowerCall(expression: CallNode, scope: LoweringScope): Operand {
  const operands = lowerArguments(expression, scope);
  let constant: Datum | undefined;
  const sql = mentioningFreely(
    operands.map((operand) => operand.sql),
    (standIns) => {
      const mentionable = operands.map((operand, index) => ({
        ...operand,
        sql: standIns[index],
        mayFail: mayFail(operand.sql),
      }));
      const result = implement(expression, mentionable, scope);
      constant = result.constant;
      return result.sql;
    },
  );
  return { sql, type: expression.type, constant };
}

function implement(
  expression: CallNode,
  operands: readonly Operand[],
  scope: LoweringScope,
): Operand {
  const { type } = expression;
  const definition = expression.function.definition;
  const call = sqlCallOf(expression, operands, scope);
  if (definition.kind === 'derived') return expand(definition, expression, operands, scope);
  if (definition.kind !== 'scalar' && definition.kind !== 'generator') {
    throw new Error(`${definition.name} was lowered as a scalar function`);
  }
  const sql = definition.sql?.(
    operands.map((operand) => operand.sql),
    call,
  );
  if (sql !== undefined) return { sql: withExactType(sql, type), type };
  const { name, settings } = call;
  return callKernel(kernelOf(definition), operands, { name, settings, resultType: type });
}

/** A cast around a condition would hide it from DuckDB's join planning. */
function withExactType(sql: string, type: DataType): string {
  return type.kind === 'boolean' && sql !== 'NULL' ? `(${sql})` : asPhysical(sql, type);
}

/** Lowers the expression that `build` makes over stand-ins for SQL that is already lowered. */
function lowerOver(
  operands: readonly Operand[],
  rowPosition: RowPosition | undefined,
  build: (standIns: Expression[]) => Expression,
): Operand {
  const standIns = operands.map(({ type }) => lambdaVariable('operand', { type, nullable: true }));
  const ids = standIns.map((standIn) => standIn.id);
  const inner = { override: () => undefined, rowPosition };
  return withVariables(
    ids,
    operands.map((operand) => operand.sql),
    () => lowerOperand(build(standIns), inner),
  );
}

function withVariables<T>(ids: readonly number[], values: readonly string[], body: () => T): T {
  ids.forEach((id, index) => variables.set(id, values[index]));
  try {
    return body();
  } finally {
    ids.forEach((id) => variables.delete(id));
  }
}

function expand(
  definition: DerivedDefinition,
  expression: CallNode,
  operands: readonly Operand[],
  scope: LoweringScope,
): Operand {
  const call = describeCall(expression);
  const { settings } = call;
  const result = lowerOver(operands, scope.rowPosition, (standIns) => {
    // Types can depend on whether an argument is a literal, so each keeps the form that it had.
    const args = withConstants(expression.args, call).map((argument, index) =>
      call.constants[index] === undefined
        ? { ...standIns[index], nullable: argument.nullable }
        : argument,
    );
    return definition.expand(args, builderFor(call, { settings }));
  });
  return castOperand(result, expression.type, sessionCastMode(settings), settings);
}

function sqlCallOf(
  expression: CallNode,
  operands: readonly Operand[],
  scope: LoweringScope,
): SqlCall {
  const call: Call = {
    ...describeCall(expression),
    constants: operands.map((operand) => operand.constant),
  };
  const { name, settings } = call;
  return {
    ...call,
    operands,
    resultType: expression.type,
    rowPosition: scope.rowPosition,
    run: (kernel, args, resultType, options) =>
      callKernel(kernel, args, { name, settings, resultType, options }).sql,
    cast: (operand, type, mode = sessionCastMode(settings)) =>
      castOperand(operand, type, mode, settings).sql,
    invoke: (other, ...args) =>
      lowerOver(args, scope.rowPosition, (standIns) => {
        const given = args.map(({ constant, type }, index) =>
          constant === undefined ? standIns[index] : literal(constant, type),
        );
        return resolveCall(other, given, { settings });
      }),
    applyLambda(index, ...parameters) {
      const argument = expression.args[index];
      if (argument.kind !== 'lambda') return operands[index].sql;
      const ids = argument.parameters.map((parameter) => parameter.id);
      return withVariables(ids, parameters, () => lowerExpression(argument.body, scope));
    },
    lambdaArity(index) {
      const argument = expression.args[index];
      return argument.kind === 'lambda' ? argument.parameters.length : 0;
    },
    freshName,
    share,
    isolate,
  };
}
