import { parseTypeOrSchema } from '../../../sql/parser/parse.js';
import type { SqlConf } from '../../../sql/session/sql-conf.js';
import {
  structField,
  structType,
  type DataType,
  type StructType,
} from '../../../sql/types/data-type.js';
import { typeFromJson } from '../../../sql/types/type-json.js';
import { invalidPlan } from '../../protocol/invalid-plan.js';

/** Python also writes columns as `a: int, b: string`. */
export function typeFromDdl(text: string, conf: SqlConf): DataType {
  const hasColons = /^\s*(`[^]*?`|\w+)\s*:/.test(text);
  return parseTypeOrSchema(hasColons ? `struct<${text}>` : text, conf);
}

function typeFromText(text: string, conf: SqlConf): DataType {
  if (!/^\s*[{"]/.test(text)) return typeFromDdl(text, conf);
  try {
    return typeFromJson(JSON.parse(text));
  } catch (error) {
    throw error instanceof SyntaxError ? invalidPlan('The schema is neither JSON nor DDL.') : error;
  }
}

/** Any other type stands for one column named `value`. */
export function asSchema(type: DataType): StructType {
  return type.kind === 'struct' ? type : structType([structField('value', type)]);
}

/** Clients write a schema as JSON or as DDL. */
export function schemaFromText(text: string, conf: SqlConf): StructType {
  return asSchema(typeFromText(text, conf));
}
