import { analysisError } from '../../errors/spark-errors.js';
import { firstColumns, onOneRow } from '../../host/row-loop.js';
import type { Attribute } from '../../sql/plan/expression.js';
import type { UnresolvedExpression } from '../../sql/plan/unresolved-expression.js';
import type { GroupAggregate, UserFunction } from '../../sql/plan/user-code.js';
import { structType, type DataType } from '../../sql/types/data-type.js';
import { registerClass } from '../../values/class-registry.js';
import type { RuntimeType } from '../../values/runtime-type.js';
import { portableFunction } from '../../values/serialization/portable-function.js';
import { classNameOf } from '../../values/to-text.js';
import { attributeColumn, Column, expressionsOf, TypedColumn } from '../column.js';
import { codecOfDataType, isNullable, isRecord, typeOf } from '../encoders/codec.js';
import { encoderOf } from '../encoders/encode.js';
import { Encoder, readerOf, type Binding } from '../encoders/encoder.js';
import { Row } from '../row.js';
import { SparkSession } from '../spark-session.js';
import type { ScalaDataType } from '../types/scala-data-type.js';
import type { StructType } from '../types/struct-type.js';
import { castTarget, UserDefinedFunction } from './user-defined-function.js';

const JVM_PRIMITIVES: Readonly<Record<string, string>> = { 'java.lang.Integer': 'int' };

function simpleClassName(instance: object): string {
  return classNameOf(instance).split('.').at(-1)!;
}

/** The class of an encoder's values, as the names of typed aggregates show it. */
export function runtimeClassName({ codec }: Encoder): string {
  if (isNullable(codec)) return codec.className;
  return (
    JVM_PRIMITIVES[codec.className] ?? codec.className.slice('java.lang.'.length).toLowerCase()
  );
}

/** The binding's schema takes the types that the arguments turn out to have. */
function bound(input: Binding, types: readonly DataType[]): Binding {
  const fields = input.schema.fields.map((field, index) => ({ ...field, type: types[index] }));
  return { ...input, schema: structType(fields) };
}

const aggregating = portableFunction(
  'udf.aggregator',
  (aggregator: Aggregator, input: Binding) =>
    (types: readonly DataType[]): GroupAggregate => {
      const read = onOneRow(firstColumns(types.length), readerOf(bound(input, types)));
      const encode = encoderOf(aggregator.outputEncoder().codec);
      return (columns, rowCount) => {
        let buffer = aggregator.zero();
        for (let row = 0; row < rowCount; row++)
          buffer = aggregator.reduce(buffer, read(columns, row));
        // Spark, too, merges a group's partial result into a fresh zero.
        return encode(aggregator.finish(aggregator.merge(aggregator.zero(), buffer)));
      };
    },
);

/** `toColumn` makes a function that still lacks its input. */
const unboundAggregators = new WeakMap<UserFunction, Aggregator>();

const unbound = portableFunction('udf.unbound', () => () => {
  throw analysisError(
    'UNSUPPORTED_FEATURE.TYPED_AGGREGATOR',
    'An Aggregator column goes in select or agg.',
  );
});

function definitionOf(aggregator: Aggregator, input?: Binding): UserFunction {
  const { codec } = aggregator.outputEncoder();
  return {
    kind: 'aggregate',
    name: simpleClassName(aggregator),
    type: typeOf(codec),
    nullable: true,
    deterministic: true,
    implementation: { open: input ? aggregating(aggregator, input) : unbound() },
  };
}

export abstract class Aggregator {
  abstract zero(): unknown;
  abstract reduce(buffer: unknown, input: unknown): unknown;
  abstract merge(left: unknown, right: unknown): unknown;
  abstract finish(buffer: unknown): unknown;
  abstract outputEncoder(): Encoder;

  toColumn(): TypedColumn {
    const definition = definitionOf(this);
    unboundAggregators.set(definition, this);
    return new TypedColumn({ kind: 'userCall', function: definition }, this.outputEncoder());
  }
}

interface AggregatorInput {
  readonly binding: Binding;
  readonly plan: { readonly output: readonly Attribute[] };
}

function bindAggregator(
  aggregator: Aggregator,
  { binding, plan }: AggregatorInput,
): UnresolvedExpression {
  const args = expressionsOf(plan.output.map(attributeColumn));
  return { kind: 'userCall', function: definitionOf(aggregator, binding), args };
}

