import { toThrowable } from '../../engine/errors/to-throwable.js';
import { checkCancelled } from '../../engine/runtime/cancellation.js';
import { isControlFlow } from '../../engine/runtime/control-flow.js';
import { flushOutput, printErr } from '../../engine/runtime/output.js';
import { isCommand, runCommand } from './commands/run-command.js';
import { describeError } from './error-report.js';
import type { Interpreter, Origin, ScalaInterpreter } from './interpreter.js';
import type { LineSource } from './line-source.js';
import type { Language, TerminalAction } from './protocol.js';
import { readEntry } from './read-entry.js';
import { withoutPrompts } from './strip-prompts.js';
import { warmHostFor } from './warm-host.js';

export interface InterpreterFactories {
  scala(): ScalaInterpreter;
  sql(terminalWidth: () => number): Interpreter;
}

export interface PastEntry {
  readonly language: Language;
  readonly text: string;
}

/** Cuts input into entries and commands, and gives each to the language at the prompt. */
export class Shell {
  /** The entries that succeeded, for `:save` and `:replay`. */
  entries: PastEntry[] = [];
  lastEntry = '';
  anyFailed = false;
  columns = 80;
  /** What the last command left for the terminal to do. */
  action: TerminalAction | undefined;
  private scalaInterpreter: ScalaInterpreter | undefined;
  private sqlInterpreter: Interpreter | undefined;

  constructor(
    public language: Language,
    readonly interactive: boolean,
    private readonly factories: InterpreterFactories,
  ) {}

  get scala(): ScalaInterpreter {
    return (this.scalaInterpreter ??= this.factories.scala());
  }

  get sql(): Interpreter {
    return (this.sqlInterpreter ??= this.factories.sql(() => this.columns));
  }

  get interpreter(): Interpreter {
    return this[this.language];
  }

  /** Whether a command may leave its work to the terminal: no input may be waiting behind it. */
  canHandOver(lines: LineSource): boolean {
    return this.interactive && lines.file === undefined && lines.peek(0) === undefined;
  }

  /** Runs every entry, and carries on after an error. */
  runLines(source: LineSource): void {
    const lines = withoutPrompts(source);
    for (let line = lines.next(); line !== null; line = lines.next()) {
      if (line.trim() === '') continue;
      const first = line;
      const origin = lines.file ? { file: lines.file, firstLine: lines.linesRead } : undefined;
      this.attempt(() => {
        if (isCommand(first)) return runCommand(this, first, lines);
        warmHostFor(first);
        const { interpreter } = this;
        const isComplete = (text: string): boolean => interpreter.isComplete(text);
        const looksAhead = this.language === 'scala';
        return this.runEntry(readEntry(first, lines, { isComplete, looksAhead }), origin);
      });
    }
  }

  runEntry(text: string, origin?: Origin): boolean {
    this.lastEntry = text;
    warmHostFor(text);
    const succeeded = this.interpreter.run(text, origin);
    if (succeeded) this.entries.push({ language: this.language, text });
    return succeeded;
  }

  /** Reports and remembers a failure. Ctrl-C and the end of the program pass through. */
  attempt(step: () => boolean): boolean {
    let succeeded = false;
    try {
      succeeded = step();
    } catch (error) {
      if (isControlFlow(error)) throw error;
      printErr(`${describeError(toThrowable(error))}\n`);
    }
    this.anyFailed ||= !succeeded;
    flushOutput();
    checkCancelled();
    return succeeded;
  }
}
