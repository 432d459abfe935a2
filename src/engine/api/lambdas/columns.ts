/** Encoders, as SQL: from columns to the values that a lambda takes, and from its result back. */
import { textLiteral } from '../../sql/parser/expressions/nodes.js';
import type { DataType, StructField } from '../../sql/types/data-type.js';
import { isIntegral, sameType } from '../../sql/types/type-relations.js';
import { isRecord, typeOf, type Codec, type RecordCodec } from '../encoders/codec.js';
import { SERIALIZED } from '../encoders/leaves.js';
import type { Guard } from './guard.js';
import {
  castTo,
  giveUp,
  scalarOf,
  sql,
  type RecordValue,
  type Scalar,
  type Sql,
  type SqlValue,
} from './sql-values.js';

export interface InputColumn extends StructField {
  readonly sql: Sql;
}

/** The position of the column that each field of a record reads. */
export function fieldPositions(codec: RecordCodec, columns: readonly StructField[]): number[] {
  if (codec.kind === 'tuple' || codec.kind === 'row') return codec.fields.map((_, index) => index);
  return codec.fields.map(({ name }) => {
    const exact = columns.findIndex((column) => column.name === name);
    const lowerCase = name.toLowerCase();
    return exact >= 0 ? exact : columns.findIndex((each) => each.name.toLowerCase() === lowerCase);
  });
}

export function recordOf(codec: RecordCodec, columns: readonly InputColumn[]): RecordValue {
  const positions = fieldPositions(codec, columns);
  const fields: SqlValue[] = [];
  return {
    kind: 'record',
    names: codec.fields.map(({ name }) => name),
    field: (index) =>
      (fields[index] ??= valueOf(codec.fields[index].codec, columns[positions[index]] ?? giveUp())),
  };
}

function widens(from: DataType, to: DataType): boolean {
  return isIntegral(from) && ['int', 'long', 'double'].includes(to.kind);
}

export function valueOf(codec: Codec, column: InputColumn): SqlValue {
  const { type, nullable } = column;
  const whole: Scalar = { kind: 'scalar', sql: column.sql, type, nullable };
  if (codec.kind === 'option')
    return { kind: 'option', inner: scalarOf(valueOf(codec.inner, column)) };
  if (isRecord(codec) && type.kind === 'struct') {
    const columns = type.fields.map((field): InputColumn => {
      const extraction = textLiteral(field.name);
      return { ...field, sql: { kind: 'extract', child: column.sql, extraction } };
    });
    return { ...recordOf(codec, columns), whole };
  }
  if (codec.kind !== 'leaf' || codec.enumeration || codec.wrapper || codec.className === SERIALIZED)
    return giveUp();
  if (sameType(type, codec.type)) return whole;
  if (!widens(type, codec.type)) return giveUp();
  return { ...whole, sql: castTo(codec.type, whole), type: codec.type };
}

export function columnsOf(value: SqlValue, codec: RecordCodec, guard: Guard): Sql[] {
  if (value.kind !== 'record' || value.names.length !== codec.fields.length) return giveUp();
  if (value.whole) guard.nonNull(value.whole);
  return codec.fields.map((field, index) => columnOf(value.field(index), field.codec, guard));
}

export function columnOf(value: SqlValue, codec: Codec, guard: Guard): Sql {
  if (codec.kind === 'option') {
    const inner = value.kind === 'option' ? value.inner : giveUp();
    return columnOf(inner, { ...codec.inner, primitive: false } as Codec, guard);
  }
  if (codec.kind === 'sequence') {
    const holdsText = value.kind === 'words' && typeOf(codec.element).kind === 'string';
    return holdsText ? value.sql : giveUp();
  }
  if (isRecord(codec)) {
    const columns = columnsOf(value, codec, guard);
    const named = codec.fields.flatMap(({ name }, index) => [textLiteral(name), columns[index]]);
    return sql('named_struct', ...named);
  }
  if (codec.kind !== 'leaf' || codec.className === SERIALIZED) return giveUp();
  const scalar = codec.primitive ? guard.nonNull(scalarOf(value)) : scalarOf(value);
  if (scalar.type.kind === 'null') return castTo(codec.type, scalar);
  return sameType(scalar.type, codec.type) ? scalar.sql : giveUp();
}
