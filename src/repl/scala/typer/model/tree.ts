/**
 * The typed tree: names resolved, overloads chosen, implicits and numeric widenings inserted, and
 * sugar removed. Boxing is left to the emitter, which compares an expression's `type` with the
 * declared type of the place that takes it.
 */
import type { ClassSymbol, TermSymbol } from './symbols.js';
import type { Type } from './types.js';

interface Typed {
  readonly type: Type;
  /** An offset into the entry's text. */
  readonly position: number;
}

export type Expr =
  | Literal
  | Ref
  | This
  | Select
  | Call
  | New
  | Assign
  | Operator
  | Convert
  | Concat
  | Ascribe
  | IsInstance
  | Cast
  | Evidence
  | Lambda
  | PartialLambda
  | SamInstance
  | Block
  | If
  | While
  | Match
  | Try
  | Throw
  | Return;

/** A Long is a bigint, a Char its code, and `()` is undefined. */
export interface Literal extends Typed {
  readonly kind: 'Literal';
  readonly value: number | bigint | string | boolean | null | undefined;
}

/**
 * A local, a parameter, a top-level value, or an object that belongs to a package. An object
 * nested in a library object is a `Ref` too. The symbol may be `lazy` or `byName`.
 */
export interface Ref extends Typed {
  readonly kind: 'Ref';
  readonly symbol: TermSymbol;
}

/** The instance of an enclosing class, not always the innermost. */
export interface This extends Typed {
  readonly kind: 'This';
  readonly symbol: ClassSymbol;
}

/** Reads a member that is a `val`, a `var`, a constructor parameter or an `object`. */
export interface Select extends Typed {
  readonly kind: 'Select';
  readonly receiver: Expr;
  readonly symbol: TermSymbol;
}

/** Calls a `def`. Applying a function value is a call of `scala.FunctionN.apply`. */
export interface Call extends Typed {
  readonly kind: 'Call';
  /** Absent for a local or top-level method. */
  readonly receiver?: Expr;
  readonly symbol: TermSymbol;
  /** One for each of `flatParameters(symbol.signature)`. */
  readonly args: readonly Argument[];
  /** Set for `super.m`, whose receiver is a `This`. `super[T].m` names the parent. */
  readonly superCall?: { readonly parent?: ClassSymbol };
}

export type Argument =
  | Expr
  | { readonly kind: 'Repeated'; readonly elements: readonly Expr[] }
  /** `xs: _*`, where `xs` is a Seq or an Array. */
  | { readonly kind: 'Spread'; readonly sequence: Expr }
  | { readonly kind: 'ByName'; readonly body: Expr }
  /** The callee evaluates the default. */
  | { readonly kind: 'Default' };

/** Also stands for a case class's `apply` and `copy`, and for an implicit class's conversion. */
export interface New extends Typed {
  readonly kind: 'New';
  readonly classSymbol: ClassSymbol;
  readonly symbol: TermSymbol;
  readonly args: readonly Argument[];
  /** The instance or object that the class is a member of, unless that is a library object. */
  readonly outer?: Expr;
}

export interface Assign extends Typed {
  readonly kind: 'Assign';
  readonly target: Ref | Select;
  readonly value: Expr;
}

/**
 * An operator of the primitives: `+ - * / % & | ^ << >> >>> < <= > >= && ||`, and `unary_-`,
 * `unary_+`, `unary_~`, `unary_!`. Numeric operands have been widened to one type, Int at least,
 * except that a shift's count is always an Int. `== != eq ne` take operands of any types, and
 * those too are widened where both are numeric primitives.
 */
export interface Operator extends Typed {
  readonly kind: 'Operator';
  readonly operator: string;
  readonly operands: readonly Expr[];
}

/** From one numeric primitive (Char included) to another. */
export interface Convert extends Typed {
  readonly kind: 'Convert';
  readonly value: Expr;
}

/** Joins the text of each part, as `+` on a String and the `s` interpolator do. */
export interface Concat extends Typed {
  readonly kind: 'Concat';
  readonly parts: readonly Expr[];
}

/** The same value at another type. Never fails, but may box, or unbox a `java.lang.Integer`. */
export interface Ascribe extends Typed {
  readonly kind: 'Ascribe';
  readonly value: Expr;
}

export interface IsInstance extends Typed {
  readonly kind: 'IsInstance';
  readonly value: Expr;
  readonly tested: Type;
}

/** `asInstanceOf`. Between two numeric primitives it becomes a `Convert` instead. */
export interface Cast extends Typed {
  readonly kind: 'Cast';
  readonly value: Expr;
}

/** A `RuntimeType` for a ClassTag or TypeTag, or the `java.lang.Class` of `classOf`. */
export interface Evidence extends Typed {
  readonly kind: 'Evidence';
  readonly form: 'tag' | 'class';
  readonly of: Type;
  /** The tags in scope of the type parameters that `of` mentions, by their symbols' ids. */
  readonly parameterTags: ReadonlyMap<number, Expr>;
}

export interface Lambda extends Typed {
  readonly kind: 'Lambda';
  readonly params: readonly TermSymbol[];
  readonly body: Expr;
}

