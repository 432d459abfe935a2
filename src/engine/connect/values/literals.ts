/** Constants to and from their messages. */
import {
  digitCount,
  parseDecimal,
  rescale,
  unscaledToText,
} from '../../sql/functions/casts/decimal-math.js';
import { checkedDecimal } from '../../sql/parser/data-types.js';
import { literal } from '../../sql/parser/expressions/nodes.js';
import type { UnresolvedLiteral } from '../../sql/plan/unresolved-expression.js';
import * as types from '../../sql/types/data-type.js';
import type { CalendarIntervalDatum, Datum, MapDatum } from '../../sql/types/datum.js';
import { invalidPlan, required } from '../protocol/invalid-plan.js';
import { dispatch, type Handlers, type Message } from '../protocol/messages.js';
import { refuseType, typeFromMessage, typeToMessage } from './data-types.js';

type Literal = Message<'Literal'>;
type DataType = types.DataType;

const YEAR_TO_MONTH: DataType = { kind: 'yearMonthInterval', start: 'year', end: 'month' };
const DAY_TO_SECOND: DataType = { kind: 'dayTimeInterval', start: 'day', end: 'second' };
const LONGEST_EXPONENT = 100;

/** Python always says (10, 0), so a decimal's own digits widen the type that comes with it. */
function decimalFrom(
  { value = '', precision = 0, scale = 0 },
  expected?: DataType,
): UnresolvedLiteral {
  const parsed = parseDecimal(value);
  if (!parsed || Math.abs(parsed.scale) > LONGEST_EXPONENT) {
    throw invalidPlan(`"${value}" is not a decimal.`);
  }
  const wanted = expected?.kind === 'decimal' ? expected : undefined;
  const ownScale = wanted?.scale ?? Math.max(parsed.scale, scale, 0);
  const unscaled = rescale(parsed.unscaled, parsed.scale, ownScale, 'halfUp');
  const digits = Math.max(digitCount(unscaled), ownScale, precision);
  return literal(unscaled, wanted ?? checkedDecimal(digits, ownScale));
}

function valuesFrom(elements: readonly Literal[] = [], type: DataType): Datum[] {
  return elements.map((element) => literalFromMessage(element, type).value);
}

/** Newer clients give a collection's type once, at the top; older ones give it with each. */
function collectionType<K extends DataType['kind']>(
  kind: K,
  type: DataType,
): Extract<DataType, { kind: K }> {
  if (type.kind !== kind) throw invalidPlan(`A constant ${kind} has the type ${type.kind}.`);
  return type as Extract<DataType, { kind: K }>;
}

const plain = (type: DataType) => (value: Datum, expected: DataType | undefined) =>
  literal(value, expected?.kind === type.kind ? expected : type);

const READERS: Handlers<Literal, DataType | undefined, UnresolvedLiteral> = {
  null: (type, expected) => literal(null, expected ?? typeFromMessage(type)),
  binary: (bytes) => literal(new Uint8Array(bytes), types.BINARY),
  boolean: plain(types.BOOLEAN),
  byte: plain(types.BYTE),
  short: plain(types.SHORT),
  integer: plain(types.INT),
  long: plain(types.LONG),
  float: plain(types.FLOAT),
  double: plain(types.DOUBLE),
  string: plain(types.STRING),
  date: plain(types.DATE),
  timestamp: plain(types.TIMESTAMP),
  timestampNtz: plain(types.TIMESTAMP_NTZ),
  yearMonthInterval: plain(YEAR_TO_MONTH),
  dayTimeInterval: plain(DAY_TO_SECOND),
  decimal: decimalFrom,
  calendarInterval: ({ months = 0, days = 0, microseconds = 0n }) =>
    literal({ months, days, micros: microseconds }, types.CALENDAR_INTERVAL),
  array({ elementType, elements }, expected) {
    const type = collectionType('array', expected ?? types.arrayType(typeFromMessage(elementType)));
    return literal(valuesFrom(elements, type.element), type);
  },
  map({ keyType, valueType, keys, values }, expected) {
    const type = collectionType(
      'map',
      expected ?? types.mapType(typeFromMessage(keyType), typeFromMessage(valueType)),
    );
    return literal(
      { keys: valuesFrom(keys, type.key), values: valuesFrom(values, type.value) },
      type,
    );
  },
  struct({ structType, elements = [] }, expected) {
    const type = collectionType('struct', expected ?? typeFromMessage(structType));
    const values = type.fields.map(
      (field, index) => literalFromMessage(elements[index], field.type).value,
    );
    return literal(values, type);
  },
};

export function literalFromMessage(
  message: Literal | undefined,
  expected?: DataType,
): UnresolvedLiteral {
  const { dataType, ...value } = required(message, 'a constant');
  const type = expected ?? (dataType && typeFromMessage(dataType));
  const constant = dispatch(value as Literal, READERS, type, (name = 'unknown') =>
    refuseType(name.toUpperCase()),
  );
  if (type && type.kind !== constant.type.kind) {
    throw invalidPlan(
      `A constant of the type ${constant.type.kind} stands for one of ${type.kind}.`,
    );
  }
  return constant;
}

function valueToMessage(value: Datum, type: DataType): Literal {
  if (value === null) return { null: typeToMessage(type) };
  const all = (values: Datum, of: DataType): Literal[] =>
    (values as Datum[]).map((item) => valueToMessage(item, of));
  switch (type.kind) {
    case 'int':
      return { integer: value as number };
    case 'decimal':
      return {
        decimal: {
          value: unscaledToText(value as bigint, type.scale),
          precision: type.precision,
          scale: type.scale,
        },
      };
    case 'calendarInterval': {
      const { months, days, micros } = value as CalendarIntervalDatum;
      return { calendarInterval: { months, days, microseconds: micros } };
    }
    case 'array':
      return {
        array: { elementType: typeToMessage(type.element), elements: all(value, type.element) },
      };
    case 'map': {
      const { keys, values } = value as MapDatum;
      const [keyType, valueType] = [type.key, type.value].map(typeToMessage);
      return {
        map: { keyType, valueType, keys: all(keys, type.key), values: all(values, type.value) },
      };
    }
    case 'struct': {
      const elements = type.fields.map((field, index) =>
        valueToMessage((value as Datum[])[index], field.type),
      );
      return { struct: { structType: typeToMessage(type), elements } };
    }
    default:
      return { [type.kind]: value };
  }
}

export function literalToMessage(value: Datum, type: DataType): Literal {
  const message = valueToMessage(value, type);
  const isCollection = message.array ?? message.map ?? message.struct;
  return isCollection ? { ...message, dataType: typeToMessage(type) } : message;
}
