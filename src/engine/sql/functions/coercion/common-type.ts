/** The type that several values take when they meet: in CASE, UNION, an array, a comparison. */
import {
  arrayType,
  DOUBLE,
  LONG,
  mapType,
  NULL,
  STRING,
  structField,
  structType,
  TIMESTAMP,
  TIMESTAMP_NTZ,
  type DataType,
  type StructType,
} from '../../types/data-type.js';
import { isFloating, isIntegral, isNumeric, typesEqual } from '../../types/type-relations.js';
import { castMayGiveNull } from '../casts/cast-rules.js';
import type { SqlSettings } from '../settings.js';
import { intervalTypeSpanning, isAnsiInterval } from '../time/interval-fields.js';
import { decimalFor, holdsExactly, widerDecimal } from './decimal-types.js';
import { isAtomic, isDatetime, numericRank } from './type-groups.js';

type Join = (left: DataType, right: DataType, settings: SqlSettings) => DataType | undefined;

function tightestSimpleType(
  left: DataType,
  right: DataType,
  settings: SqlSettings,
): DataType | undefined {
  if (right.kind === 'null' || typesEqual(left, right)) return left;
  if (left.kind === 'null') return right;
  if (left.kind === 'string' && right.kind === 'string') return STRING;
  if (isIntegral(left) && right.kind === 'decimal' && holdsExactly(right, left)) return right;
  if (isIntegral(right) && left.kind === 'decimal' && holdsExactly(left, right)) return left;
  if (numericRank(left) >= 0 && numericRank(right) >= 0) {
    const wider = numericRank(left) > numericRank(right) ? left : right;
    return settings.ansi && wider.kind === 'float' ? DOUBLE : wider;
  }
  if (isDatetime(left) && isDatetime(right)) {
    return left.kind === 'timestamp' || right.kind === 'timestamp' ? TIMESTAMP : TIMESTAMP_NTZ;
  }
  if (!isAnsiInterval(left) || !isAnsiInterval(right)) return undefined;
  return intervalTypeSpanning([left.start, left.end, right.start, right.end]);
}

function widerNumber(left: DataType, right: DataType, settings: SqlSettings): DataType | undefined {
  if (!isNumeric(left) || !isNumeric(right)) return undefined;
  if (isFloating(left) || isFloating(right)) return DOUBLE;
  return widerDecimal(decimalFor(left), decimalFor(right), settings);
}

/** What a string and a value of another type both become in ANSI mode. */
export function ansiStringPartner(left: DataType, right: DataType): DataType | undefined {
  if ((left.kind === 'string') === (right.kind === 'string')) return undefined;
  const other = left.kind === 'string' ? right : left;
  if (isNumeric(other)) return isIntegral(other) ? LONG : DOUBLE;
  if (other.kind === 'null') return STRING;
  return isAtomic(other) && !isAnsiInterval(other) ? other : undefined;
}

function stringPartner(
  left: DataType,
  right: DataType,
  settings: SqlSettings,
): DataType | undefined {
  if (settings.ansi) return ansiStringPartner(left, right);
  if (left.kind !== 'string' && right.kind !== 'string') return undefined;
  const other = left.kind === 'string' ? right : left;
  return isAtomic(other) && other.kind !== 'binary' && other.kind !== 'boolean'
    ? STRING
    : undefined;
}

function gainsNulls(left: DataType, right: DataType, joined: DataType): boolean {
  return castMayGiveNull(left, joined) || castMayGiveNull(right, joined);
}

function joinComplex(
  left: DataType,
  right: DataType,
  settings: SqlSettings,
  join: Join,
): DataType | undefined {
  if (left.kind === 'array' && right.kind === 'array') {
    const element = join(left.element, right.element, settings);
    const hasNulls = left.containsNull || right.containsNull;
    return (
      element && arrayType(element, hasNulls || gainsNulls(left.element, right.element, element))
    );
  }
  if (left.kind === 'map' && right.kind === 'map') {
    const [key, value] = [
      join(left.key, right.key, settings),
      join(left.value, right.value, settings),
    ];
    if (!key || !value || gainsNulls(left.key, right.key, key)) return undefined;
    const hasNulls = left.valueContainsNull || right.valueContainsNull;
    return mapType(key, value, hasNulls || gainsNulls(left.value, right.value, value));
  }
  if (left.kind !== 'struct' || right.kind !== 'struct') return undefined;
  return joinStructs(left, right, settings, join);
}

function joinStructs(
  left: StructType,
  right: StructType,
  settings: SqlSettings,
  join: Join,
): DataType | undefined {
  if (left.fields.length !== right.fields.length) return undefined;
  const normalize = (name: string) => (settings.caseSensitive ? name : name.toLowerCase());
  const fields = [];
  for (const [index, field] of left.fields.entries()) {
    const other = right.fields[index];
    const type =
      normalize(field.name) === normalize(other.name) && join(field.type, other.type, settings);
    if (!type) return undefined;
    const nullable = field.nullable || other.nullable || gainsNulls(field.type, other.type, type);
    fields.push(structField(field.name, type, nullable));
  }
  return structType(fields);
}

/** The narrowest type that holds both, with no string promotion and no wider decimal. */
export function tightestCommonType(
  left: DataType,
  right: DataType,
  settings: SqlSettings,
): DataType | undefined {
  return (
    tightestSimpleType(left, right, settings) ??
    joinComplex(left, right, settings, tightestCommonType)
  );
}

export function widerTypeWithoutStrings(
  left: DataType,
  right: DataType,
  settings: SqlSettings,
): DataType | undefined {
  return (
    tightestSimpleType(left, right, settings) ??
    widerNumber(left, right, settings) ??
    joinComplex(left, right, settings, widerTypeWithoutStrings)
  );
}

export function widerType(
  left: DataType,
  right: DataType,
  settings: SqlSettings,
): DataType | undefined {
  return (
    tightestSimpleType(left, right, settings) ??
    widerNumber(left, right, settings) ??
    stringPartner(left, right, settings) ??
    joinComplex(left, right, settings, widerType)
  );
}

function holdsString(type: DataType): boolean {
  return type.kind === 'string' || (type.kind === 'array' && holdsString(type.element));
}

/** `widerType` over any number of types; the NULL type for none. */
export function commonType(
  types: readonly DataType[],
  settings: SqlSettings,
  join: Join = widerType,
): DataType | undefined {
  // Outside ANSI mode a string joins types that have no common type without it, so it goes first.
  const ordered = settings.ansi
    ? types
    : [...types.filter(holdsString), ...types.filter((type) => !holdsString(type))];
  return ordered.reduce<DataType | undefined>(
    (joined, type) => joined && join(joined, type, settings),
    NULL,
  );
}
