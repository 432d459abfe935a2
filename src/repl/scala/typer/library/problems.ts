import { CompileError } from '../../syntax/compile-error.js';
import type { Scope } from '../scopes/scope.js';

/** Faults in the declarations met so far, each as `file:line: message`. A test holds it empty. */
export const libraryProblems = new Set<string>();

/** A fault in one declaration of the library must not fail code that merely passes by it. */
export function toleratingLibraryFaults<T>(scope: Scope, body: () => T, fallback: () => T): T {
  if (!scope.libraryFile) return body();
  try {
    return body();
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    libraryProblems.add(`${scope.libraryFile}:${error.offset}: ${error.message}`);
    return fallback();
  }
}
