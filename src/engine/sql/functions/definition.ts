import type { Expression } from '../plan/expression.js';
import type { DataType, StructField } from '../types/data-type.js';
import type { Datum } from '../types/datum.js';
import type { Accepts } from './accepts.js';
import type { Kernel, KernelFactory } from './kernel.js';
import type { CastMode, LiteralNode } from './nodes.js';
import type { SqlSettings } from './settings.js';

export interface Typed {
  readonly type: DataType;
  readonly nullable: boolean;
}

/** What is known of a call before any row is seen. A lambda's type is that of its body. */
export interface Call {
  /** The name or alias that was used, in lower case. */
  readonly name: string;
  /** `kind` is that of the argument's expression, during analysis. */
  readonly args: readonly (Typed & { readonly kind?: string })[];
  readonly types: readonly DataType[];
  /** Known for literals, casts of literals, and the parameters in `constants` and `folded`. */
  readonly constants: readonly (Datum | undefined)[];
  readonly settings: SqlSettings;
}

/** DuckDB SQL, safe to put beside any operator, and the Spark type of its value. */
export interface Operand {
  readonly sql: string;
  readonly type: DataType;
  readonly constant?: Datum;
  /** It raises an error for some rows, so it matters which rows it is computed for. */
  readonly mayFail?: boolean;
  /** For the cast of a value that is cheap to mention: that value. */
  readonly uncast?: Operand;
}

/** SQL for a row's Spark partition and its place there, counted from 0. The rows arrive in order. */
export interface RowPosition {
  readonly partition: string;
  readonly index: string;
}

export interface SqlCall extends Call {
  readonly resultType: DataType;
  readonly operands: readonly Operand[];
  readonly rowPosition?: RowPosition;
  /** SQL that runs a kernel. `options` reach its factory, and must be plain data. */
  run(
    kernel: Kernel,
    operands: readonly Operand[],
    resultType: DataType,
    options?: unknown,
  ): string;
  /** Spark's cast, by default in the session's mode. */
  cast(operand: Operand, type: DataType, mode?: CastMode): string;
  /** Another function of the registry, with its implicit casts. */
  invoke(name: string, ...operands: readonly Operand[]): Operand;
  /** The body of the lambda at `index`, with the given SQL in place of its parameters. */
  applyLambda(index: number, ...parameters: readonly string[]): string;
  lambdaArity(index: number): number;
  /** A name for the variable of a DuckDB lambda. */
  freshName(): string;
  /** Evaluates `sql` once for a `body` that mentions it many times. */
  share(sql: string, body: (value: string) => string): string;
  /** Gives `body` plain variables, so that a TRY in it catches only its own failures. */
  isolate(values: readonly string[], body: (values: readonly string[]) => string): string;
}

/** The SQL of what surrounds an aggregate or window function's arguments. */
export interface AggregateClauses {
  readonly distinct?: boolean;
  /** The condition of `FILTER (WHERE …)`. */
  readonly filter?: string;
  /** What stands between the parentheses of `OVER (…)`. */
  readonly over?: string;
  /** `WITHIN GROUP (ORDER BY …)`. */
  readonly withinGroup?: readonly SortOperand[];
  readonly ignoreNulls?: boolean;
  /** Sort keys that give the input's order, where it has one to keep. */
  readonly rowOrder?: string;
  /** For a large input, that order as one value. */
  readonly rowRank?: string;
  /** For a small input, the Spark partition of the row: it decides the order of float operations. */
  readonly partition?: string;
}

