/**
 * The prepared library: one line of JSON, the index, and then the chunks that it points into. In
 * a stored tree, `pos` is a line of the declaration file.
 */
import type * as ast from '../../syntax/ast.js';

export const libraryFormatVersion = 1;
export const libraryFileName = 'library.dat';

/** An offset from the end of the index, and a length, in bytes. */
export type Span = readonly [number, number];

/** A package clause or an import that definitions stand under. */
export interface Context {
  readonly file: string;
  /** The index of the context around this one. */
  readonly outer?: number;
  readonly step: { readonly kind: 'Package'; readonly path: readonly string[] } | ast.Import;
}

/** A class or an object. Its members are in a chunk of their own, read when one is looked for. */
export interface StoredClass {
  readonly context: number;
  readonly header: ast.ClassDef;
  /** A chunk of `StoredMembers`. */
  readonly members: Span;
  readonly hasImplicits: boolean;
}

export interface StoredMembers {
  readonly statements: ast.Statement[];
  /** For each name that has only plain methods, a chunk of their definitions. */
  readonly methods: Record<string, Span>;
}

export interface LibraryIndex {
  readonly version: number;
  /** A chunk with every `Context`. */
  readonly contexts: Span;
  /** For each name in each package, a chunk of the `StoredClass`es of that name. */
  readonly packages: Record<string, Record<string, Span>>;
}
