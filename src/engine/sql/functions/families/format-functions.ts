import '../../../sources/records/field-kernel.js';
import type { FunctionDefinition } from '../definition.js';
import { fitDeclaredLength } from './formats/declared-length.js';

/** JSON, CSV and XML, and what writing to tables needs. */
export const formatFunctions: readonly FunctionDefinition[] = [fitDeclaredLength];
