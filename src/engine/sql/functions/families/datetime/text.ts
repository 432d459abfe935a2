/** Dates and timestamps to and from text, by Java patterns. */
import { asPhysical } from '../../../lowering/physical-types.js';
import { sqlString } from '../../../lowering/sql-literal.js';
import type { Expression } from '../../../plan/expression.js';
import {
  DATE,
  LONG,
  STRING,
  TIMESTAMP,
  TIMESTAMP_NTZ,
  type DataType,
} from '../../../types/data-type.js';
import type { Datum } from '../../../types/datum.js';
import { isNumeric } from '../../../types/type-relations.js';
import { NUMERIC } from '../../accepts.js';
import { withFallback } from '../../casts/cast-sql.js';
import { sessionCastMode } from '../../casts/cast.js';
import {
  anyNullable,
  derived,
  scalar,
  type Builder,
  type Call,
  type DerivedDefinition,
  type FunctionDefinition,
  type Operand,
  type SqlCall,
} from '../../definition.js';
import { runtimeError } from '../../errors.js';
import { defineKernel, type KernelCall } from '../../kernel.js';
import { literal } from '../../nodes.js';
import { defaultTimestampType } from '../../settings.js';
import { MICROS_PER_SECOND } from '../../time/calendar.js';
import { parserPolicy, timestampFormatter, timestampParser } from '../../time/patterns/index.js';
import { strftimeFormat, strptimeFormat } from '../../time/patterns/native.js';
import { UTC, zoneOf } from '../../time/zones.js';
import { allConstant, operand } from '../data-support/sql-fragments.js';

const DEFAULT_FORMAT = { format: literal('yyyy-MM-dd HH:mm:ss', STRING) };
const TEXT_OR_DATETIME = [STRING, DATE, TIMESTAMP, TIMESTAMP_NTZ];

/** Compiles a constant pattern at once, so that a bad one fails even where errors give NULL. */
function byPattern<T>(
  call: KernelCall,
  compile: (pattern: string) => (value: T) => Datum,
): (value: T, pattern: string) => Datum {
  const constant = call.constants[1];
  let last =
    typeof constant === 'string' ? { pattern: constant, apply: compile(constant) } : undefined;
  return (value, pattern) => {
    if (last?.pattern !== pattern) last = { pattern, apply: compile(pattern) };
    return last.apply(value);
  };
}

const parseKernel = defineKernel('parse_timestamp', (call) =>
  byPattern(call, (pattern) => {
    const { resultType, settings } = call;
    const local = resultType.kind === 'timestampNtz';
    const zone = local ? UTC : zoneOf(settings.timeZone);
    const parse = timestampParser(pattern, zone, settings, { local });
    return (text: string) => {
      const micros = parse(text);
      if (micros !== undefined || !settings.ansi) return micros ?? null;
      const message = `'${text}' is not a valid time in the format '${pattern}'. \`try_to_timestamp\` gives NULL instead.`;
      throw runtimeError('dateTime', 'CANNOT_PARSE_TIMESTAMP', message);
    };
  }),
);

function parseSql([text]: readonly string[], call: SqlCall): string {
  const general = call.run(parseKernel, call.operands, call.resultType);
  const native = !allConstant(call) && strptimeFormat(call.constants[1], call.settings);
  if (!native) return general;
  const isUsual = `regexp_full_match(${text}, ${sqlString(native.spelling)})`;
  const local = `CASE WHEN ${isUsual} THEN try_strptime(${text}, ${sqlString(native.format)}) END`;
  const fast = call.cast(operand(asPhysical(local, TIMESTAMP_NTZ), TIMESTAMP_NTZ), call.resultType);
  return withFallback(fast, [text], general);
}

function parseTimestampAs(name: string, type: DataType): FunctionDefinition {
  return scalar({
    name,
    internal: true,
    help: 'Reads a timestamp by a pattern.',
    parameters: { value: TEXT_OR_DATETIME, format: STRING },
    returns: type,
    nullable: (call) => !call.settings.ansi || anyNullable(call),
    sql(args, call) {
      const [value] = call.operands;
      if (value.type.kind === 'string') return parseSql(args, call);
      return value.type.kind === 'date' ? call.cast(value, type) : value.sql;
    },
  });
}

const formatKernel = defineKernel('format_timestamp', (call) =>
  byPattern(call, (pattern) =>
    timestampFormatter(pattern, zoneOf(call.settings.timeZone), call.settings),
  ),
);

function formatSql(time: Operand, pattern: Operand, call: SqlCall): string {
  const general = call.run(formatKernel, [time, pattern], STRING);
  const format = time.constant === undefined && strftimeFormat(pattern.constant, call.settings);
  if (!format) return general;
  // The day of a date needs no trip through the time zone.
  const isDay = time.uncast?.type.kind === 'date' && !/%-?[HIMSp]/.test(format);
  const [value, local] = isDay
    ? [time.uncast.sql, time.uncast.sql]
    : [time.sql, call.cast(time, TIMESTAMP_NTZ)];
  const isUsual = `${value} BETWEEN DATE '1001-01-01' AND DATE '9999-01-01'`;
  const fast = `strftime(${local}, ${sqlString(format)})`;
  return `CASE WHEN ${isUsual} THEN ${fast} WHEN ${value} IS NOT NULL THEN ${general} END`;
}

