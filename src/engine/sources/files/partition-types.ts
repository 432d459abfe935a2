import { sparkError, SparkRuntimeException } from '../../errors/spark-errors.js';
import { castFunction } from '../../sql/functions/casts/cast-function.js';
import { digitCount } from '../../sql/functions/casts/decimal-math.js';
import { widerType } from '../../sql/functions/coercion/common-type.js';
import { defaultTimestampType, type SqlSettings } from '../../sql/functions/settings.js';
import { parseDate, parseTimestampNtz } from '../../sql/functions/time/parse-text.js';
import * as types from '../../sql/types/data-type.js';
import type { DataType, StructField } from '../../sql/types/data-type.js';
import type { Datum } from '../../sql/types/datum.js';
import { quotedTypeName, quoteIdentifier } from '../../sql/types/type-names.js';
import { inferNumberType, parseBigDecimal } from '../records/number-text.js';

const DATE_TEXT = /^\d{4}-\d\d-\d\d$/;
const TIMESTAMP_TEXT = /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d(\.\d)?$/;

function typeOfValue(text: string, settings: SqlSettings): DataType {
  if (DATE_TEXT.test(text) && parseDate(text) !== undefined) return types.DATE;
  if (TIMESTAMP_TEXT.test(text) && parseTimestampNtz(text) !== undefined) {
    return defaultTimestampType(settings);
  }
  const { unscaled, scale = 0 } = parseBigDecimal(text) ?? {};
  // `1e3` is a whole number here, unlike in a CSV file.
  const digits = scale < 0 ? digitCount(unscaled!) - scale : Infinity;
  return digits <= 38 ? types.decimalType(digits, 0) : (inferNumberType(text) ?? types.STRING);
}

/** A double would lose the digits of a long or a decimal, so those pairs stay text. */
function widen(left: DataType, right: DataType, settings: SqlSettings): DataType {
  const kinds = [left.kind, right.kind];
  const losesDigits = kinds.includes('long') || kinds.includes('decimal');
  if (kinds.includes('string') || (kinds.includes('double') && losesDigits)) return types.STRING;
  return widerType(left, right, settings) ?? types.STRING;
}

export function inferPartitionType(
  values: readonly (string | null)[],
  settings: SqlSettings,
): DataType {
  return [...new Set(values)]
    .map((value) => (value === null ? types.NULL : typeOfValue(value, settings)))
    .reduce((left, right) => widen(left, right, settings));
}

export function partitionValueParser(
  { name, type }: StructField,
  settings: SqlSettings,
): (text: string | null) => Datum {
  if (type.kind === 'null') return () => null;
  const cast = castFunction(types.STRING, type, 'try', settings);
  return (text) => {
    const value = cast(text);
    if (value !== null || text === null) return value;
    const column = `the ${quotedTypeName(type)} column ${quoteIdentifier(name)}`;
    const message = `The partition value "${text}" does not fit ${column}.`;
    throw sparkError(SparkRuntimeException, 'INVALID_PARTITION_VALUE', message);
  };
}
