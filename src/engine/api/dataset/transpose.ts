import { analysisError } from '../../errors/spark-errors.js';
import { datumToText } from '../../sql/functions/casts/to-text.js';
import { tightestCommonType } from '../../sql/functions/coercion/common-type.js';
import type { SqlSettings } from '../../sql/functions/settings.js';
import { STRING, structField, structType, type DataType } from '../../sql/types/data-type.js';
import { isComplex } from '../../sql/types/type-relations.js';
import { attributeColumn, call, Column } from '../column.js';
import type { Dataset } from '../dataset.js';
import { select } from './columns.js';
import { rowsOf } from './execution.js';
import { filter, limit, sort } from './rows.js';

function sharedType(types: readonly DataType[], settings: SqlSettings): DataType {
  return types.reduce((left, right) => {
    const type = tightestCommonType(left, right, settings);
    if (type) return type;
    throw analysisError(
      'TRANSPOSE_NO_LEAST_COMMON_TYPE',
      'The columns to transpose have no common type.',
    );
  }, types[0] ?? STRING);
}

export function transpose(dataset: Dataset, indexColumn?: Column): Dataset {
  const { conf } = dataset.session.state;
  const index = indexColumn ?? attributeColumn(dataset.plan.output[0]);
  const [key] = select(dataset, index).plan.output;
  if (isComplex(key.type)) {
    throw analysisError(
      'TRANSPOSE_INVALID_INDEX_COLUMN',
      'The index column must have a simple type.',
    );
  }
  const others = dataset.plan.output.filter(({ id }) => id !== key.id);
  const type = sharedType(
    others.map((column) => column.type),
    dataset.session.settings,
  );
  const values = others.map(
    (column) => new Column({ kind: 'cast', child: attributeColumn(column).expression, type }),
  );
  const maxValues = conf.getNumber('spark.sql.transposeMaxValues');
  const ordered = sort(filter(dataset, call('isnotnull', index)), index);
  const rows = rowsOf(limit(select(ordered, index, values), maxValues + 1));
  if (rows.length > maxValues) {
    const message = `More than ${maxValues} rows would become columns. Raise spark.sql.transposeMaxValues.`;
    throw analysisError('TRANSPOSE_EXCEED_ROW_LIMIT', message);
  }
  const fields = rows.map(([name]) =>
    structField(datumToText(name, key.type, conf.timeZone), type),
  );
  return dataset.untyped({
    kind: 'local',
    schema: structType([structField('key', STRING, false), ...fields]),
    rows: others.map(({ name }, position) => [name, ...rows.map((row) => row[position + 1])]),
  });
}
