import { schemaOf } from '../../sql/plan/plan.js';
import type { Attribute } from '../../sql/plan/expression.js';
import type { UnresolvedExpression } from '../../sql/plan/unresolved-expression.js';
import { structType, type StructField, type StructType } from '../../sql/types/data-type.js';
import { registerClass } from '../../values/class-registry.js';
import {
  aliased,
  attributeColumn,
  call,
  callWith,
  Column,
  expressionsOf,
  lit,
  TypedColumn,
} from '../column.js';
import type { Dataset } from '../dataset.js';
import { select } from '../dataset/columns.js';
import { mapEachRow, mapRows } from '../dataset/lambdas.js';
import { dropDuplicates, sort, union } from '../dataset/rows.js';
import { Encoder, readerOf, type Binding } from '../encoders/encoder.js';
import { tupleEncoder } from '../encoders/encoders-object.js';
import { narrowedElements } from '../lambdas/narrowing.js';
import { functionOf, type Callable } from '../scala-values.js';
import { briefFields } from '../types/type-text.js';
import { runtimeClassName, withAggregatorInput } from '../udf/aggregators.js';
import * as mappers from './group-mappers.js';
import type { GroupFunction } from './group-mappers.js';

type GroupCallable = Callable<Parameters<GroupFunction>, unknown>;

/** The types whose datums a JavaScript Map tells apart as SQL does. */
const HASHED_KINDS = ['boolean', 'byte', 'short', 'int', 'long', 'string', 'date', 'timestamp'];

/** Names that cannot clash with the values' own. */
function hidden(fields: readonly StructField[]): StructField[] {
  return fields.map((field, index) => ({ ...field, name: `__key_${index}` }));
}

/** `KeyValueGroupedDataset`. The columns of `keyed` are the value's, then the key's. */
export class KeyValueGroups {
  constructor(
    private readonly keyed: Dataset,
    private readonly key: Binding,
    private readonly value: Binding,
  ) {}

  keyAs(encoder: Encoder): KeyValueGroups {
    const key = { ...this.key, encoder };
    readerOf(key);
    return new KeyValueGroups(this.keyed, key, this.value);
  }

  mapValues(f: Callable<[unknown], unknown>, encoder: Encoder): KeyValueGroups {
    const { key, value } = this;
    const schema = structType([...encoder.columns.fields, ...hidden(key.schema.fields)]);
    const open = mappers.mappingValues(key, value, functionOf(f), encoder);
    const keyed = mapRows(this.keyed, 'MapElements', schema, open);
    return new KeyValueGroups(keyed, key, { ...value, encoder, schema: encoder.columns });
  }

  keys(): Dataset {
    return dropDuplicates(select(this.keyed, this.namedKeys)).as(this.key.encoder);
  }

  flatMapSortedGroups(order: Column[], f: GroupCallable, output: Encoder): Dataset {
    return this.mapEachGroup(order, functionOf(f), functionOf(f), output);
  }

  flatMapGroups(f: GroupCallable, output: Encoder): Dataset {
    return this.flatMapSortedGroups([], f, output);
  }

  mapGroups(f: GroupCallable, output: Encoder): Dataset {
    return this.mapEachGroup([], functionOf(f), mappers.singleResult(functionOf(f)), output);
  }

  reduceGroups(f: Callable<[unknown, unknown], unknown>): Dataset {
    const output = tupleEncoder([this.key.encoder, this.value.encoder]);
    const [key, value] = output.columns.fields;
    const schema = structType([
      { ...key, name: 'key', nullable: key.nullable && !this.key.encoder.isRecord },
      { ...value, name: `ReduceAggregator(${runtimeClassName(this.value.encoder)})` },
    ]);
    const groups = this.combined(f);
    const reduce = mappers.reducing(functionOf(f));
    const open = mappers.mappingGroups(groups.key, groups.value, reduce, output);
    return mapRows(sort(groups.keyed, groups.keyColumns), 'MapGroups', schema, open).as(output);
  }

  agg(...columns: TypedColumn[]): Dataset {
    const { keyed, key, value, keyColumns } = this;
    const wholeKey = key.encoder.isRecord ? callWith('struct', this.namedKeys) : keyColumns[0];
    const input = { binding: value, plan: { output: this.valueAttributes } };
    const aggregates = withAggregatorInput(expressionsOf(columns), input);
    const expressions = [aliased(wholeKey, 'key').expression, ...aggregates];
    const result = keyed.untyped({
      kind: 'aggregate',
      input: keyed.relation,
      grouping: expressionsOf(keyColumns),
      expressions,
    });
    return result.as(tupleEncoder([key.encoder, ...columns.map(({ encoder }) => encoder)]));
  }

