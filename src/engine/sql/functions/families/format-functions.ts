import '../../../sources/records/field-kernel.js';
import type { FunctionDefinition } from '../definition.js';
import { csvFunctions } from './formats/csv-functions.js';
import { fitDeclaredLength } from './formats/declared-length.js';
import { jsonFunctions } from './formats/json-functions.js';
import { jsonTableRows } from './formats/json-table.js';
import { xmlFunctions } from './formats/xml-functions.js';
import { xpathFunctions } from './formats/xpath-functions.js';

/** JSON, CSV and XML, and what writing to tables needs. */
export const formatFunctions: readonly FunctionDefinition[] = [
  ...jsonFunctions,
  jsonTableRows,
  ...csvFunctions,
  ...xmlFunctions,
  ...xpathFunctions,
  fitDeclaredLength,
];
