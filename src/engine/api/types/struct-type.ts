import { schemaTree } from '../../../render/trees.js';
import { sparkError, SparkIllegalArgumentException } from '../../errors/spark-errors.js';
import { printOut } from '../../runtime/output.js';
import { parseDataType } from '../../sql/parser/parse.js';
import * as engine from '../../sql/types/data-type.js';
import { quoteIdentifier } from '../../sql/types/type-names.js';
import { ArrayBackedSeq, listOf, type ScalaIterable } from '../../values/collections/index.js';
import { mixIn } from '../../values/mix-in.js';
import { optionOf, type Option } from '../../values/option.js';
import { CaseClass } from '../../values/product.js';
import { fromDataType } from './data-types.js';
import { Metadata } from './metadata.js';
import { ScalaDataType } from './scala-data-type.js';
import { fieldDdl, fieldText, schemaNodes } from './type-text.js';

export class StructField extends CaseClass {
  constructor(
    readonly name: string,
    readonly dataType: ScalaDataType,
    readonly nullable = true,
    readonly metadata = new Metadata(),
  ) {
    super();
  }

  static of({ name, type, nullable, metadata }: engine.StructField): StructField {
    return new StructField(name, fromDataType(type), nullable, new Metadata(metadata));
  }

  get field(): engine.StructField {
    const field = engine.structField(this.name, this.dataType.type, this.nullable);
    return this.metadata.isEmpty() ? field : { ...field, metadata: this.metadata.entries };
  }

  productPrefix(): string {
    return 'StructField';
  }

  withComment(comment: string): StructField {
    const metadata = new Metadata({ ...this.metadata.entries, comment });
    return new StructField(this.name, this.dataType, this.nullable, metadata);
  }

  clearComment(): StructField {
    const entries = Object.entries(this.metadata.entries).filter(([key]) => key !== 'comment');
    const metadata = new Metadata(Object.fromEntries(entries));
    return new StructField(this.name, this.dataType, this.nullable, metadata);
  }

  getComment(): Option<unknown> {
    return optionOf(this.metadata.entries.comment);
  }

  toDDL(): string {
    return fieldDdl(this.field);
  }

  override toString(): string {
    return fieldText(this.field);
  }
}

export function fieldIndex({ fields }: engine.StructType, name: string): number {
  const index = fields.findLastIndex((field) => field.name === name);
  if (index >= 0) return index;
  const names = fields.map((field) => quoteIdentifier(field.name)).join(', ');
  const message = `There is no field ${quoteIdentifier(name)}. The fields are ${names}.`;
  throw sparkError(SparkIllegalArgumentException, 'FIELD_NOT_FOUND', message);
}

export function schemaText(schema: engine.StructType, maxDepth = Infinity): string {
  return schemaTree(schemaNodes(schema), maxDepth > 0 ? maxDepth : Infinity);
}

/** Both a data type and a sequence of its fields. */
class FieldSequence extends ArrayBackedSeq<StructField> {
  readonly type: engine.StructType;

  constructor(fields: Iterable<StructField> = []) {
    super([...fields]);
    this.type = engine.structType(this.items.map(({ field }) => field));
  }

  static of(type: engine.StructType): StructType {
    return new StructType(type.fields.map(StructField.of));
  }

  override buildAny<B>(elements: B[]): ScalaIterable<B> {
    return listOf(elements);
  }

  fields(): StructField[] {
    return [...this.items];
  }

  fieldNames(): string[] {
    return this.items.map(({ name }) => name);
  }

  fieldIndex(name: string): number {
    return fieldIndex(this.type, name);
  }

  named(name: string): StructField {
    return this.items[this.fieldIndex(name)];
  }

  subset(names: Iterable<string>): StructType {
    const indexes = new Set(Array.from(names, (name) => this.fieldIndex(name)));
    return new StructType(this.items.filter((_, index) => indexes.has(index)));
  }

  add(
    name: string | StructField,
    type?: ScalaDataType | string,
    nullable?: boolean,
    note?: Metadata | string,
  ): StructType {
    if (typeof name !== 'string') return new StructType([...this.items, name]);
    const dataType = typeof type === 'string' ? fromDataType(parseDataType(type)) : type!;
    const metadata = typeof note === 'string' ? new Metadata({ comment: note }) : note;
    return this.add(new StructField(name, dataType, nullable, metadata));
  }

  toDDL(): string {
    return this.type.fields.map(fieldDdl).join(',');
  }

  treeString(maxDepth?: number): string {
    return schemaText(this.type, maxDepth);
  }

  printTreeString(): void {
    printOut(`${this.treeString()}\n`);
  }
}
mixIn(FieldSequence, ScalaDataType);

export type StructType = FieldSequence & ScalaDataType<engine.StructType>;
export const StructType = FieldSequence as unknown as {
  new (fields?: Iterable<StructField>): StructType;
  of(type: engine.StructType): StructType;
};
