/** Runs at build time: parses the declarations and lays them out for lazy loading. */
import type * as ast from '../../syntax/ast.js';
import { CompileError } from '../../syntax/compile-error.js';
import { parseScala } from '../../syntax/parse.js';
import { libraryFormatVersion } from './format.js';
import type { Context, LibraryIndex, Span, StoredClass, StoredMembers } from './format.js';

function lineFinder(source: string): (offset: number) => number {
  const starts = [0, ...[...source.matchAll(/\n/g)].map((match) => match.index + 1)];
  return (offset) => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  };
}

/** The file's statements as JSON, with lines for positions. A syntax error names file and line. */
export function parseDeclarations(file: string, source: string): string {
  const lineAt = lineFinder(source);
  try {
    return JSON.stringify(parseScala(source), (key, value: unknown) => {
      if (key === 'earlierBounds') return undefined;
      return key === 'pos' ? lineAt(value as number) : value;
    });
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    throw new SyntaxError(`${file}:${lineAt(error.offset)}: ${error.message}`);
  }
}

function nameOf(member: ast.Statement): string {
  return 'name' in member ? member.name : '';
}

/** A method that nothing looks for except by its name. */
function isPlainMethod(member: ast.Statement): boolean {
  if (member.kind !== 'DefDef' || member.name === 'this') return false;
  return (
    !member.modifiers.includes('implicit') &&
    !member.annotations.some(({ name }) => name === 'abstract')
  );
}

class LibraryWriter {
  private readonly chunks: Buffer[] = [];
  private size = 0;
  private readonly contexts: Context[] = [];
  private readonly classes = new Map<string, Map<string, StoredClass[]>>();

  private store(value: unknown): Span {
    const chunk = Buffer.from(JSON.stringify(value));
    this.chunks.push(chunk);
    this.size += chunk.length;
    return [this.size - chunk.length, chunk.length];
  }

  private storeMembers(body: readonly ast.Statement[]): Span {
    const hasImports = body.some(({ kind }) => kind === 'Import');
    const eagerNames = new Set(
      body.filter((member) => hasImports || !isPlainMethod(member)).map(nameOf),
    );
    const plain = new Map<string, ast.Statement[]>();
    for (const member of body.filter((candidate) => !eagerNames.has(nameOf(candidate)))) {
      plain.set(nameOf(member), [...(plain.get(nameOf(member)) ?? []), member]);
    }
    const members: StoredMembers = {
      statements: body.filter((member) => eagerNames.has(nameOf(member))),
      methods: Object.fromEntries(
        [...plain].map(([name, overloads]) => [name, this.store(overloads)]),
      ),
    };
    return this.store(members);
  }

  private addClass(source: ast.ClassDef, packageName: string, context: number): void {
    const { body = [], ...template } = source.template;
    const hasImplicits = body.some(
      (member) => 'modifiers' in member && member.modifiers.includes('implicit'),
    );
    const byName = this.classes.get(packageName) ?? new Map<string, StoredClass[]>();
    const stored = {
      context,
      header: { ...source, template },
      members: this.storeMembers(body),
      hasImplicits,
    };
    this.classes.set(
      packageName,
      byName.set(source.name, [...(byName.get(source.name) ?? []), stored]),
    );
  }

  addStatements(
    file: string,
    statements: readonly ast.Statement[],
    path: readonly string[],
    enclosing?: number,
  ): void {
    let outer = enclosing;
    for (const statement of statements) {
      if (statement.kind === 'Import') {
        outer = this.contexts.push({ file, outer, step: statement }) - 1;
      } else if (statement.kind === 'PackageDef') {
        const inner = [...path, ...statement.path];
        const context =
          this.contexts.push({ file, outer, step: { kind: 'Package', path: inner } }) - 1;
        this.addStatements(file, statement.statements, inner, context);
      } else if (statement.kind === 'ClassDef' && outer !== undefined) {
        this.addClass(statement, path.join('.'), outer);
      } else {
        throw new SyntaxError(
          `${file}:${statement.pos}: a package holds only classes, traits and objects`,
        );
      }
    }
  }

  finish(): Buffer {
    const packages: LibraryIndex['packages'] = {};
    for (const [packageName, byName] of this.classes) {
      packages[packageName] = Object.fromEntries(
        [...byName].map(([name, stored]) => [name, this.store(stored)]),
      );
    }
    const index: LibraryIndex = {
      version: libraryFormatVersion,
      contexts: this.store(this.contexts),
      packages,
    };
    return Buffer.concat([Buffer.from(`${JSON.stringify(index)}\n`), ...this.chunks]);
  }
}

/** Takes what `parseDeclarations` gave for each file. A fault in one goes to `onFault`. */
export function packLibrary(
  files: ReadonlyMap<string, string>,
  onFault: (error: unknown) => void,
): Buffer {
  const writer = new LibraryWriter();
  for (const [file, parsed] of files) {
    try {
      writer.addStatements(file, JSON.parse(parsed) as ast.Statement[], []);
    } catch (error) {
      onFault(error);
    }
  }
  return writer.finish();
}