export interface SortOperand extends Operand {
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

export interface AggregateSqlCall extends SqlCall {
  readonly clauses: AggregateClauses;
  /** Lowers a part of an argument. */
  readonly lower: (expression: Expression) => Operand;
  /** One DuckDB aggregate or window call, with this call's DISTINCT, FILTER and OVER. */
  aggregate(
    name: string,
    args: readonly string[],
    extra?: { where?: string; orderBy?: string; distinct?: boolean; ignoreNulls?: boolean },
  ): string;
}

/** Makes the expression that a function stands for. */
export interface Builder extends Call {
  call(name: string, ...args: readonly Expression[]): Expression;
  /** A builder whose calls follow other settings. */
  using(changes: Partial<SqlSettings>): Builder;
  cast(child: Expression, type: DataType, mode?: CastMode): Expression;
}

interface Signature {
  readonly name: string;
  readonly aliases?: readonly string[];
  /** One sentence. */
  readonly help: string;
  /** Kept out of listings: an operator's helper, or a form that only syntax reaches. */
  readonly internal?: boolean;
  /** Among entries that share a name, the first whose `when` holds (or is absent) is taken. */
  readonly when?: (call: Call) => boolean;
  /** In order. `'name?'` is optional, and `'...name'` stands for any number of arguments. */
  readonly parameters: Readonly<Record<string, Accepts>>;
  /** Arguments added for optional parameters that were left out; they show in the column name. */
  readonly defaults?: Readonly<Record<string, LiteralNode>>;
  /** Takes `name => value` arguments. */
  readonly named?: boolean;
  /** Arguments must have an accepted type as they are: only NULL is cast. */
  readonly strict?: boolean;
  /** Parameters whose arguments must be foldable. */
  readonly constants?: readonly string[];
  /** Parameters whose arguments are evaluated ahead if they are foldable. */
  readonly folded?: readonly string[];
  /** Puts another expression, with its own column name, in the call's place. */
  readonly rewrite?: (args: readonly Expression[], build: Builder) => Expression | undefined;
  /** Types to cast the arguments to, before `parameters` applies. `undefined` leaves one alone. */
  readonly coerce?: (call: Call) => readonly (DataType | undefined)[];
  /** Throws for arguments that fit `parameters` and are still wrong; see `errors.ts`. */
  readonly check?: (call: Call) => void;
  /** By default, nullable when any argument is. */
  readonly nullable?: boolean | ((call: Call) => boolean);
  /** The column name, by default `name(args)`. A string replaces just the name. */
  readonly display?: string | ((args: readonly string[], call: Call) => string);
  /** Gives another value each time, as `rand` does. */
  readonly volatile?: boolean;
}

type Returns = DataType | ((call: Call) => DataType);

interface Computed {
  /**
   * DuckDB SQL, or `undefined` to leave this call to the kernel. It may mention an argument any
   * number of times, and is cast to the result's physical type afterwards. Arguments may be
   * placeholders: never look inside them.
   */
  readonly sql?: (args: readonly string[], call: SqlCall) => string | undefined;
  readonly kernel?: KernelFactory;
  /** Without this, the kernel is skipped and the result is NULL when any argument is NULL. */
  readonly kernelSeesNulls?: boolean;
}

export interface ScalarDefinition extends Signature, Computed {
  readonly kind: 'scalar';
  readonly returns: Returns;
  /**
   * Makes it a higher-order function: the parameters of the lambda at `index`, which was written
   * with `arity` of them. Earlier lambdas are already bound; later ones have the NULL type.
   */
  readonly lambdaParameters?: (index: number, call: Call, arity: number) => readonly Typed[];
}

/** Stands for an expression over other functions, and takes its type and nullability. */
export interface DerivedDefinition extends Signature {
  readonly kind: 'derived';
  readonly expand: (args: readonly Expression[], build: Builder) => Expression;
}

export interface AggregateDefinition extends Signature {
  /** A `window` function needs OVER; an `aggregate` may have it. */
  readonly kind: 'aggregate' | 'window';
  readonly returns: Returns;
  readonly sql: (args: readonly string[], call: AggregateSqlCall) => string;
  /** Whether it takes IGNORE NULLS. */
  readonly ignoresNulls?: boolean;
  readonly withinGroup?: 'required' | 'optional';
  /** Its result depends on the order of the rows, so it reads `clauses.rowOrder`. */
  readonly orderSensitive?: boolean;
  /** For a window function: it needs ORDER BY, and takes no frame but its own. */
  readonly needsOrder?: boolean;
  readonly fixedFrame?: boolean;
}

/** Its value is an array of structs, one for each row to generate. */
export interface GeneratorDefinition extends Signature, Computed {
  readonly kind: 'generator';
  readonly columns: (call: Call) => readonly StructField[];
  /** Gives a row of NULLs in place of no rows. */
  readonly outer?: boolean;
}

export type FunctionDefinition =
  ScalarDefinition | DerivedDefinition | AggregateDefinition | GeneratorDefinition;

export function scalar(entry: Omit<ScalarDefinition, 'kind'>): ScalarDefinition {
  return { kind: 'scalar', ...entry };
}

export function derived(entry: Omit<DerivedDefinition, 'kind'>): DerivedDefinition {
  return { kind: 'derived', ...entry };
}

/** A function that analysis always replaces, column name and all. */
export function rewritten(entry: Omit<DerivedDefinition, 'kind'>): DerivedDefinition {
  return { kind: 'derived', rewrite: entry.expand, ...entry };
}

export function aggregate(entry: Omit<AggregateDefinition, 'kind'>): AggregateDefinition {
  return { kind: 'aggregate', nullable: true, ...entry };
}

export function windowFunction(entry: Omit<AggregateDefinition, 'kind'>): AggregateDefinition {
  return { kind: 'window', ...entry };
}

export function generator(entry: Omit<GeneratorDefinition, 'kind'>): GeneratorDefinition {
  return { kind: 'generator', ...entry };
}

/** For `returns`: the type of the first argument. */
export function firstType(call: Call): DataType {
  return call.types[0];
}

export function anyNullable(call: Call): boolean {
  return call.args.some((argument) => argument.nullable);
}
