import type * as ast from '../../syntax/ast.js';
import { fail } from '../errors.js';
import type { Declarations } from '../model/declarations.js';
import type { ClassSymbol, Flag, PackageSymbol, TermSymbol, TypeSymbol } from '../model/symbols.js';
import type { Statement } from '../model/tree.js';
import type { Scope } from '../scopes/scope.js';

/** Where definitions go: a block, an entry, a class or a package. */
export interface Container {
  readonly owner?: ClassSymbol | PackageSymbol;
  readonly declarations: Declarations;
  /** What a definition at this point sees. */
  readonly scope: Scope;
  /** Given to every definition here. */
  readonly flags: readonly Flag[];
}

/** A statement whose names are known, and whose types are worked out when they are asked for. */
export interface Entered {
  readonly source: ast.Statement;
  readonly symbol?: TermSymbol | ClassSymbol | TypeSymbol;
  /** Checks the statement in full. The library's are never finished. */
  finish(): Statement[];
}

export function flagsOf(
  source: ast.Modified & { name: string },
  container: Pick<Container, 'flags'>,
): Flag[] {
  const flags: Flag[] = [...container.flags, ...source.modifiers];
  if (/\$\d/.test(source.name)) flags.push('synthetic');
  if (source.annotations.some(({ name }) => name === 'abstract')) flags.push('abstract');
  if (source.accessQualifier === 'this' && flags.includes('private')) flags.push('privateThis');
  // Packages do not limit access here, so `private[pkg]` is as good as public.
  const isQualified = source.accessQualifier !== undefined && source.accessQualifier !== 'this';
  return isQualified ? flags.filter((flag) => flag !== 'private' && flag !== 'protected') : flags;
}

export function describe(
  symbol: TermSymbol | ClassSymbol | TypeSymbol,
  source: ast.Modified,
): void {
  symbol.position = source.pos;
  symbol.doc = source.doc;
  if (source.annotations.length === 0) return;
  symbol.annotations = new Map(
    source.annotations.map(({ name, args: [arg] }) => [
      name,
      arg?.kind === 'Literal' ? String(arg.value) : '',
    ]),
  );
}

export function declareTerm(symbol: TermSymbol, { declarations, owner }: Container): void {
  const rival = declarations.terms
    .get(symbol.name)
    ?.find((other) =>
      other.isMethod && symbol.isMethod
        ? !owner && !symbol.is('topLevel')
        : !other.isMethod && !symbol.isMethod,
    );
  if (rival && !symbol.is('library'))
    fail(`${symbol.name} is already defined here`, symbol.position);
  declarations.addTerm(symbol);
}

export function declareType(symbol: ClassSymbol | TypeSymbol, { declarations }: Container): void {
  if (declarations.types.has(symbol.name) && !symbol.is('library'))
    fail(`${symbol.name} is already defined here`, symbol.position);
  declarations.types.set(symbol.name, symbol);
}
