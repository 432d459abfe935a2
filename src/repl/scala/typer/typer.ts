import type { Completions } from '../../session/interpreter.js';
import type * as ast from '../syntax/ast.js';
import type { Container, Entered } from './definitions/container.js';
import { checkDistinctOverloads } from './definitions/overriding.js';
import { enterStatements } from './definitions/statements.js';
import { fail } from './errors.js';
import { isExpression, typeExpr } from './expressions/expressions.js';
import { loadLibrary } from './library/library.js';
import { anyType } from './model/builtins.js';
import { primitiveOf } from './model/erasure.js';
import { withoutCovariantWildcards } from './model/substitution.js';
import { localValue } from './model/symbols.js';
import type { TermSymbol } from './model/symbols.js';
import type { Echo, Expr, Statement, TypedEntry } from './model/tree.js';
import { typeText } from './model/type-text.js';
import { unknownType } from './model/types.js';
import { BlockScope } from './scopes/block-scope.js';
import { EntriesScope } from './scopes/entries-scope.js';
import { rootScope } from './scopes/root-scope.js';
import type { Scope } from './scopes/scope.js';
import { separatedCompanions } from './shell/companions.js';
import { completeAt, describeLastName } from './shell/completion.js';
import { definitionEchoes, mutationEcho, valueEcho } from './shell/echoes.js';
import {
  enterPackaged,
  isSourceFile,
  mainObjects,
  publishInPackages,
  solePackage,
  withoutPackages,
} from './shell/programs.js';

export interface TypedProgram extends TypedEntry {
  readonly mainObjects: readonly TermSymbol[];
}

function topLevel(outer: Scope): Container {
  const scope = new BlockScope(outer);
  return { declarations: scope.declarations, scope, flags: ['topLevel'] };
}

/** Very deep code can exhaust the stack, which is then an error of that entry like any other. */
function withinStack<T>(body: () => T): T {
  try {
    return body();
  } catch (error) {
    if (error instanceof RangeError && /call stack/.test(error.message))
      fail('this code is nested too deeply to compile', 0);
    throw error;
  }
}

/** Types the entries of one shell, each against what the committed ones have defined. */
export class Typer {
  private scope: Scope;
  private importTexts: readonly string[] = [];
  private resultCount = 0;

  constructor() {
    loadLibrary();
    this.scope = rootScope();
  }

  /** Throws a CompileError, or the refusal of a member that is declared `@missing`. */
  typeEntry(sources: readonly ast.Statement[]): TypedEntry {
    return withinStack(() => {
      const container = { ...topLevel(this.scope), owner: solePackage(sources) };
      const { entered, scope } = enterStatements(withoutPackages(sources), container);
      const statements: Statement[] = [];
      const echoes: Echo[] = [];
      let result: TermSymbol | undefined;
      for (const statement of entered) {
        const typed = statement.finish();
        const value = isExpression(statement.source) ? (typed[0] as Expr) : undefined;
        const mutation = mutationEcho(statement.source);
        if (
          value &&
          !mutation &&
          statement === entered.at(-1) &&
          primitiveOf(value.type) !== 'Unit'
        ) {
          result = localValue(
            `res${this.resultCount}`,
            withoutCovariantWildcards(value.type),
            'val',
            ['topLevel'],
          );
          statements.push({ kind: 'ValDef', symbol: result, value, position: value.position });
          echoes.push(valueEcho(result));
        } else {
          statements.push(...typed);
          echoes.push(
            ...(mutation ? [mutation] : definitionEchoes(statement, container.declarations)),
          );
        }
      }
      for (const overloads of container.declarations.terms.values())
        checkDistinctOverloads(overloads, anyType());
      const commit = (): void => {
        if (result) container.declarations.terms.set(result.name, [result]);
        if (isExpression(entered.at(-1)?.source)) this.resultCount++;
        publishInPackages(sources, container);
        this.adopt(entered, container, scope);
      };
      const companionWarnings = separatedCompanions(container.declarations, this.scope);
      return { statements, echoes: isSourceFile(sources) ? [] : echoes, companionWarnings, commit };
    });
  }

  private adopt(entered: readonly Entered[], { declarations }: Container, scope: Scope): void {
    const imports = entered.flatMap(({ source }) =>
      source.kind === 'Import' ? `import ${source.text}` : [],
    );
    this.importTexts = [...this.importTexts, ...imports];
    if (imports.length > 0) {
      this.scope = scope;
      return;
    }
    const entries = this.scope instanceof EntriesScope ? this.scope : new EntriesScope(this.scope);
    entries.absorb(declarations);
    this.scope = entries;
  }

  /** Puts imports in scope unchecked, so that each costs nothing until a name is sought in it. */
  assumeImports(sources: readonly ast.Import[]): void {
    const container = topLevel(this.scope);
    const { entered, scope } = enterStatements(sources, container);
    this.adopt(entered, container, scope);
  }

  /** Types whole source files. Each sees the others' definitions, and only its own imports. */
  typeProgram(...files: (readonly ast.Statement[])[]): TypedProgram {
    return withinStack(() => {
      const container = topLevel(this.scope);
      const entered = files.flatMap((file) => enterPackaged(file, container));
      const statements = entered.flatMap((statement) => statement.finish());
      const commit = (): void => this.adopt([], container, container.scope);
      return { statements, echoes: [], commit, mainObjects: mainObjects(statements) };
    });
  }

  /** The type of the last expression, for `:type`. */
  typeOf(sources: readonly ast.Statement[]): string {
    const block: ast.Expr = { kind: 'Block', statements: [...sources], pos: 0 };
    return withinStack(() => typeText(typeExpr(block, unknownType, this.scope).type));
  }

  imports(): readonly string[] {
    return this.importTexts;
  }

  /** Never runs code and never throws. */
  complete(source: string, cursor: number): Completions {
    return completeAt(source, cursor, (statements) => this.typeEntry(statements));
  }

  /** The lines that `:doc` prints for a name or a selection. None if it is unknown. */
  describe(source: string): string[] {
    return describeLastName(source, (statements) => this.typeEntry(statements));
  }

  reset(): void {
    this.scope = rootScope();
    this.importTexts = [];
    this.resultCount = 0;
  }
}