/** Spark multiplies without a check, so a count that is too large wraps around. */
const secondsKernel = defineKernel(
  'seconds_to_timestamp',
  () => (seconds: bigint) => BigInt.asIntN(64, seconds * MICROS_PER_SECOND),
);

function fromUnixTimeSql([seconds]: readonly string[], call: SqlCall): string {
  const general = call.run(secondsKernel, [call.operands[0]], TIMESTAMP);
  const fast = `make_timestamp(${seconds} * ${MICROS_PER_SECOND})`;
  const instant = `CASE WHEN ${seconds} BETWEEN -1e12 AND 1e12 THEN ${fast} ELSE ${general} END`;
  return call.share(instant, (time) => formatSql(operand(time, TIMESTAMP), call.operands[1], call));
}

function convert(
  [value, format]: readonly Expression[],
  type: DataType,
  build: Builder,
  isTry: boolean,
): Expression {
  const mode = isTry ? 'legacy' : sessionCastMode(build.settings);
  if (!format) return build.cast(value, type, mode);
  const needsNoZone =
    type.kind === 'date' &&
    value.type.kind === 'string' &&
    parserPolicy(build.settings) === 'CORRECTED' &&
    strptimeFormat(build.constants[1], build.settings) !== undefined;
  const parser =
    type.kind === 'timestampNtz' || needsNoZone ? 'parse_timestamp_ntz' : 'parse_timestamp';
  // Given a pattern, Spark takes a date as its local midnight, whatever the result's type.
  const input = value.type.kind === 'date' ? build.cast(value, TIMESTAMP, mode) : value;
  return build.cast(
    (isTry ? build.using({ ansi: false }) : build).call(parser, input, format),
    type,
    mode,
  );
}

function conversion(
  name: string,
  typeOf: (call: Call) => DataType,
  help: string,
): DerivedDefinition {
  const isTry = name.startsWith('try_');
  return derived({
    name,
    help,
    parameters: { value: [...TEXT_OR_DATETIME, NUMERIC], 'format?': STRING },
    coerce: (call) => [
      isNumeric(call.types[0]) && typeOf(call).kind !== 'timestamp' ? STRING : undefined,
    ],
    nullable: isTry ? true : undefined,
    expand: (args, build) => convert(args, typeOf(build), build, isTry),
  });
}

function unixTimestamp(name: string, value: string, help: string): FunctionDefinition {
  return scalar({
    name,
    help,
    parameters: { [value]: TEXT_OR_DATETIME, 'format?': STRING },
    defaults: DEFAULT_FORMAT,
    strict: true,
    rewrite: (args, build) =>
      args.length === 0 ? build.call(name, build.call('current_timestamp')) : undefined,
    returns: LONG,
    nullable: (call) => !call.settings.ansi || anyNullable(call),
    sql: (_, call) =>
      `epoch_us(${call.invoke('parse_timestamp', ...call.operands).sql}) // ${MICROS_PER_SECOND}`,
  });
}

const sessionTimestamp = ({ settings }: Call) => defaultTimestampType(settings);

export const datetimeTextFunctions: readonly FunctionDefinition[] = [
  parseTimestampAs('parse_timestamp', TIMESTAMP),
  parseTimestampAs('parse_timestamp_ntz', TIMESTAMP_NTZ),
  conversion('to_date', () => DATE, 'Reads a date from text, by a pattern if one is given.'),
  conversion('try_to_date', () => DATE, 'Like `to_date`, with NULL for text that is no date.'),
  conversion(
    'to_timestamp',
    sessionTimestamp,
    'Reads a timestamp from text, by a pattern if one is given.',
  ),
  conversion(
    'try_to_timestamp',
    sessionTimestamp,
    'Like `to_timestamp`, with NULL for text that is no timestamp.',
  ),
  conversion(
    'to_timestamp_ltz',
    () => TIMESTAMP,
    'Reads a timestamp with the local time zone from text.',
  ),
  conversion(
    'to_timestamp_ntz',
    () => TIMESTAMP_NTZ,
    'Reads a timestamp without a time zone from text.',
  ),
  unixTimestamp('unix_timestamp', 'value?', 'The seconds since 1970 of a time, or of the present.'),
  unixTimestamp('to_unix_timestamp', 'value', 'The seconds since 1970 of a time.'),
  scalar({
    name: 'date_format',
    help: "Writes a date or a timestamp by a pattern such as 'yyyy-MM-dd'.",
    parameters: { timestamp: TIMESTAMP, format: STRING },
    returns: STRING,
    sql: (_, call) => formatSql(call.operands[0], call.operands[1], call),
  }),
  scalar({
    name: 'from_unixtime',
    help: 'Writes the time a number of seconds after 1970 by a pattern.',
    parameters: { seconds: LONG, 'format?': STRING },
    defaults: DEFAULT_FORMAT,
    returns: STRING,
    nullable: true,
    sql: fromUnixTimeSql,
  }),
];
