import type { DataType } from '../../types/data-type.js';
import type { Datum } from '../../types/datum.js';
import { isNumeric } from '../../types/type-relations.js';
import type { CastMode } from '../nodes.js';
import { quoteType, runtimeError, type RuntimeErrorClass } from '../errors.js';
import type { SqlSettings } from '../settings.js';
import { datumToText } from './to-text.js';

/** One cast between two simple types. */
export interface CastRequest {
  readonly from: DataType;
  readonly to: DataType;
  readonly mode: CastMode;
  readonly settings: SqlSettings;
}

/** Takes a value that is not NULL. */
export type Conversion = (value: never) => Datum;

function fail(
  { from, to, mode, settings }: CastRequest,
  value: Datum,
  errorClass: RuntimeErrorClass,
  condition: string,
  problem: string,
): null {
  if (mode === 'legacy' || mode === 'try') return null;
  const text = datumToText(value, from, settings.timeZone);
  const shown = from.kind === 'string' ? `'${text}'` : text;
  const message = `The ${quoteType(from)} value ${shown} ${problem} ${quoteType(to)}. \`try_cast\` gives NULL instead.`;
  throw runtimeError(errorClass, condition, message);
}

/** These throw, or give the NULL that stands for the failure in the request's mode. */
export function malformed(request: CastRequest, value: Datum): null {
  const otherClass = request.to.kind === 'boolean' ? 'runtime' : 'dateTime';
  const errorClass = isNumeric(request.to) ? 'numberFormat' : otherClass;
  return fail(request, value, errorClass, 'CAST_INVALID_INPUT', 'is not a valid');
}

export function overflow(request: CastRequest, value: Datum): null {
  const condition = request.mode === 'store' ? 'CAST_OVERFLOW_IN_TABLE_INSERT' : 'CAST_OVERFLOW';
  return fail(request, value, 'arithmetic', condition, 'is outside the range of');
}

export function decimalOverflow(
  request: CastRequest,
  value: Datum,
  condition = 'NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION',
): null {
  if (request.mode === 'store') return overflow(request, value);
  return fail(request, value, 'arithmetic', condition, 'has too many digits for');
}

/** Casts to and from intervals fail outside ANSI mode too. */
export function strictly(request: CastRequest): CastRequest {
  return request.mode === 'legacy' ? { ...request, mode: 'ansi' } : request;
}
