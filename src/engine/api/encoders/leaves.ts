import { rescale } from '../../sql/functions/casts/decimal-math.js';
import * as types from '../../sql/types/data-type.js';
import type { DataType, DecimalType } from '../../sql/types/data-type.js';
import type { Datum } from '../../sql/types/datum.js';
import { VECTOR, type VectorDatum } from '../../sql/types/vector-type.js';
import {
  JavaBigDecimal,
  JavaBigInteger,
  ScalaBigDecimal,
  ScalaBigInt,
} from '../../values/big-numbers/index.js';
import * as boxes from '../../values/boxes.js';
import { fromBytes, toBytes } from '../../values/serialization/copy.js';
import * as time from '../../values/time/index.js';
import { CalendarInterval } from './calendar-interval.js';
import { FEATURE_VECTOR, FeatureVector } from './feature-vector.js';
import { SparkDecimal } from '../types/decimal.js';

/** A class whose instances are single SQL values. Neither direction sees null. */
export interface Leaf {
  /** The type that an encoder gives it. */
  readonly type: DataType;
  decode(datum: never, type: never): unknown;
  encode(value: never, type: never): Datum;
}

/** Stands for a class in the codecs of `Encoders.kryo` and `Encoders.javaSerialization`. */
export const SERIALIZED = 'java.io.Serializable';

const DEFAULT_DECIMAL = types.decimalType(38, 18);
const INTEGER_DECIMAL = types.decimalType(38, 0);

const same = (value: Datum): Datum => value;

function leaf(type: DataType, decode: Leaf['decode'] = same, encode: Leaf['encode'] = same): Leaf {
  return { type, decode, encode };
}

function unscaledOf(value: JavaBigDecimal, { scale }: DecimalType): bigint {
  return rescale(value.unscaled, value.scale(), scale);
}

function integerLeaf(Class: new (value: bigint) => { value: bigint }): Leaf {
  return leaf(
    INTEGER_DECIMAL,
    (unscaled: bigint, { scale }: DecimalType) => new Class(rescale(unscaled, scale, 0, 'down')),
    ({ value }: { value: bigint }, { scale }: DecimalType) => rescale(value, 0, scale),
  );
}

export const LEAVES: ReadonlyMap<string, Leaf> = new Map(
  Object.entries({
    'scala.Null': leaf(types.NULL),
    'java.lang.Boolean': leaf(types.BOOLEAN),
    'java.lang.Byte': leaf(types.BYTE, boxes.boxByte, boxes.unboxByte),
    'java.lang.Short': leaf(types.SHORT, boxes.boxShort, boxes.unboxShort),
    'java.lang.Integer': leaf(types.INT),
    'java.lang.Long': leaf(types.LONG),
    'java.lang.Float': leaf(types.FLOAT, boxes.boxFloat, boxes.unboxFloat),
    'java.lang.Double': leaf(types.DOUBLE, boxes.boxDouble, boxes.unboxDouble),
    'java.lang.String': leaf(types.STRING),
    '[B': leaf(types.BINARY, boxes.boxBytes, boxes.unboxBytes),
    'java.math.BigDecimal': leaf(
      DEFAULT_DECIMAL,
      (unscaled: bigint, { scale }: DecimalType) => new JavaBigDecimal(unscaled, scale),
      unscaledOf,
    ),
    'scala.math.BigDecimal': leaf(
      DEFAULT_DECIMAL,
      (unscaled: bigint, { scale }: DecimalType) =>
        new ScalaBigDecimal(new JavaBigDecimal(unscaled, scale)),
      (value: ScalaBigDecimal, type: DecimalType) => unscaledOf(value.bigDecimal, type),
    ),
    'org.apache.spark.sql.types.Decimal': leaf(
      DEFAULT_DECIMAL,
      (unscaled: bigint, { precision, scale }: DecimalType) =>
        new SparkDecimal(new JavaBigDecimal(unscaled, scale), precision),
      (value: SparkDecimal, type: DecimalType) => unscaledOf(value.bigDecimal, type),
    ),
    'java.math.BigInteger': integerLeaf(JavaBigInteger),
    'scala.math.BigInt': integerLeaf(ScalaBigInt),
    'java.sql.Date': leaf(types.DATE, time.sqlDateFromDays, time.sqlDateToDays),
    'java.time.LocalDate': leaf(types.DATE, time.localDateFromDays, time.localDateToDays),
    'java.sql.Timestamp': leaf(types.TIMESTAMP, time.timestampFromMicros, time.timestampToMicros),
    'java.time.Instant': leaf(types.TIMESTAMP, time.instantFromMicros, time.instantToMicros),
    'java.time.LocalDateTime': leaf(
      types.TIMESTAMP_NTZ,
      time.localDateTimeFromMicros,
      time.localDateTimeToMicros,
    ),
    'java.time.Duration': leaf(
      { kind: 'dayTimeInterval', start: 'day', end: 'second' },
      time.durationFromMicros,
      time.durationToMicros,
    ),
    'java.time.Period': leaf(
      { kind: 'yearMonthInterval', start: 'year', end: 'month' },
      time.periodFromMonths,
      time.periodToMonths,
    ),
    'org.apache.spark.unsafe.types.CalendarInterval': leaf(
      types.CALENDAR_INTERVAL,
      CalendarInterval.of,
      (value: CalendarInterval) => value.datum,
    ),
    [FEATURE_VECTOR]: leaf(
      VECTOR,
      (datum: VectorDatum) => new FeatureVector(datum),
      ({ datum }: FeatureVector) => datum,
    ),
    [SERIALIZED]: leaf(types.BINARY, fromBytes, (value: unknown) => toBytes(value)),
  }),
);
