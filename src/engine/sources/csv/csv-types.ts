import { defaultTimestampType } from '../../sql/functions/settings.js';
import * as types from '../../sql/types/data-type.js';
import type { DataType, StructType } from '../../sql/types/data-type.js';
import { isNumeric } from '../../sql/types/type-relations.js';
import { flagOption, textOption, type FormatContext } from '../options.js';
import { numberNormalizer, parseBooleanText, specialDoubles } from '../records/field-text.js';
import { inferNumberType, mergeNumberTypes } from '../records/number-text.js';
import {
  dateRecognizer,
  isTimeKind,
  patternOption,
  strictTimeParser,
} from '../records/time-text.js';

/** The date patterns whose texts the default timestamp parser reads too. */
const TIMESTAMP_READABLE = /^yyyy(-MM?(-dd?)?)?$/;

/** Spark's rules for the type of a CSV column, a value at a time. */
export class CsvTypes {
  private readonly nullValue: string;
  private readonly normalize: (text: string) => string;
  private readonly specialDoubles: ReadonlyMap<string, number>;
  private readonly isDate: (text: string) => boolean;
  private readonly isTimestamp: (text: string) => boolean;
  private readonly isLocalTimestamp: (text: string) => boolean;
  private readonly datesWiden: boolean;

  constructor(context: FormatContext) {
    const { options, settings } = context;
    const recognizer = (kind: 'timestamp' | 'timestampNtz'): ((text: string) => boolean) => {
      const parse = strictTimeParser(kind, context);
      return (text) => parse(text) !== undefined;
    };
    const prefersLocal = defaultTimestampType(settings).kind === 'timestampNtz';
    this.nullValue = textOption(options, 'nullValue') ?? '';
    this.normalize = numberNormalizer(options) ?? ((text) => text);
    this.specialDoubles = specialDoubles(options);
    this.isDate = flagOption(options, 'preferDate', true) ? dateRecognizer(context) : () => false;
    this.isTimestamp = recognizer('timestamp');
    this.isLocalTimestamp = prefersLocal ? recognizer('timestampNtz') : () => false;
    this.datesWiden =
      patternOption('timestamp', context) === undefined &&
      TIMESTAMP_READABLE.test(patternOption('date', context) ?? 'yyyy');
  }

  /** The column's type once it has this value too. */
  widen(soFar: DataType, text: string): DataType {
    if (soFar.kind === 'string' || text === '' || text === this.nullValue) return soFar;
    return this.merge(soFar, this.typeOf(text, soFar));
  }

  merge(left: DataType, right: DataType): DataType {
    if (left === right || right.kind === 'null') return left;
    if (left.kind === 'null') return right;
    if (isNumeric(left) && isNumeric(right)) return mergeNumberTypes(left, right);
    if (left.kind === right.kind) return left;
    if (!isTimeKind(left.kind) || !isTimeKind(right.kind)) return types.STRING;
    if (left.kind !== 'date' && right.kind !== 'date') return types.TIMESTAMP;
    if (!this.datesWiden) return types.STRING;
    return left.kind === 'date' ? right : left;
  }

  /** Kinds that come before the column's own are not tried: in a timestamp column, 2020 is a year. */
  private typeOf(text: string, soFar: DataType): DataType {
    if (!isTimeKind(soFar.kind)) {
      const number = inferNumberType(this.normalize(text));
      if (number || this.specialDoubles.has(text)) return number ?? types.DOUBLE;
    }
    const isTime = soFar.kind === 'timestamp' || soFar.kind === 'timestampNtz';
    if (!isTime && this.isDate(text)) return types.DATE;
    if (soFar.kind !== 'timestamp' && this.isLocalTimestamp(text)) return types.TIMESTAMP_NTZ;
    if (this.isTimestamp(text)) return types.TIMESTAMP;
    return parseBooleanText(text) === undefined ? types.STRING : types.BOOLEAN;
  }
}

/** An empty name becomes `_c3`, and each of several equal names gets its position. */
export function columnNames(
  first: readonly string[],
  { options, settings }: FormatContext,
): string[] {
  const isHeader = flagOption(options, 'header');
  const keys = first.map((name) => (settings.caseSensitive ? name : name.toLowerCase()));
  const repeated = new Set(keys.filter((key, index) => keys.indexOf(key) !== index));
  return first.map((name, index) => {
    if (!isHeader || name === '' || name === textOption(options, 'nullValue')) return `_c${index}`;
    return repeated.has(keys[index]) ? `${name}${index}` : name;
  });
}

export function csvSchema(names: readonly string[], found: readonly DataType[] = []): StructType {
  const fields = names.map((name, index) => {
    const type = found[index] ?? types.NULL;
    return types.structField(name, type.kind === 'null' ? types.STRING : type);
  });
  return types.structType(fields);
}
