import { registerClass } from '../../values/class-registry.js';
import type { RuntimeType } from '../../values/runtime-type.js';
import { ColumnName, lit } from '../column.js';
import type { Dataset } from '../dataset.js';
import { toDF } from '../dataset/columns.js';
import { Encoder } from '../encoders/encoder.js';
import { leafEncoders } from '../encoders/encoders-object.js';
import type { SparkSession } from '../spark-session.js';
import { createDataset, type Values } from './creation.js';

const LEAF_ENCODERS = {
  newIntEncoder: 'scala.Int',
  newLongEncoder: 'scala.Long',
  newDoubleEncoder: 'scala.Double',
  newFloatEncoder: 'scala.Float',
  newByteEncoder: 'scala.Byte',
  newShortEncoder: 'scala.Short',
  newBooleanEncoder: 'scala.Boolean',
  newStringEncoder: 'java.lang.String',
  newJavaDecimalEncoder: 'java.math.BigDecimal',
  newScalaDecimalEncoder: 'scala.math.BigDecimal',
  newDateEncoder: 'java.sql.Date',
  newLocalDateEncoder: 'java.time.LocalDate',
  newLocalDateTimeEncoder: 'java.time.LocalDateTime',
  newTimeStampEncoder: 'java.sql.Timestamp',
  newInstantEncoder: 'java.time.Instant',
  newDurationEncoder: 'java.time.Duration',
  newPeriodEncoder: 'java.time.Period',
  newBoxedIntEncoder: 'java.lang.Integer',
  newBoxedLongEncoder: 'java.lang.Long',
  newBoxedDoubleEncoder: 'java.lang.Double',
  newBoxedFloatEncoder: 'java.lang.Float',
  newBoxedByteEncoder: 'java.lang.Byte',
  newBoxedShortEncoder: 'java.lang.Short',
  newBoxedBooleanEncoder: 'java.lang.Boolean',
  newByteArrayEncoder: '[B',
};

const ARRAY_ELEMENTS = ['Int', 'Long', 'Double', 'Float', 'Short', 'Boolean', 'String'];

function arrayEncoder(element: RuntimeType): Encoder {
  return Encoder.of({ name: 'scala.Array', args: [element] });
}

class DatasetHolder {
  constructor(private readonly dataset: Dataset) {}

  toDS(): Dataset {
    return this.dataset;
  }

  toDF(names?: string[]): Dataset {
    return toDF(this.dataset, names);
  }
}

interface StringContext {
  s(args: unknown[]): string;
}

class StringToColumn {
  constructor(private readonly context: StringContext) {}

  $(args: unknown[]): ColumnName {
    return new ColumnName(this.context.s(args));
  }
}

/** `spark.implicits`. */
export class SqlImplicits {
  constructor(private readonly session: SparkSession) {}

  toDatasetHolder(values: Values, encoder: Encoder): DatasetHolder {
    return new DatasetHolder(createDataset(this.session, values, encoder));
  }

  StringToColumn(context: StringContext): StringToColumn {
    return new StringToColumn(context);
  }
}

const arrayEncoders = ARRAY_ELEMENTS.map((element) => {
  const name = element === 'String' ? 'java.lang.String' : `scala.${element}`;
  return [`new${element}ArrayEncoder`, () => arrayEncoder({ name, args: [] })];
});
Object.assign(
  SqlImplicits.prototype,
  leafEncoders(LEAF_ENCODERS),
  Object.fromEntries(arrayEncoders),
  {
    symbolToColumn: lit,
    derivedEncoder: Encoder.of,
    newProductArrayEncoder: arrayEncoder,
  },
);

registerClass('org.apache.spark.sql.SQLImplicits', SqlImplicits);
registerClass('org.apache.spark.sql.DatasetHolder', DatasetHolder);
registerClass('org.apache.spark.sql.StringToColumn', StringToColumn);
