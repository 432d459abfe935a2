import type { FunctionDefinition } from '../definition.js';

/** JSON, CSV and XML. */
export const formatFunctions: readonly FunctionDefinition[] = [];
