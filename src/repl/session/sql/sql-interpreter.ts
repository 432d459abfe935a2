import { planParsed } from '../../../engine/api/run-statement.js';
import { SparkSession } from '../../../engine/api/spark-session.js';
import { isSparkThrowable } from '../../../engine/errors/spark-errors.js';
import { toThrowable } from '../../../engine/errors/to-throwable.js';
import { warmHost } from '../../../engine/host/bridge.js';
import { checkCancelled } from '../../../engine/runtime/cancellation.js';
import { ExitRequest, isControlFlow } from '../../../engine/runtime/control-flow.js';
import { printErr, printOut } from '../../../engine/runtime/output.js';
import { rememberStatement } from '../../../engine/sql/execution/report-query.js';
import { tokenize } from '../../../engine/sql/parser/lexer.js';
import { parseStatement, type Statement } from '../../../engine/sql/parser/parse.js';
import { splitStatements } from '../../../engine/sql/parser/split-statements.js';
import type { SessionState } from '../../../engine/sql/session/session-state.js';
import { describeError } from '../error-report.js';
import type { Completions, Interpreter, SqlInterpreterOptions } from '../interpreter.js';
import { readSourceFile } from '../read-source-file.js';
import { counted, printBoxed } from './boxed-output.js';
import { completeSql } from './sql-completion.js';
import { printWithTabs } from './tab-output.js';

const LEAVING = /^(exit|quit)$/i;
const SOURCING = /^source\s+(['"]?)(.+)\1$/i;

/** In `spark-sql` an error starts with its condition, where it has one, and else with its class. */
function errorReport(error: unknown): string {
  const throwable = toThrowable(error);
  const report = describeError(throwable);
  const hasCondition = isSparkThrowable(throwable) && throwable.getMessage()?.startsWith('[');
  return hasCondition ? report.slice(report.indexOf('[')) : report;
}

/** An unfinished comment counts as a token, so only text with nothing to run has none. */
function isBlank(text: string): boolean {
  return tokenize(text).length === 0;
}

/** Only to choose how its rows print: a server may know statements that our parser does not. */
function kindOfRemote(text: string): Statement {
  try {
    return parseStatement(text);
  } catch {
    return { kind: 'query', query: { kind: 'oneRow' } };
  }
}

class SqlInterpreter implements Interpreter {
  constructor(private readonly options: SqlInterpreterOptions) {
    warmHost();
    for (const [name, value] of options.variables) this.session.conf.set(name, value);
  }

  private get session(): SessionState {
    return SparkSession.active().state;
  }

  isComplete(source: string): boolean {
    const mayEnd = source.includes(';') || /^\s*(--|\/\*|$)/.test(source);
    return LEAVING.test(source.trim()) || (mayEnd && splitStatements(source).rest === '');
  }

  run(source: string): boolean {
    const { statements, rest } = splitStatements(source);
    let allSucceeded = true;
    for (const text of isBlank(rest) ? statements : [...statements, rest.trim()]) {
      checkCancelled();
      if (this.attempt(text)) continue;
      if (this.options.stopOnError) return false;
      allSucceeded = false;
    }
    return allSucceeded;
  }

  complete(source: string, cursor: number): Completions {
    return completeSql(source, cursor, this.session);
  }

  private attempt(text: string): boolean {
    if (LEAVING.test(text)) throw new ExitRequest(0);
    try {
      const script = SOURCING.exec(text)?.[2];
      if (script !== undefined) return this.run(readSourceFile(script));
      this.runStatement(text);
      return true;
    } catch (error) {
      if (isControlFlow(error)) throw error;
      printErr(`${errorReport(error)}\n`);
      return false;
    }
  }

  private runStatement(text: string): void {
    const { session, options } = this;
    const start = performance.now();
    const statement = session.remote ? kindOfRemote(text) : parseStatement(text, session.conf);
    const plan = session.remote?.sql(text) ?? planParsed(statement, session);
    rememberStatement(plan, text);
    const { rowCount, omissions } =
      options.style === 'table'
        ? printBoxed(plan, session, options.terminalWidth())
        : { rowCount: printWithTabs(statement, plan, session), omissions: [] };
    const outcome = plan.output.length > 0 ? counted(rowCount, 'row') : 'Done';
    const timing = `${outcome} in ${((performance.now() - start) / 1000).toFixed(3)} s`;
    const notes = options.silent ? omissions : [timing, ...omissions];
    if (notes.length > 0) printOut(`${notes.join('; ')}\n`);
  }
}

export function createSqlInterpreter(options: SqlInterpreterOptions): Interpreter {
  return new SqlInterpreter(options);
}
