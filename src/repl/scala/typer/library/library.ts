/** Enters the declared library into the root package, each name when it is first looked up. */
import type * as ast from '../../syntax/ast.js';
import { enterClass, enterMissingCompanion } from '../definitions/classes.js';
import type { Container } from '../definitions/container.js';
import { enterImport } from '../definitions/imports.js';
import { enterStatements } from '../definitions/statements.js';
import { anyRefType } from '../model/builtins.js';
import type { Declarations } from '../model/declarations.js';
import { Deferred } from '../model/deferred.js';
import {
  enterPending,
  libraryClass as findClass,
  rootPackage,
  subpackage,
} from '../model/packages.js';
import type { ClassSymbol, PackageSymbol, TypeInfo } from '../model/symbols.js';
import { TypeSymbol } from '../model/symbols.js';
import { BlockScope } from '../scopes/block-scope.js';
import { PackageScope } from '../scopes/package-scope.js';
import { rootScope } from '../scopes/root-scope.js';
import type { Scope } from '../scopes/scope.js';
import type { Context, Span, StoredClass, StoredMembers } from './format.js';
import { libraryProblems } from './problems.js';
import { StoredLibrary } from './stored-library.js';

class LibraryLoader {
  private readonly stored = new StoredLibrary();
  private readonly contexts = this.stored.read<Context[]>(this.stored.index.contexts);
  private readonly scopes = new Map<number, Scope>();

  declareNames(): void {
    for (const [packageName, names] of Object.entries(this.stored.index.packages)) {
      const owner = packageName.split('.').reduce(subpackage, rootPackage);
      for (const name in names) owner.pending.set(name, () => this.enterName(owner, names[name]));
    }
  }

  private scopeOf(index: number): Scope {
    let scope = this.scopes.get(index);
    if (scope) return scope;
    const { file, outer, step } = this.contexts[index];
    const around = new BlockScope(outer === undefined ? rootScope() : this.scopeOf(outer));
    around.libraryFile = file;
    scope =
      step.kind === 'Import'
        ? enterImport(step, around, undefined)
        : new PackageScope(around, step.path.reduce(subpackage, rootPackage));
    this.scopes.set(index, scope);
    return scope;
  }

  private enterMembers(span: Span, container: Container): void {
    const { statements, methods } = this.stored.read<StoredMembers>(span);
    enterStatements(statements, container);
    container.declarations.terms.deferred = {
      has: (name) => Object.hasOwn(methods, name),
      names: () => Object.keys(methods),
      enter: (name) => enterStatements(this.stored.read<ast.Statement[]>(methods[name]), container),
    };
  }

  private enterStored(
    { context, header, members, hasImplicits }: StoredClass,
    container: Container,
  ): ClassSymbol {
    const { declarations } = container;
    if (
      header.flavor === 'object'
        ? declarations.terms.has(header.name)
        : declarations.types.has(header.name)
    ) {
      libraryProblems.add(
        `${this.contexts[context].file}:${header.pos}: ${header.name} is declared twice`,
      );
    }
    const { symbol } = enterClass(header, container, (inner) => this.enterMembers(members, inner));
    symbol.mayDeclareImplicits = hasImplicits;
    return symbol;
  }

  private enterName(owner: PackageSymbol, span: Span): void {
    const containerOf = ({ context }: StoredClass): Container => ({
      owner,
      declarations: owner.declarations,
      scope: this.scopeOf(context),
      flags: ['library'],
    });
    const definitions = this.stored.read<StoredClass[]>(span);
    const symbols = definitions.map((definition) =>
      this.enterStored(definition, containerOf(definition)),
    );
    const caseClass = symbols.find((symbol) => symbol.form === 'class' && symbol.is('case'));
    if (caseClass && !caseClass.companion)
      enterMissingCompanion(caseClass, containerOf(definitions[0]));
  }
}

/** The one alias that belongs to a package itself, and not to its package object. */
function declareAnyRef(): void {
  const owner = subpackage(rootPackage, 'scala');
  const symbol = new TypeSymbol('AnyRef', owner, ['library']);
  symbol.form = 'alias';
  symbol.completer = new Deferred<TypeInfo>(
    () => ({ aliased: anyRefType() }),
    () => ({}),
  );
  owner.declarations.types.set(symbol.name, symbol);
}

let isLoaded = false;

export function loadLibrary(): void {
  if (isLoaded) return;
  new LibraryLoader().declareNames();
  declareAnyRef();
  isLoaded = true;
}

/** A top-level class or trait. */
export function libraryClass(qualifiedName: string): ClassSymbol {
  loadLibrary();
  return findClass(qualifiedName);
}

function classesIn({ types, terms }: Declarations): ClassSymbol[] {
  const objects = terms
    .values()
    .flat()
    .flatMap((term) => term.moduleClass ?? []);
  const classes = [...types.values()].filter((symbol) => symbol.kind === 'class');
  return [...classes, ...objects].flatMap((symbol) => [symbol, ...classesIn(symbol.declarations)]);
}

function classesInPackage(owner: PackageSymbol): ClassSymbol[] {
  for (const name of [...owner.pending.keys()]) enterPending(owner, name);
  return [
    ...classesIn(owner.declarations),
    ...[...owner.packages.values()].flatMap(classesInPackage),
  ];
}

/** Every class, trait and class of an object, nested ones included. Loads the whole library. */
export function allLibraryClasses(): ClassSymbol[] {
  loadLibrary();
  return classesInPackage(rootPackage).filter((symbol) => symbol.is('library'));
}

/** Resolves every type that the declarations name, and lists the faults by file and line. */
export function checkLibrary(): string[] {
  for (const symbol of allLibraryClasses()) {
    symbol.header.get();
    const { terms, types } = symbol.declarations;
    const signatures = [...symbol.constructors, ...terms.values().flat()].map(
      (member) => member.signature,
    );
    const typeSymbols = [symbol, ...signatures].flatMap(({ typeParams }) => typeParams);
    for (const type of [...typeSymbols, ...types.values()])
      if (type.kind === 'type') type.completer?.get();
  }
  return [...libraryProblems].sort();
}
