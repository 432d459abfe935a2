/** Source files with packages, as `spark-submit` takes them. */
import type * as ast from '../../syntax/ast.js';
import type { Container, Entered } from '../definitions/container.js';
import { enterStatements } from '../definitions/statements.js';
import { erasedClass } from '../model/erasure.js';
import { rootPackage, subpackage } from '../model/packages.js';
import type { PackageSymbol, TermSymbol } from '../model/symbols.js';
import { findTermMembers } from '../model/term-members.js';
import type { Statement } from '../model/tree.js';
import { flatParameters } from '../model/types.js';
import { PackageScope } from '../scopes/package-scope.js';

export function enterPackaged(
  statements: readonly ast.Statement[],
  container: Container,
): Entered[] {
  const own = enterStatements(
    statements.filter((statement) => statement.kind !== 'PackageDef'),
    container,
  );
  const nested = statements.flatMap((statement) => {
    if (statement.kind !== 'PackageDef') return [];
    const owner = statement.path.reduce(
      subpackage,
      (container.owner as PackageSymbol | undefined) ?? rootPackage,
    );
    const scope = new PackageScope(own.scope, owner);
    return enterPackaged(statement.statements, {
      ...container,
      owner,
      declarations: owner.declarations,
      scope,
    });
  });
  return [...own.entered, ...nested];
}

function takesArray(method: TermSymbol): boolean {
  const parameters = flatParameters(method.signature);
  return parameters.length === 1 && erasedClass(parameters[0].type)?.name === 'Array';
}

export function mainMethodOf({ type }: TermSymbol): TermSymbol | undefined {
  return findTermMembers(type, 'main').find(takesArray);
}

/** The objects that have a `main` method, their own or that of `App`. */
export function mainObjects(statements: readonly Statement[]): TermSymbol[] {
  const objects = statements.flatMap(
    (statement) => (statement.kind === 'ClassDef' && statement.symbol.module) || [],
  );
  return objects.filter(mainMethodOf);
}

/** The shell takes a pasted `package` line, and treats what is under it as any other entry. */
export function withoutPackages(statements: readonly ast.Statement[]): ast.Statement[] {
  return statements.flatMap((statement) =>
    statement.kind === 'PackageDef' ? withoutPackages(statement.statements) : [statement],
  );
}

/** Lets later entries import, from the package that was named, what such an entry defined. */
export function publishInPackages(
  statements: readonly ast.Statement[],
  container: Container,
  owner?: PackageSymbol,
): void {
  for (const statement of statements) {
    if (statement.kind === 'PackageDef') {
      publishInPackages(
        statement.statements,
        container,
        statement.path.reduce(subpackage, owner ?? rootPackage),
      );
    } else if (owner && statement.kind === 'ClassDef') {
      const { name } = statement;
      const [terms, type] = [
        container.declarations.terms.get(name),
        container.declarations.types.get(name),
      ];
      if (terms) owner.declarations.terms.set(name, terms);
      if (type) owner.declarations.types.set(name, type);
    }
  }
}

/** A package with nothing but classes, which Scala's REPL compiles without an echo. */
export function isSourceFile(statements: readonly ast.Statement[]): boolean {
  const holdsOnlyClasses = withoutPackages(statements).every(
    ({ kind }) => kind === 'ClassDef' || kind === 'Import',
  );
  return statements[0]?.kind === 'PackageDef' && holdsOnlyClasses;
}

/** The package that gives the classes of a pasted source file their names, if there is but one. */
export function solePackage(statements: readonly ast.Statement[]): PackageSymbol | undefined {
  if (!isSourceFile(statements)) return undefined;
  let owner = rootPackage;
  let inner = statements;
  while (inner.length === 1 && inner[0].kind === 'PackageDef') {
    owner = inner[0].path.reduce(subpackage, owner);
    inner = inner[0].statements;
  }
  return inner.some(({ kind }) => kind === 'PackageDef') ? undefined : owner;
}