/** `{ case … }` as a PartialFunction. As a plain function it is a `Lambda` around a `Match`. */
export interface PartialLambda extends Typed {
  readonly kind: 'PartialLambda';
  readonly param: TermSymbol;
  readonly cases: readonly Case[];
}

/** An instance of a library trait whose one abstract method is the function. */
export interface SamInstance extends Typed {
  readonly kind: 'SamInstance';
  readonly classSymbol: ClassSymbol;
  readonly method: TermSymbol;
  readonly implementation: Expr;
}

/** Its methods, classes, objects and lazy values are visible throughout it. */
export interface Block extends Typed {
  readonly kind: 'Block';
  readonly statements: readonly Statement[];
  readonly result: Expr;
}

export interface If extends Typed {
  readonly kind: 'If';
  readonly condition: Expr;
  readonly whenTrue: Expr;
  readonly whenFalse: Expr;
}

export interface While extends Typed {
  readonly kind: 'While';
  readonly condition: Expr;
  readonly body: Expr;
  /** True for `do … while`. */
  readonly bodyFirst: boolean;
}

/** Throws a MatchError when no case fits. */
export interface Match extends Typed {
  readonly kind: 'Match';
  readonly scrutinee: Expr;
  readonly cases: readonly Case[];
}

export interface Case {
  readonly pattern: Pattern;
  readonly guard?: Expr;
  readonly body: Expr;
}

export interface Try extends Typed {
  readonly kind: 'Try';
  readonly body: Expr;
  readonly cases: readonly Case[];
  readonly finalizer?: Expr;
}

export interface Throw extends Typed {
  readonly kind: 'Throw';
  readonly value: Expr;
}

/** May stand inside a lambda or a by-name argument within `method`. */
export interface Return extends Typed {
  readonly kind: 'Return';
  readonly method: TermSymbol;
  readonly value: Expr;
}

/** Patterns are reduced to type tests, bindings, and expressions over the bound symbols. */
export type Pattern =
  | { readonly kind: 'Wildcard' }
  | { readonly kind: 'Alternatives'; readonly alternatives: readonly Pattern[] }
  /** Matches when `value == scrutinee`. */
  | { readonly kind: 'Equals'; readonly value: Expr }
  | BindPattern;

/** Runs its steps in the order of its fields, and fails at the first that does. */
export interface BindPattern {
  readonly kind: 'Bind';
  /** The value must be an instance of this type, which null never is. */
  readonly tested?: Type;
  /** Takes the value, in the form of the symbol's own type. */
  readonly symbol: TermSymbol;
  readonly guard?: Expr;
  /** Each value is evaluated once and matched against its pattern. */
  readonly parts: readonly { readonly value: Expr; readonly pattern: Pattern }[];
}

export type Statement = Expr | ValDef | DefDef | ClassDef;

/** A `val`, `lazy val` or `var`. With no value it is abstract; `= _` becomes a zero literal. */
export interface ValDef {
  readonly kind: 'ValDef';
  readonly symbol: TermSymbol;
  readonly value?: Expr;
  readonly position: number;
}

export interface ParamDef {
  /** Within the body a repeated parameter is a Seq, though it arrives as an array. */
  readonly symbol: TermSymbol;
  /** May refer to earlier parameters. */
  readonly defaultValue?: Expr;
}

/** A method, or a secondary constructor. With no body it is abstract. */
export interface DefDef {
  readonly kind: 'DefDef';
  readonly symbol: TermSymbol;
  readonly params: readonly ParamDef[];
  /** A secondary constructor's `this(…)`, which runs before its body. */
  readonly selfCall?: ConstructorCall;
  readonly body?: Expr;
  readonly position: number;
}

export interface ConstructorCall {
  readonly classSymbol: ClassSymbol;
  readonly symbol: TermSymbol;
  readonly args: readonly Argument[];
  readonly outer?: Expr;
}

/**
 * A class, a trait, or an object (`symbol.module`). `new T { … }` is a `Block` of a `ClassDef`
 * and a `New`. The emitter supplies a case class's `equals`, `hashCode`, `toString` and `Product`
 * members, unless the user's classes define them.
 */
export interface ClassDef {
  readonly kind: 'ClassDef';
  readonly symbol: ClassSymbol;
  /** Each is a `Ref` in defaults and in `superCall`, and a `Select` on `This` in the body. */
  readonly params: readonly ParamDef[];
  /** Absent for a trait, and where the superclass is AnyRef or AnyVal. */
  readonly superCall?: ConstructorCall;
  readonly body: readonly Statement[];
  readonly position: number;
}

/** One line that the shell prints after an entry has run. */
export interface Echo {
  /** `val res0: Int`, `def f(x: Int): Int`, `class Person`, `// mutated x`. */
  readonly text: string;
  /** If set, ` = ` and the text of this top-level value follow, unless it is of type Unit. */
  readonly value?: TermSymbol;
}

export interface TypedEntry {
  /** A final expression has become the `ValDef` of a `resN`. Imports and aliases are gone. */
  readonly statements: readonly Statement[];
  readonly echoes: readonly Echo[];
  /** One for each class or object whose companion, by name, is from an earlier entry. */
  readonly companionWarnings?: readonly string[];
  /** Puts the entry's definitions and imports in scope. Not calling it rolls the entry back. */
  commit(): void;
}
