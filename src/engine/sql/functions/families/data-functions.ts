import type { FunctionDefinition } from '../definition.js';

/** Aggregates, windows, generators, strings, collections and hashes. */
export const dataFunctions: readonly FunctionDefinition[] = [];