  count(): Dataset {
    return this.agg(new TypedColumn(call('count', 1).expression, Encoder.ofLeaf('scala.Long')));
  }

  cogroupSorted(
    other: KeyValueGroups,
    order: Column[],
    otherOrder: Column[],
    f: GroupCallable,
    output: Encoder,
  ): Dataset {
    const left = select(sort(this.keyed, order), this.valueStruct, lit(null), this.keyColumns);
    const right = select(
      sort(other.keyed, otherOrder),
      lit(null),
      other.valueStruct,
      other.keyColumns,
    );
    const both = union(left, right);
    const sorted = sort(both, both.plan.output.slice(2).map(attributeColumn));
    const open = mappers.cogrouping(this.key, [this.value, other.value], functionOf(f), output);
    return mapRows(sorted, 'CoGroup', output.columns, open).as(output);
  }

  cogroup(other: KeyValueGroups, f: GroupCallable, output: Encoder): Dataset {
    return this.cogroupSorted(other, [], [], f, output);
  }

  toString(): string {
    const [key, value] = [this.key, this.value].map(({ encoder }) =>
      briefFields(encoder.columns.fields, (count) => `${count} more field(s)`),
    );
    return `KeyValueGroupedDataset: [key: [${key}], value: [${value}]]`;
  }

  /** `lambda` is the user's own function, which `f` calls. */
  private mapEachGroup(
    order: Column[],
    lambda: object,
    f: GroupFunction,
    output: Encoder,
  ): Dataset {
    const sorted = sort(this.keyed, this.keyColumns, order);
    const [rows, value] = narrowedElements(sorted, this.value, lambda, 1);
    const open = mappers.mappingGroups(this.key, value, f, output);
    return mapRows(rows, 'MapGroups', output.columns, open).as(output);
  }

  /** The same groups, of values that are reduced in part. */
  private combined(f: Callable<[unknown, unknown], unknown>): KeyValueGroups {
    const { key, value } = this;
    const { fields } = key.schema;
    if (fields.length !== 1 || !HASHED_KINDS.includes(fields[0].type.kind)) return this;
    const { columns } = value.encoder;
    const schema = structType([...columns.fields, ...hidden(fields)]);
    const keyed = mapRows(
      this.keyed,
      'PartialReduce',
      schema,
      mappers.combining(value, functionOf(f)),
    );
    return new KeyValueGroups(keyed, key, { ...value, schema: columns });
  }

  private get valueAttributes(): readonly Attribute[] {
    return this.keyed.plan.output.slice(0, this.value.schema.fields.length);
  }

  private get valueStruct(): Column {
    return callWith('struct', this.valueAttributes.map(attributeColumn));
  }

  private get keyColumns(): Column[] {
    return this.keyed.plan.output.slice(this.value.schema.fields.length).map(attributeColumn);
  }

  private get namedKeys(): Column[] {
    return this.keyColumns.map((column, index) =>
      aliased(column, this.key.schema.fields[index].name),
    );
  }
}
registerClass('org.apache.spark.sql.KeyValueGroupedDataset', KeyValueGroups);

function groupsOf(
  dataset: Dataset,
  keyed: Dataset,
  encoder: Encoder,
  schema: StructType,
): KeyValueGroups {
  const value = dataset.binding;
  return new KeyValueGroups(keyed, { ...value, encoder, schema }, value).keyAs(encoder);
}

export function groupByKey(
  dataset: Dataset,
  f: Callable<[unknown], unknown>,
  encoder: Encoder,
): KeyValueGroups {
  const schema = structType([...dataset.schema.fields, ...hidden(encoder.columns.fields)]);
  const keyed = mapEachRow(dataset, 'AppendColumns', schema, {
    kind: 'append',
    input: dataset.binding,
    lambda: functionOf(f),
    output: encoder,
  });
  return groupsOf(dataset, keyed, encoder, encoder.columns);
}

export function groupByColumns(
  dataset: Dataset,
  keys: readonly UnresolvedExpression[],
  encoder: Encoder,
): KeyValueGroups {
  const columns = keys.map((key) => new Column(key));
  const schema = schemaOf(select(dataset, columns).plan);
  const added = hidden(schema.fields).map(({ name }, index) => aliased(columns[index], name));
  return groupsOf(dataset, select(dataset, '*', added), encoder, schema);
}
