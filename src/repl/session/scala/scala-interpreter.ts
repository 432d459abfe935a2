import { printErr, printOut, warn } from '../../../engine/runtime/output.js';
import { compileUnit } from '../../scala/emit/compile-unit.js';
import { nameOf } from '../../scala/emit/names.js';
import { isDeferred } from '../../scala/emit/placement.js';
import { allowInspectingLambdas } from '../../scala/inspect/lambda-expressions.js';
import { globalCell } from '../../scala/runtime/globals.js';
import { installScalaRuntime } from '../../scala/runtime/install.js';
import { runPendingTasks } from '../../scala/library/scala/task-queue.js';
import { loadUnit } from '../../scala/runtime/units.js';
import type { Statement } from '../../scala/syntax/ast.js';
import { IncompleteInput } from '../../scala/syntax/compile-error.js';
import { parseScala } from '../../scala/syntax/parse.js';
import { primitiveOf } from '../../scala/typer/model/erasure.js';
import { ref, unitLiteral } from '../../scala/typer/model/tree-builders.js';
import type { Echo, Expr, TypedEntry } from '../../scala/typer/model/tree.js';
import { Typer } from '../../scala/typer/typer.js';
import type { Completions, Origin, ScalaInterpreter } from '../interpreter.js';
import { truncated, valueEcho } from './echo-text.js';
import { reportingFailures } from './failures.js';
import { OpenBrackets } from './open-brackets.js';
import { Prelude } from './prelude.js';
import { SourceFiles } from './source-files.js';

const CONSOLE: Origin = { file: '<console>', firstLine: 1 };
/** A shorter entry is parsed after every line, so that its syntax error shows at once. */
const LONGEST_REPARSED = 1500;
const LEADING_DOT = /^\s*\.(?![.\d/])/;

function showsValue(echo: Echo): boolean {
  return echo.value !== undefined && primitiveOf(echo.value.type) !== 'Unit';
}

class CompilingInterpreter implements ScalaInterpreter {
  echo = true;
  private readonly typer = new Typer();
  private readonly brackets = new OpenBrackets();
  private prelude = new Prelude(this.typer);
  /** The value that an entry starting with a dot applies to. */
  private lastValue: string | undefined;
  /** An entry is parsed to see whether it is complete, and then run. */
  private lastParsed: { text: string; statements: Statement[] } | undefined;

  isComplete(source: string): boolean {
    if (source.length > LONGEST_REPARSED && this.brackets.areOpenIn(source)) return false;
    try {
      this.parse(this.continued(source));
      return true;
    } catch (error) {
      return !(error instanceof IncompleteInput);
    }
  }

  run(source: string, origin = CONSOLE): boolean {
    const sources = new SourceFiles();
    const { text } = sources.add(origin.file, this.continued(source), origin.firstLine);
    return reportingFailures(sources, () =>
      this.execute(this.typer.typeEntry(this.parse(text)), sources),
    );
  }

  printType(source: string): boolean {
    const sources = new SourceFiles();
    sources.add(CONSOLE.file, source);
    return reportingFailures(sources, () => printOut(`${this.typer.typeOf(parseScala(source))}\n`));
  }

  evaluate(source: string): { value: unknown } | undefined {
    const sources = new SourceFiles();
    sources.add(CONSOLE.file, source);
    let outcome: { value: unknown } | undefined;
    reportingFailures(sources, () => {
      const entry = this.typer.typeEntry(parseScala(source));
      const result = entry.echoes.findLast(showsValue)?.value;
      const [value] = this.compute(entry, [result ? ref(result, 0) : unitLiteral(0)], sources);
      outcome = { value };
    });
    return outcome;
  }

  peek(name: string): unknown {
    try {
      const [statement] = this.typer.typeEntry([{ kind: 'Ident', name, pos: 0 }]).statements;
      const found = statement.kind === 'ValDef' ? statement.value : undefined;
      if (found?.kind !== 'Ref' || isDeferred(found.symbol)) return undefined;
      return globalCell(nameOf(found.symbol)).value;
    } catch {
      return undefined;
    }
  }

  describe(source: string): string[] {
    return this.typer.describe(source);
  }

  complete(source: string, cursor: number): Completions {
    const text = this.continued(source);
    const added = text.length - source.length;
    const { start, candidates } = this.typer.complete(text, cursor + added);
    return { start: Math.max(0, start - added), candidates };
  }

  imports(): readonly string[] {
    return this.typer.imports();
  }

  reset(): void {
    this.typer.reset();
    this.prelude = new Prelude(this.typer);
    this.lastValue = undefined;
  }

  private continued(source: string): string {
    return this.lastValue && LEADING_DOT.test(source)
      ? this.lastValue + source.trimStart()
      : source;
  }

  private parse(text: string): Statement[] {
    if (this.lastParsed?.text !== text) this.lastParsed = { text, statements: parseScala(text) };
    return this.lastParsed.statements;
  }

  private compute(entry: TypedEntry, results: readonly Expr[], sources: SourceFiles): unknown[] {
    const compilation = compileUnit(entry.statements, results, sources.lineAt);
    this.prelude.bindFor(compilation);
    return loadUnit(compilation.unit)();
  }

  private execute(entry: TypedEntry, sources: SourceFiles): void {
    const shown = entry.echoes.filter(showsValue);
    const results = shown.map(({ value }) => ref(value!, 0));
    const values = this.compute(entry, results, sources);
    entry.commit();
    runPendingTasks();
    this.lastValue = shown.at(-1)?.value!.name ?? this.lastValue;
    if (!this.echo || entry.echoes.length === 0) return;
    const lines = entry.echoes.map((echo) =>
      showsValue(echo) ? valueEcho(echo.text, values.shift()) : echo.text,
    );
    printOut(`${truncated(lines.join('\n'))}\n`);
    for (const warning of entry.companionWarnings ?? []) {
      warn(warning);
      printErr('Companions must be defined together; you may wish to use :paste mode for this.\n');
    }
  }
}

export function createScalaInterpreter(): ScalaInterpreter {
  installScalaRuntime();
  allowInspectingLambdas();
  return new CompilingInterpreter();
}
