import { printOut } from '../../../engine/runtime/output.js';
import { compileUnit } from '../../scala/emit/compile-unit.js';
import { installScalaRuntime } from '../../scala/runtime/install.js';
import { loadUnit } from '../../scala/runtime/units.js';
import type { Statement } from '../../scala/syntax/ast.js';
import { IncompleteInput } from '../../scala/syntax/compile-error.js';
import { parseScala } from '../../scala/syntax/parse.js';
import { primitiveOf } from '../../scala/typer/model/erasure.js';
import { ref } from '../../scala/typer/model/tree-builders.js';
import type { Echo, TypedEntry } from '../../scala/typer/model/tree.js';
import { Typer } from '../../scala/typer/typer.js';
import type { Completions, Origin, ScalaInterpreter } from '../interpreter.js';
import { truncated, valueEcho } from './echo-text.js';
import { reportingFailures } from './failures.js';
import { Prelude } from './prelude.js';
import { SourceFiles } from './source-files.js';

const CONSOLE: Origin = { file: '<console>', firstLine: 1 };
const LEADING_DOT = /^\s*\.(?![.\d/])/;

function showsValue(echo: Echo): boolean {
  return echo.value !== undefined && primitiveOf(echo.value.type) !== 'Unit';
}

class CompilingInterpreter implements ScalaInterpreter {
  echo = true;
  private readonly typer = new Typer();
  private prelude = new Prelude(this.typer);
  /** The value that an entry starting with a dot applies to. */
  private lastValue: string | undefined;
  /** An entry is parsed to see whether it is complete, and then run. */
  private lastParsed: { text: string; statements: Statement[] } | undefined;

  isComplete(source: string): boolean {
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
    return reportingFailures(sources, () => this.execute(this.typer.typeEntry(this.parse(text)), sources));
  }

  printType(source: string): boolean {
    const sources = new SourceFiles();
    sources.add(CONSOLE.file, source);
    return reportingFailures(sources, () => printOut(`${this.typer.typeOf(parseScala(source))}\n`));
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
    return this.lastValue && LEADING_DOT.test(source) ? this.lastValue + source.trimStart() : source;
  }

  private parse(text: string): Statement[] {
    if (this.lastParsed?.text !== text) this.lastParsed = { text, statements: parseScala(text) };
    return this.lastParsed.statements;
  }

  private execute(entry: TypedEntry, sources: SourceFiles): void {
    const shown = entry.echoes.filter(showsValue);
    const results = shown.map(({ value }) => ref(value!, 0));
    const compilation = compileUnit(entry.statements, results, sources.lineAt);
    this.prelude.bindFor(compilation);
    const values = loadUnit(compilation.unit)();
    entry.commit();
    this.lastValue = shown.at(-1)?.value!.name ?? this.lastValue;
    if (!this.echo || entry.echoes.length === 0) return;
    const lines = entry.echoes.map((echo) => (showsValue(echo) ? valueEcho(echo.text, values.shift()) : echo.text));
    printOut(`${truncated(lines.join('\n'))}\n`);
  }
}

export function createScalaInterpreter(): ScalaInterpreter {
  installScalaRuntime();
  return new CompilingInterpreter();
}
