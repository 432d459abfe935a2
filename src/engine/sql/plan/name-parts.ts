import { analysisError } from '../../errors/spark-errors.js';
import type { NameParts } from './unresolved-expression.js';

const NAME_PART = /`((?:[^`]|``)*)`|([^`.]+)/y;

/** Splits a column's name as the DataFrame API does: dots separate, backticks quote. */
export function parseColumnName(name: string): NameParts {
  if (name === '') return [''];
  const parts: string[] = [];
  for (let offset = 0; ; offset++) {
    NAME_PART.lastIndex = offset;
    const match = NAME_PART.exec(name);
    if (!match) break;
    parts.push(match[2] ?? match[1].replaceAll('``', '`'));
    offset = NAME_PART.lastIndex;
    if (offset === name.length) return parts;
    if (name[offset] !== '.') break;
  }
  throw analysisError(
    'INVALID_ATTRIBUTE_NAME_SYNTAX',
    `The column name "${name}" is malformed. Backticks come in pairs, around a whole part of it.`,
  );
}
