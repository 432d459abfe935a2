/** The schema and the options that the JSON, CSV and XML functions take. */
import { analysisError, isSparkThrowable, parseError } from '../../../../errors/spark-errors.js';
import { mergeOptions, type FormatContext } from '../../../../sources/options.js';
import { checkCorruptColumn, parseMode } from '../../../../sources/records/parse-mode.js';
import { parseTypeOrSchema } from '../../../parser/parse.js';
import { SqlConf } from '../../../session/sql-conf.js';
import type { DataType, StructType } from '../../../types/data-type.js';
import type { MapDatum } from '../../../types/datum.js';
import { typeFromJson } from '../../../types/type-json.js';
import { asNullable, containsType } from '../../../types/type-relations.js';
import type { Call } from '../../definition.js';
import { quoteType, typeMismatch, unexpectedType } from '../../errors.js';
import type { SqlSettings } from '../../settings.js';

export function contextAt(call: Call, index: number): FormatContext {
  const { settings, types, constants } = call;
  const type = types[index];
  if (type === undefined) return { settings, options: new Map() };
  const map = constants[index] as MapDatum | null | undefined;
  if (type.kind !== 'map' || !map) {
    throw analysisError(
      'INVALID_OPTIONS.NON_MAP_FUNCTION',
      `\`${call.name}\` takes its options as map('name', 'value').`,
    );
  }
  if (map.keys.length > 0 && (type.key.kind !== 'string' || type.value.kind !== 'string')) {
    throw analysisError(
      'INVALID_OPTIONS.NON_STRING_TYPE',
      `Options are strings, not ${quoteType(type)}.`,
    );
  }
  const entries = map.keys.map((key, place) => [String(key), String(map.values[place])] as const);
  return { settings, options: mergeOptions(entries) };
}

function parseDdl(text: string, { properties }: SqlSettings): DataType {
  try {
    return parseTypeOrSchema(text, new SqlConf(new Map(Object.entries(properties))));
  } catch (error) {
    // Spark reads a faulty list of columns once more, as one type, and reports that failure.
    const isUnknownType = isSparkThrowable(error) && error.condition === 'UNSUPPORTED_DATATYPE';
    if (!isUnknownType || !/^\s*(\w+|`[^`]*`)\s+\w/.test(text)) throw error;
    throw parseError('PARSE_SYNTAX_ERROR', `A column of '${text}' has an unknown type.`);
  }
}

function parseType(text: string, settings: SqlSettings): DataType {
  if (!text.trimStart().startsWith('{')) return parseDdl(text, settings);
  try {
    return typeFromJson(JSON.parse(text));
  } catch (error) {
    if (error instanceof SyntaxError) return parseDdl(text, settings);
    throw error;
  }
}

/** The second argument: DDL, or Spark's JSON form of a type. */
export function schemaArgument(call: Call): DataType {
  const text = call.constants[1];
  if (typeof text !== 'string') {
    throw analysisError(
      'INVALID_SCHEMA.NON_STRING_LITERAL',
      `\`${call.name}\` takes its schema as a constant string.`,
    );
  }
  const type = parseType(text, call.settings);
  if (containsType(type, (inner) => inner.kind === 'string' && !!inner.constraint)) {
    throw analysisError(
      'UNSUPPORTED_CHAR_OR_VARCHAR_AS_STRING',
      'CHAR and VARCHAR are for tables. Use STRING.',
    );
  }
  return asNullable(type);
}

export function structArgument(call: Call): StructType {
  const type = schemaArgument(call);
  if (type.kind === 'struct') return type;
  throw analysisError(
    'INVALID_SCHEMA.NON_STRUCT_TYPE',
    `\`${call.name}\` needs a struct, not ${quoteType(type)}.`,
  );
}

export function requireText(call: Call, index = 0): void {
  const { kind } = call.types[index];
  if (kind !== 'string' && kind !== 'null') throw unexpectedType(call, index, '"STRING"');
}

/** For `from_json` and its kin, which give one value for each input and so cannot drop any. */
export function checkParsing(call: Call): void {
  const type = schemaArgument(call);
  const context = contextAt(call, 2);
  requireText(call);
  if (parseMode(context) === 'DROPMALFORMED') {
    throw analysisError(
      'PARSE_MODE_UNSUPPORTED',
      `\`${call.name}\` takes the mode PERMISSIVE or FAILFAST.`,
    );
  }
  if (type.kind === 'struct') checkCorruptColumn(type, context);
}

/** For `schema_of_json` and its kin. */
export function checkExample(call: Call): void {
  contextAt(call, 1);
  if (call.constants[0] === null)
    throw typeMismatch(call, 'UNEXPECTED_NULL', 'the example cannot be NULL');
  requireText(call);
}

/** The schema and the options do not show in the column's name. */
export function displayFirst([first]: readonly string[], { name }: Call): string {
  return `${name}(${first})`;
}

export function requireTextKeys(call: Call, subCondition: string): void {
  const hasOtherKeys = (type: DataType): boolean =>
    type.kind === 'map' && type.key.kind !== 'string';
  if (!containsType(schemaArgument(call), hasOtherKeys)) return;
  throw typeMismatch(call, subCondition, 'the keys of a map must be strings');
}
