import { analysisError } from '../../errors/spark-errors.js';
import { firstColumns, onEachRow } from '../../host/row-loop.js';
import { specialised } from '../../runtime/specialised.js';
import type { SqlSettings } from '../../sql/functions/settings.js';
import { analyzeExpression } from '../../sql/analyzer/analyze.js';
import type { Expression, UserCall } from '../../sql/plan/expression.js';
import { isVolatileNode } from '../../sql/plan/expression-traits.js';
import type { Plan } from '../../sql/plan/plan.js';
import { findIn, referencesOf } from '../../sql/plan/traversal.js';
import type { UserFunction } from '../../sql/plan/user-code.js';
import type { DataType } from '../../sql/types/data-type.js';
import type { Datum, DatumRow } from '../../sql/types/datum.js';
import { isComplex } from '../../sql/types/type-relations.js';
import { registerClass } from '../../values/class-registry.js';
import type { RuntimeType } from '../../values/runtime-type.js';
import { portableFunction } from '../../values/serialization/portable-function.js';
import { Column, expressionsOf } from '../column.js';
import { codecOfDataType, isNullable, typeOf, type Codec } from '../encoders/codec.js';
import { decoderOf, type Decode } from '../encoders/decode.js';
import { encoderOf } from '../encoders/encode.js';
import { codecOf } from '../encoders/reflection.js';
import { inlineUdf, type ScalaUdf } from '../lambdas/inline-udf.js';
import type { Sql } from '../lambdas/sql-values.js';
import { functionOf, type Callable } from '../scala-values.js';
import { SparkSession } from '../spark-session.js';
import type { ScalaDataType } from '../types/scala-data-type.js';
import { constructorText } from '../types/type-text.js';

/** Left out for a parameter with no encoder, such as a Row, which takes its argument's own type. */
export type ParameterCodecs = readonly (Codec | undefined)[];

export class UserDefinedFunction {
  constructor(readonly definition: UserFunction) {}

  apply(columns: Column[]): Column {
    return new Column({
      kind: 'userCall',
      function: this.definition,
      args: expressionsOf(columns),
    });
  }

  name(): string {
    return this.definition.name;
  }

  nullable(): boolean {
    return this.definition.nullable;
  }

  deterministic(): boolean {
    return this.definition.deterministic;
  }

  withName(name: string): UserDefinedFunction {
    return new UserDefinedFunction({ ...this.definition, name });
  }

  asNonNullable(): UserDefinedFunction {
    return new UserDefinedFunction({ ...this.definition, nullable: false });
  }

  asNondeterministic(): UserDefinedFunction {
    return new UserDefinedFunction({ ...this.definition, deterministic: false });
  }

  toString(): string {
    const { kind, name, type } = this.definition;
    return `${kind === 'scalar' ? 'SparkUserDefinedFunction' : 'UserDefinedAggregator'}(${name},${constructorText(type)})`;
  }
}
registerClass('org.apache.spark.sql.expressions.UserDefinedFunction', UserDefinedFunction);

export function argumentDecoders(
  codecs: ParameterCodecs,
  types: readonly DataType[],
  settings: SqlSettings,
): Decode[] {
  return types.map((type, index) =>
    decoderOf(codecs[index] ?? codecOfDataType(type), type, { settings, anyCast: true }),
  );
}

/** The analyzer casts simple arguments. The others bind by name, or keep their own precision. */
export function castTarget(codec: Codec | undefined): DataType | null {
  const type = codec && typeOf(codec);
  return type && !isComplex(type) && type.kind !== 'decimal' ? type : null;
}

