/** Leaves out of a lambda's input the fields that it does not read. */
import * as types from '../../sql/types/data-type.js';
import { elementFieldsReadBy } from '../../values/lambda-expression.js';
import { attributeColumn, lit, type Column } from '../column.js';
import type { Dataset } from '../dataset.js';
import { select } from '../dataset/columns.js';
import { isNullable, isRecord, type Codec } from '../encoders/codec.js';
import { Encoder, type Binding } from '../encoders/encoder.js';
import { fieldPositions } from './columns.js';

const UNREAD: Codec = { kind: 'leaf', className: 'scala.Null', type: types.NULL };

/** The columns whose NULL would stop the input from being decoded at all. */
export function requiredPositions({ encoder: { codec }, schema: { fields } }: Binding): number[] {
  if (!isRecord(codec)) return !isNullable(codec) && fields[0].nullable ? [0] : [];
  return fieldPositions(codec, fields).filter(
    (position, index) => fields[position].nullable && !isNullable(codec.fields[index].codec),
  );
}

/** The input with only the fields of these `names`, and those at the positions `alsoRead`. */
export function narrowed(
  input: Binding,
  names: ReadonlySet<string> | undefined,
  alsoRead: readonly number[],
): [Binding, number[]] {
  const { codec } = input.encoder;
  const { fields } = input.schema;
  if (!names || (codec.kind !== 'caseClass' && codec.kind !== 'tuple'))
    return [input, fields.map((_, index) => index)];
  const all = fieldPositions(codec, fields);
  const read = all.filter(
    (at, index) => names.has(codec.fields[index].name) || alsoRead.includes(at),
  );
  const encoder = new Encoder({
    ...codec,
    fields: codec.fields.map((field, index) =>
      read.includes(all[index]) ? field : { ...field, codec: UNREAD },
    ),
  });
  const schema = types.structType(
    fields.map((field, at) => (read.includes(at) ? field : { ...field, type: types.NULL })),
  );
  return [{ ...input, encoder, schema }, read];
}

/** For a lambda whose parameter at `index` iterates over `input`, the rows' first columns. */
export function narrowedElements(
  rows: Dataset,
  input: Binding,
  lambda: object,
  index: number,
): [Dataset, Binding] {
  const names = elementFieldsReadBy(lambda, index);
  const [binding, read] = narrowed(input, names, requiredPositions(input));
  const width = input.schema.fields.length;
  if (read.length === width) return [rows, input];
  const columns = rows.plan.output.map((attribute, at): Column =>
    at >= width || read.includes(at) ? attributeColumn(attribute) : lit(null),
  );
  return [select(rows, columns), binding];
}
