/** `extract` and `date_part`. */
import { analysisError } from '../../../../errors/spark-errors.js';
import {
  BYTE,
  DATE,
  decimalType,
  DOUBLE,
  INT,
  STRING,
  type DataType,
} from '../../../types/data-type.js';
import { ANY, ANY_TIMESTAMP } from '../../accepts.js';
import { argumentType } from '../../coercion/argument-types.js';
import { scalar, type Call, type FunctionDefinition, type SqlCall } from '../../definition.js';
import { quoteType, unexpectedType } from '../../errors.js';
import { isFoldable } from '../../foldable.js';
import {
  FIELD_SIZES,
  fieldsOf,
  isAnsiInterval,
  type IntervalField,
} from '../../time/interval-fields.js';
import { localSql } from './fields.js';

const SECONDS = decimalType(8, 6);

const SPELLINGS: Readonly<Record<string, RegExp>> = {
  year: /^(y|years?|yrs?)$/i,
  yearofweek: /^yearofweek$/i,
  quarter: /^(quarter|qtr)$/i,
  month: /^(months?|mons?)$/i,
  weekofyear: /^(w|weeks?)$/i,
  day: /^(d|days?)$/i,
  dayofweek: /^(dayofweek|dow)$/i,
  isoDayOfWeek: /^(dayofweek|dow)_iso$/i,
  dayofyear: /^doy$/i,
  hour: /^(h|hours?|hrs?)$/i,
  minute: /^(m|mins?|minutes?)$/i,
  second: /^(s|secs?|seconds?)$/i,
};

/** How many of a field make one of the next larger. */
const FIELD_CYCLES: Partial<Record<string, number>> = { month: 12, hour: 24, minute: 60 };

function isInterval(type: DataType): boolean {
  return isAnsiInterval(type) || type.kind === 'calendarInterval';
}

/** Nothing for a NULL field. */
function fieldOf({ constants, types: [, source] }: Call): string | undefined {
  if (constants[0] === null) return undefined;
  const field = Object.keys(SPELLINGS).find((name) => SPELLINGS[name].test(constants[0] as string));
  const available: string[] = isAnsiInterval(source)
    ? fieldsOf(source)
    : Object.keys(isInterval(source) ? FIELD_SIZES : SPELLINGS);
  if (field && available.includes(field)) return field;
  throw analysisError(
    'INVALID_EXTRACT_FIELD',
    `A value of type ${quoteType(source)} has no field \`${constants[0]}\`.`,
  );
}

function sourceType(call: Call, field: string): DataType {
  const needed = ['hour', 'minute', 'second'].includes(field) ? ANY_TIMESTAMP : DATE;
  const type = argumentType(call.types[1], needed, call.settings);
  if (!type) throw unexpectedType(call, 1, 'a date, a timestamp or an interval');
  return type;
}

function resultType(call: Call): DataType {
  const field = fieldOf(call);
  if (field === undefined) return DOUBLE;
  if (!isInterval(call.types[1])) sourceType(call, field);
  if (field === 'second') return SECONDS;
  return isInterval(call.types[1]) && FIELD_CYCLES[field] ? BYTE : INT;
}

function microsAsSeconds(micros: string): string {
  return `CAST(${micros} AS DECIMAL(8,0)) * 0.000001`;
}

function intervalFieldSql(field: IntervalField, interval: string, type: DataType): string {
  if (type.kind === 'calendarInterval') {
    if (field === 'second') return microsAsSeconds(`microsecond(${interval})`);
    if (field === 'day') return `day(${interval}) + hour(${interval}) // 24`;
    return `${field}(${interval})${field === 'hour' ? ' % 24' : ''}`;
  }
  if (field === 'second') return microsAsSeconds(`${interval} % ${FIELD_SIZES.minute}`);
  const amount = `(${interval} // ${FIELD_SIZES[field]})`;
  return FIELD_CYCLES[field] ? `${amount} % ${FIELD_CYCLES[field]}` : amount;
}

function extractSql([, source]: readonly string[], call: SqlCall): string {
  const field = fieldOf(call);
  if (field === undefined) return 'NULL';
  if (isInterval(call.types[1]))
    return intervalFieldSql(field as IntervalField, source, call.types[1]);
  const type = sourceType(call, field);
  const operand = { sql: call.cast(call.operands[1], type), type };
  switch (field) {
    case 'second':
      return microsAsSeconds(`microsecond(${localSql({ ...call, operands: [operand] })})`);
    case 'yearofweek':
      return `isoyear(${operand.sql})`;
    case 'isoDayOfWeek':
      return `isodow(${operand.sql})`;
    default:
      return call.invoke(field, operand).sql;
  }
}

export const extractFunctions: readonly FunctionDefinition[] = [
  scalar({
    name: 'extract',
    aliases: ['date_part', 'datepart'],
    help: 'One field, such as YEAR or SECOND, of a date, a timestamp or an interval.',
    parameters: { field: STRING, source: ANY },
    constants: ['field'],
    rewrite([field], { name }) {
      if (isFoldable(field) && ['string', 'null'].includes(field.type.kind)) return undefined;
      throw analysisError(
        'NON_FOLDABLE_ARGUMENT',
        `The field of \`${name}\` must be a constant string.`,
      );
    },
    returns: resultType,
    nullable: ({ args, constants }) =>
      constants[0] === null || args[1].nullable || args[1].type.kind === 'string',
    display: ([field, source], { name }) =>
      `${name}(${field}${name === 'date_part' ? ',' : ' FROM'} ${source})`,
    sql: extractSql,
  }),
];