/** Gives each `Aggregator.toColumn` among the expressions the whole input rows to read. */
export function withAggregatorInput(
  expressions: readonly UnresolvedExpression[],
  input: AggregatorInput,
): UnresolvedExpression[] {
  const aggregatorOf = (node: UnresolvedExpression): Aggregator | undefined =>
    node.kind === 'userCall' ? unboundAggregators.get(node.function) : undefined;
  const bind = (node: UnresolvedExpression): UnresolvedExpression => {
    const aggregator = aggregatorOf(node);
    if (aggregator) return bindAggregator(aggregator, input);
    if (node.kind === 'call') return { ...node, args: node.args.map(bind) };
    return node.kind === 'alias' || node.kind === 'cast'
      ? { ...node, child: bind(node.child) }
      : node;
  };
  return expressions.map((node) => {
    const aggregator = aggregatorOf(node);
    if (!aggregator) return bind(node);
    const name = `${simpleClassName(aggregator).replace(/\$$/, '')}(${runtimeClassName(input.binding.encoder)})`;
    return { kind: 'alias', child: bind(node), names: [name] };
  });
}

export function udaf(aggregator: Aggregator, input: Encoder | RuntimeType): UserDefinedFunction {
  const encoder = input instanceof Encoder ? input : Encoder.of(input);
  const { codec, columns: schema } = encoder;
  const definition = definitionOf(aggregator, {
    encoder,
    schema,
    settings: SparkSession.active().settings,
  });
  const parameters = isRecord(codec) ? codec.fields.map((field) => field.codec) : [codec];
  const name = definition.name.toLowerCase();
  return new UserDefinedFunction({
    ...definition,
    name,
    parameterTypes: parameters.map(castTarget),
  });
}

class AggregationBuffer extends Row {
  update(index: number, value: unknown): void {
    this.get(index);
    this.values[index] = value;
  }
}

const updating = portableFunction(
  'udf.legacyAggregate',
  (udaf: LegacyAggregate, input: Binding) => (): GroupAggregate => {
    const read = onOneRow(firstColumns(input.schema.fields.length), readerOf(input));
    const encode = encoderOf(codecOfDataType(udaf.dataType().type));
    const schema = udaf.bufferSchema().type;
    const newBuffer = (): AggregationBuffer => {
      const buffer = new AggregationBuffer(
        schema.fields.map(() => null),
        schema,
      );
      udaf.initialize(buffer);
      return buffer;
    };
    return (columns, rowCount) => {
      const [partial, merged] = [newBuffer(), newBuffer()];
      for (let row = 0; row < rowCount; row++) udaf.update(partial, read(columns, row) as Row);
      udaf.merge(merged, partial);
      return encode(udaf.evaluate(merged));
    };
  },
);

/** `UserDefinedAggregateFunction`. */
export abstract class LegacyAggregate {
  abstract inputSchema(): StructType;
  abstract bufferSchema(): StructType;
  abstract dataType(): ScalaDataType;
  abstract deterministic(): boolean;
  abstract initialize(buffer: AggregationBuffer): void;
  abstract update(buffer: AggregationBuffer, input: Row): void;
  abstract merge(buffer: AggregationBuffer, other: Row): void;
  abstract evaluate(buffer: Row): unknown;

  apply(columns: Column[]): Column {
    return new Column({
      kind: 'userCall',
      function: legacyDefinition(this),
      args: expressionsOf(columns),
    });
  }

  distinct(columns: Column[]): Column {
    return new Column({
      kind: 'userCall',
      function: legacyDefinition(this),
      args: expressionsOf(columns),
      distinct: true,
    });
  }
}

export function legacyDefinition(udaf: LegacyAggregate): UserFunction {
  const schema = udaf.inputSchema().type;
  const input = {
    encoder: Encoder.ofRows(schema),
    schema,
    settings: SparkSession.active().settings,
  };
  return {
    kind: 'aggregate',
    name: simpleClassName(udaf).toLowerCase(),
    parameterTypes: schema.fields.map(({ type }) => type),
    type: udaf.dataType().type,
    nullable: true,
    deterministic: udaf.deterministic(),
    implementation: { open: updating(udaf, input) },
  };
}

const EXPRESSIONS = 'org.apache.spark.sql.expressions';

registerClass(`${EXPRESSIONS}.Aggregator`, Aggregator);
registerClass(`${EXPRESSIONS}.UserDefinedAggregateFunction`, LegacyAggregate);
registerClass(`${EXPRESSIONS}.MutableAggregationBuffer`, AggregationBuffer);