const opening = portableFunction(
  'udf.scalar',
  (
    f: (...args: unknown[]) => unknown,
    parameters: ParameterCodecs,
    result: Codec,
    settings: SqlSettings,
  ) =>
    (types: readonly DataType[]) => {
      const decoders = argumentDecoders(parameters, types, settings);
      const columns = firstColumns(types.length);
      const primitives = columns.filter((at) => parameters[at] && !isNullable(parameters[at]));
      const lacksPrimitive = primitives.map((at) => `row[${at}] === null`).join('||') || 'false';
      const args = columns.map((at) => `decoders[${at}](row[${at}])`).join();
      const source = `(row) => ${lacksPrimitive} ? null : encode(f(${args}))`;
      const bindings = { f, decoders, encode: encoderOf(result) };
      return onEachRow(columns, specialised<(row: DatumRow) => Datum>(source, bindings));
    },
);

function mustRunOnce(node: Expression): boolean {
  return ['userCall', 'subquery', 'outer'].includes(node.kind) || isVolatileNode(node);
}

function inlined(udf: ScalaUdf, call: UserCall): Expression | undefined {
  if (call.args.some((arg) => findIn(arg, mustRunOnce))) return undefined;
  const resolved = (expression: Expression): Sql => ({ kind: 'resolved', expression });
  const fallback = resolved({ ...call, function: { ...call.function, inline: undefined } });
  const expression = inlineUdf(
    udf,
    call.args.map(resolved),
    call.args.map(({ type }) => type),
    fallback,
  );
  const input: Plan = { kind: 'local', rows: [], output: referencesOf(call.args) };
  return expression && analyzeExpression(expression, SparkSession.active().state, input);
}

function remoteExpression(udf: ScalaUdf, args: readonly Sql[]): Sql | undefined {
  const types = udf.parameters.flatMap((codec) => (codec ? [typeOf(codec)] : []));
  if (types.length !== args.length) return undefined;
  const converted = args.map((child, index): Sql => {
    const type = castTarget(udf.parameters[index]);
    return type ? { kind: 'cast', child, type } : child;
  });
  return inlineUdf(udf, converted, types);
}

function scalarFunction(
  f: Callable<unknown[], unknown>,
  result: Codec,
  parameters?: ParameterCodecs,
): UserDefinedFunction {
  const { settings } = SparkSession.active();
  const udf = { lambda: f, parameters: parameters ?? [], result };
  return new UserDefinedFunction({
    kind: 'scalar',
    name: 'UDF',
    parameterTypes: parameters?.map(castTarget),
    primitiveParameters: parameters?.map((codec) => !!codec && !isNullable(codec)),
    type: typeOf(result),
    nullable: isNullable(result),
    deterministic: true,
    implementation: { open: opening(functionOf(f), udf.parameters, result, settings) },
    inline: parameters && ((call) => inlined(udf, call)),
    asRemoteExpression: parameters && ((args) => remoteExpression(udf, args)),
  });
}

const UNTYPED = /^(scala\.Any(Ref|Val)?|java\.lang\.Object|org\.apache\.spark\.sql\.Row)$/;

function isUntyped({ name, args }: RuntimeType): boolean {
  return UNTYPED.test(name) || args.some(isUntyped);
}

export function typedUdf(
  f: Callable<unknown[], unknown>,
  result: RuntimeType,
  ...parameters: RuntimeType[]
): UserDefinedFunction {
  const codecs = parameters.map((type) => (isUntyped(type) ? undefined : codecOf(type)));
  return scalarFunction(f, codecOf(result), codecs);
}

/** One of the Java interfaces UDF0 to UDF22, with the type of its result. */
export function javaUdf(
  f: Callable<unknown[], unknown>,
  result: ScalaDataType,
): UserDefinedFunction {
  return scalarFunction(f, codecOfDataType(result.type));
}

export function untypedUdf(
  f: Callable<unknown[], unknown>,
  result: ScalaDataType,
): UserDefinedFunction {
  if (SparkSession.active().state.conf.getBoolean('spark.sql.legacy.allowUntypedScalaUDF'))
    return javaUdf(f, result);
  throw analysisError(
    'UNTYPED_SCALA_UDF',
    'Leave the result type out of udf(…), or use a Java UDF interface.',
  );
}
