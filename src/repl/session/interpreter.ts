/** Where an entry's text came from, for error messages. */
export interface Origin {
  readonly file: string;
  readonly firstLine: number;
}

export interface Candidate {
  readonly text: string;
  /** A signature or a type, shown beside the name. */
  readonly detail?: string;
}

export interface Completions {
  /** A candidate replaces the text from here to the cursor. */
  readonly start: number;
  readonly candidates: readonly Candidate[];
}

/** One language's side of the shell. It runs on the driver thread. */
export interface Interpreter {
  /** False while more lines are needed: an open bracket, a trailing operator, no semicolon. */
  isComplete(source: string): boolean;
  /** Runs the entry and prints its results or its error. Returns whether it succeeded. */
  run(source: string, origin?: Origin): boolean;
  /** Never runs user code and never throws. */
  complete(source: string, cursor: number): Completions;
}

export interface ScalaInterpreter extends Interpreter {
  /** Whether `val x: T = …` lines are printed. */
  echo: boolean;
  /** Prints the expression's type, or its compile error, without running it. */
  printType(source: string): boolean;
  /** Runs an expression and binds no result. Undefined after an error, which it prints. */
  evaluate(source: string): { value: unknown } | undefined;
  /** The signatures and help of a member, for `:doc`. */
  describe(source: string): string[];
  /** The value of a plain `val` or `var`; it runs no user code. */
  peek(name: string): unknown;
  imports(): readonly string[];
  /** Forgets every definition. */
  reset(): void;
}

export interface SqlInterpreterOptions {
  /** `tabs` is Spark's own output; `table` is the boxed one of the terminal. */
  readonly style: 'tabs' | 'table';
  /** Whether a failed statement ends the entry that holds it. */
  readonly stopOnError: boolean;
  /** Leaves out row counts and timings. */
  readonly silent: boolean;
  /** From `--hivevar` and `-d`, for `${name}` in statements. */
  readonly variables: ReadonlyMap<string, string>;
  readonly terminalWidth: () => number;
}

export { ExitRequest } from '../../engine/runtime/control-flow.js';
