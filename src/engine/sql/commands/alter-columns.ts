import {
  CURRENT_DEFAULT,
  defaultValue,
  fieldOf,
  requireDefaultsAllowed,
} from '../../catalog/column-defaults.js';
import { storageOf } from '../../catalog/hive-formats.js';
import { quoteStored } from '../../catalog/names.js';
import type { TableRecord } from '../../catalog/records.js';
import { dataFields, partitionFields } from '../../catalog/table-source.js';
import { AnalysisException, analysisError } from '../../errors/spark-errors.js';
import * as formats from '../../sources/files/file-format.js';
import { unresolvedColumn } from '../analyzer/errors.js';
import { newAttribute } from '../plan/expression.js';
import type { SessionState } from '../session/session-state.js';
import { structType, type StructField } from '../types/data-type.js';
import { quotedTypeName, quoteIdentifier } from '../types/type-names.js';
import { asNullable, sameType } from '../types/type-relations.js';
import type { ColumnChange, ColumnDefinition } from './command.js';
import { unsupportedTableOperation } from './create-table.js';

export function withAddedColumns(
  session: SessionState,
  table: TableRecord,
  columns: readonly ColumnDefinition[],
): TableRecord {
  const { format } = storageOf(table);
  if (format.name === 'text') throw unsupportedTableOperation(quoteStored(table), 'ADD COLUMNS');
  if (columns.some(({ nullable }) => !nullable)) {
    throw new AnalysisException(
      'An added column cannot be NOT NULL: the rows there are have no value in it.',
    );
  }
  const added = columns.map((column) => fieldOf(column, session));
  const schema = asNullable(
    structType([...dataFields(table), ...added, ...partitionFields(table)]),
  );
  formats.requireDistinctFields(schema, session.conf.caseSensitive);
  formats.requireSupportedTypes(format, structType(added));
  requireDefaultsAllowed(table, added);
  return { ...table, schema };
}

function changedField(
  session: SessionState,
  table: TableRecord,
  field: StructField,
  change: ColumnChange,
): StructField {
  const { type = field.type, newName = field.name } = change;
  if (newName.toLowerCase() !== field.name.toLowerCase()) {
    throw new AnalysisException('CHANGE COLUMN cannot rename a column.');
  }
  const operation =
    (change.column.length > 1 && 'changing a nested field') ||
    (change.moves && 'moving a column') ||
    (change.nullable !== undefined && 'changing NOT NULL');
  if (operation) throw unsupportedTableOperation(quoteStored(table), operation);
  if (!sameType(field.type, type)) {
    const types = `from ${quotedTypeName(field.type)} to ${quotedTypeName(type)}`;
    throw analysisError(
      'NOT_SUPPORTED_CHANGE_COLUMN',
      `${quoteIdentifier(field.name)} cannot change ${types}.`,
    );
  }
  const metadata = { ...field.metadata };
  if (change.comment !== undefined) metadata.comment = change.comment;
  if (change.default === null) delete metadata[CURRENT_DEFAULT];
  if (change.default) {
    defaultValue(field, change.default.expression, session);
    metadata[CURRENT_DEFAULT] = change.default.text;
  }
  return { ...field, metadata };
}

export function withChangedColumns(
  session: SessionState,
  table: TableRecord,
  changes: readonly ColumnChange[],
): TableRecord {
  const fields = [...table.schema.fields];
  for (const change of changes) {
    const index = formats.indexOfField(fields, change.column[0], session.conf.caseSensitive);
    if (index < 0) {
      throw unresolvedColumn(
        change.column,
        fields.map(({ name, type }) => newAttribute(name, type, true)),
      );
    }
    if (table.partitionBy.includes(fields[index].name)) {
      const message = `${quoteIdentifier(fields[index].name)} is a partition column, which cannot change.`;
      throw analysisError('CANNOT_ALTER_PARTITION_COLUMN', message);
    }
    fields[index] = changedField(session, table, fields[index], change);
  }
  return { ...table, schema: structType(fields) };
}
