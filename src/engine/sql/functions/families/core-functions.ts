import type { FunctionDefinition } from '../definition.js';

/** Operators, predicates, conditionals, mathematics, conversions, dates and intervals. */
export const coreFunctions: readonly FunctionDefinition[] = [];
