/** The implicit casts of a function's arguments. */
import { arrayType, mapType, type DataType } from '../../types/data-type.js';
import { isNumeric, sameType } from '../../types/type-relations.js';
import {
  alternativesOf,
  ANY_DECIMAL,
  ANY_TIMESTAMP,
  NUMERIC,
  type Accepts,
  type TypeFamily,
} from '../accepts.js';
import { canStoreAssign } from '../casts/cast-rules.js';
import type { SqlSettings } from '../settings.js';
import { decimalFor } from './decimal-types.js';
import { isAtomic, isDatetime } from './type-groups.js';

export function isAccepted(type: DataType, accepts: Accepts): boolean {
  return alternativesOf(accepts).some((alternative) => {
    if (alternative.kind === 'family') return alternative.includes(type);
    return alternative.kind === 'string' ? type.kind === 'string' : sameType(alternative, type);
  });
}

/** The type that an argument is cast to, or nothing if the parameter cannot take it. */
export function argumentType(
  type: DataType,
  accepts: Accepts,
  settings: SqlSettings,
  strict = false,
): DataType | undefined {
  if (isAccepted(type, accepts)) return type;
  if (strict && type.kind !== 'null') return undefined;
  for (const alternative of alternativesOf(accepts)) {
    const target =
      alternative.kind === 'family'
        ? intoFamily(type, alternative)
        : intoType(type, alternative, settings);
    if (target) return target;
  }
  return undefined;
}

function intoFamily(type: DataType, family: TypeFamily): DataType | undefined {
  if (family === ANY_DECIMAL && isNumeric(type)) return decimalFor(type);
  const converts =
    type.kind === 'null' ||
    (type.kind === 'string' && [NUMERIC, ANY_DECIMAL, ANY_TIMESTAMP].includes(family)) ||
    (type.kind === 'date' && family === ANY_TIMESTAMP);
  return converts ? family.defaultType : undefined;
}

function intoType(type: DataType, target: DataType, settings: SqlSettings): DataType | undefined {
  if (type.kind === 'null') return target;
  if (settings.ansi) {
    return (type.kind === 'string' && isAtomic(target)) || canStoreAssign(type, target)
      ? target
      : undefined;
  }
  if (type.kind === 'array' && target.kind === 'array') {
    const element = argumentType(type.element, target.element, settings);
    return element && arrayType(element);
  }
  if (type.kind === 'map' && target.kind === 'map') {
    const key = argumentType(type.key, target.key, settings);
    const value = argumentType(type.value, target.value, settings);
    return key && value && mapType(key, value);
  }
  const converts =
    type.kind === 'string'
      ? isNumeric(target) || isDatetime(target) || target.kind === 'binary'
      : type.kind !== 'calendarInterval' && canStoreAssign(type, target);
  return converts ? target : undefined;
}
