/**
 * Scala source as written, in plain JSON. Parentheses around one expression, pattern or type are
 * dropped, infix operators are already grouped by precedence, and `_` placeholders are already
 * lambdas.
 */
interface Node {
  /** Where a caret should point: the name of a selection, operator or definition, else the start. */
  readonly pos: number;
}

export type Constant =
  | { readonly type: 'Int' | 'Double' | 'Float' | 'Char'; readonly value: number }
  /** A Long is in decimal digits, with its sign. */
  | { readonly type: 'Long' | 'String' | 'Symbol'; readonly value: string }
  | { readonly type: 'Boolean'; readonly value: boolean }
  | { readonly type: 'Null' | 'Unit'; readonly value: null };

export type Literal = Node & { readonly kind: 'Literal' } & Constant;

// Types

export type TypeTree =
  | TypeName
  | AppliedType
  | FunctionType
  | TupleType
  | CompoundType
  | WildcardType
  | SingletonType
  | ProjectionType
  | ByNameType
  | RepeatedType;

/** `Int`, `java.util.Date`; `this.T` has `this` as its first part. */
export interface TypeName extends Node {
  readonly kind: 'TypeName';
  readonly path: string[];
}

/** `Map[K, V]`, and infix `A <:< B`. */
export interface AppliedType extends Node {
  readonly kind: 'AppliedType';
  readonly base: TypeTree;
  readonly args: TypeTree[];
}

export interface FunctionType extends Node {
  readonly kind: 'FunctionType';
  readonly params: TypeTree[];
  readonly result: TypeTree;
}

export interface TupleType extends Node {
  readonly kind: 'TupleType';
  readonly elements: TypeTree[];
}

/** `A with B { def f: Int }`; a bare refinement has no parts. */
export interface CompoundType extends Node {
  readonly kind: 'CompoundType';
  readonly parts: TypeTree[];
  readonly refinement?: Statement[];
}

export interface WildcardType extends Node {
  readonly kind: 'WildcardType';
  readonly lower?: TypeTree;
  readonly upper?: TypeTree;
}

/** `x.type`; `this.type` has the path `['this']`. */
export interface SingletonType extends Node {
  readonly kind: 'SingletonType';
  readonly path: string[];
}

/** `Outer#Inner` */
export interface ProjectionType extends Node {
  readonly kind: 'ProjectionType';
  readonly qualifier: TypeTree;
  readonly name: string;
}

export interface ByNameType extends Node {
  readonly kind: 'ByNameType';
  readonly result: TypeTree;
}

export interface RepeatedType extends Node {
  readonly kind: 'RepeatedType';
  readonly element: TypeTree;
}

// Expressions

export type Expr = Literal | (Node & Interpolation<Expr>) | (Node & ExprShape);

/** `s"a $b c"`. There is one more part than arguments; parts keep their backslashes, and `$$` is `$`. */
export interface Interpolation<Argument> {
  readonly kind: 'Interpolation';
  readonly interpolator: string;
  readonly parts: string[];
  readonly args: Argument[];
}

type ExprShape =
  | { readonly kind: 'Ident'; readonly name: string }
  | { readonly kind: 'This'; readonly qualifier?: string }
  /** Only as the qualifier of a Select: `C.super[Mixin].f`. */
  | { readonly kind: 'Super'; readonly qualifier?: string; readonly mixin?: string }
  /** Also a postfix operator. While completing, `x.` at the end has the name ''. */
  | { readonly kind: 'Select'; readonly qualifier: Expr; readonly name: string }
  /** A named argument is an Assign to an Ident. `f { … }` has one argument. */
  | { readonly kind: 'Apply'; readonly fun: Expr; readonly args: Expr[] }
  | { readonly kind: 'TypeApply'; readonly fun: Expr; readonly args: TypeTree[] }
  /**
   * `left op right`, operands in source order even when `op` ends in a colon; `+=` and its kin too.
   * In `a op (b, c)` the right side is a Tuple, and in `a op ()` a Unit literal.
   */
  | {
      readonly kind: 'Infix';
      readonly left: Expr;
      readonly op: string;
      readonly typeArgs?: TypeTree[];
      readonly right: Expr;
    }
  /** `-x`, `+x`, `!x`, `~x`. A minus before a number is part of the literal. */
  | { readonly kind: 'Prefix'; readonly op: string; readonly operand: Expr }
  /** The target is an Ident, a Select or an Apply. */
  | { readonly kind: 'Assign'; readonly target: Expr; readonly value: Expr }
  | { readonly kind: 'Tuple'; readonly elements: Expr[] }
  | { readonly kind: 'Block'; readonly statements: Statement[] }
  | { readonly kind: 'If'; readonly condition: Expr; readonly then: Expr; readonly else?: Expr }
  | { readonly kind: 'While' | 'DoWhile'; readonly condition: Expr; readonly body: Expr }
  | {
      readonly kind: 'For';
      readonly enumerators: Enumerator[];
      readonly yields: boolean;
      readonly body: Expr;
    }
  | { readonly kind: 'Match'; readonly selector: Expr; readonly cases: CaseClause[] }
  /** `{ case … }` as a function. */
  | { readonly kind: 'Cases'; readonly cases: CaseClause[] }
  /** The handler is Cases, or any expression that gives a partial function. */
  | {
      readonly kind: 'Try';
      readonly body: Expr;
      readonly handler?: Expr;
      readonly finalizer?: Expr;
    }
  | { readonly kind: 'Throw'; readonly value: Expr }
  | { readonly kind: 'Return'; readonly value?: Expr }
  /** Placeholders become parameters named `x$1`, `x$2`…; an ignored parameter is named `_`. */
  | { readonly kind: 'Lambda'; readonly params: Param[]; readonly body: Expr }
  /** An anonymous class has a body or more than one parent. */
  | { readonly kind: 'New'; readonly template: Template }
  | { readonly kind: 'Typed'; readonly value: Expr; readonly type: TypeTree }
  /** `xs: _*` */
  | { readonly kind: 'Splat'; readonly value: Expr }
  /** `f _` */
  | { readonly kind: 'Eta'; readonly method: Expr };

/** One kind of expression, as in `ExprOf<'Apply'>`. */
export type ExprOf<Kind extends Expr['kind']> = Expr & { readonly kind: Kind };

export type Enumerator = Node &
  (
    | { readonly kind: 'Generator' | 'Value'; readonly pattern: Pattern; readonly value: Expr }
    | { readonly kind: 'Guard'; readonly condition: Expr }
  );

export interface CaseClause extends Node {
  readonly pattern: Pattern;
  readonly guard?: Expr;
  readonly body: Expr;
}

// Patterns

export type Pattern = Literal | (Node & Interpolation<Pattern>) | (Node & PatternShape);

type PatternShape =
  | { readonly kind: 'Wildcard' }
  /** `x @ p`. A plain variable binds a Wildcard, `x: T` a TypedPattern, `xs @ _*` a SequenceRest. */
  | { readonly kind: 'Bind'; readonly name: string; readonly pattern: Pattern }
  /** `_: T` */
  | { readonly kind: 'TypedPattern'; readonly type: TypeTree }
  /** `Nil`, `Color.Red`, a name in backquotes: an Ident or a Select. */
  | { readonly kind: 'StablePattern'; readonly path: Expr }
  /** `Some(x)`, and infix `h :: t`. */
  | { readonly kind: 'ExtractorPattern'; readonly path: Expr; readonly args: Pattern[] }
  | { readonly kind: 'TuplePattern'; readonly elements: Pattern[] }
  | { readonly kind: 'Alternatives'; readonly alternatives: Pattern[] }
  /** `_*` */
  | { readonly kind: 'SequenceRest' };

export type PatternOf<Kind extends Pattern['kind']> = Pattern & { readonly kind: Kind };

// Definitions

export type Statement = Expr | Definition | Import | PackageDef;
export type Definition = ValDef | PatternDef | DefDef | TypeDef | ClassDef;

export type Modifier =
  | 'abstract'
  | 'case'
  /** Never written: marks the values of `extends { … } with T`. */
  | 'early'
  | 'final'
  | 'implicit'
  | 'lazy'
  | 'override'
  | 'private'
  | 'protected'
  | 'sealed';

/** `@js("name")`; the name is the last part of the annotation's path. */
export interface Annotation extends Node {
  readonly name: string;
  readonly args: Expr[];
}

export interface Modified extends Node {
  readonly modifiers: Modifier[];
  /** The `x` of `private[x]`, or `this`. */
  readonly accessQualifier?: string;
  readonly annotations: Annotation[];
  /** The text of a doc comment, without its stars, on one line. */
  readonly doc?: string;
}

/** `val a, b = 1` arrives as two of these. */
export interface ValDef extends Modified {
  readonly kind: 'ValDef';
  readonly mutable: boolean;
  readonly name: string;
  readonly type?: TypeTree;
  readonly value?: Expr;
  /** `var x: T = _`, which has no `value`. */
  readonly defaultInitial?: boolean;
}

export interface PatternDef extends Modified {
  readonly kind: 'PatternDef';
  readonly mutable: boolean;
  readonly pattern: Pattern;
  readonly type?: TypeTree;
  readonly value: Expr;
}

/**
 * An auxiliary constructor is named `this`, and its body starts with an Apply of This.
 * `def f() { … }` has the result type Unit.
 */
export interface DefDef extends Modified {
  readonly kind: 'DefDef';
  readonly name: string;
  readonly typeParams: TypeParam[];
  readonly paramLists: ParamList[];
  readonly resultType?: TypeTree;
  readonly body?: Expr;
}

export interface TypeDef extends Modified {
  readonly kind: 'TypeDef';
  readonly name: string;
  readonly typeParams: TypeParam[];
  readonly alias?: TypeTree;
  readonly lower?: TypeTree;
  readonly upper?: TypeTree;
}

/** `package object p` is an object named `package` inside the PackageDef `p`. */
export interface ClassDef extends Modified {
  readonly kind: 'ClassDef';
  readonly flavor: 'class' | 'trait' | 'object';
  readonly name: string;
  readonly typeParams: TypeParam[];
  /** `class C private (x: Int)` */
  readonly constructorModifiers: Modifier[];
  readonly paramLists: ParamList[];
  readonly template: Template;
}

export interface Template {
  readonly parents: Parent[];
  /** `self: T =>` */
  readonly self?: { readonly name: string; readonly type?: TypeTree };
  /** Absent when there are no braces. */
  readonly body?: Statement[];
}

export interface Parent extends Node {
  readonly type: TypeTree;
  readonly argLists: Expr[][];
}

export interface ParamList {
  readonly implicit: boolean;
  readonly params: Param[];
}

export interface Param extends Modified {
  readonly name: string;
  /** Of a class parameter that is also a member. */
  readonly binding?: 'val' | 'var';
  /** Absent only in a lambda. */
  readonly type?: TypeTree;
  readonly default?: Expr;
}

export interface TypeParam extends Node {
  readonly name: string;
  readonly variance?: '+' | '-';
  /** Of a higher-kinded parameter, `F[_]`. */
  readonly typeParams: TypeParam[];
  readonly lower?: TypeTree;
  readonly upper?: TypeTree;
  readonly viewBounds: TypeTree[];
  readonly contextBounds: TypeTree[];
  /** How many view and context bounds come earlier in the source, which numbers their parameters. */
  readonly earlierBounds?: number;
}

/** `import a.b, c.d` arrives as two of these. */
export interface Import extends Node {
  readonly kind: 'Import';
  readonly path: string[];
  readonly selectors: ImportSelector[];
  /** As the REPL echoes it, without the keyword: `a.{b, c=>d}`. */
  readonly text: string;
}

/** The wildcard is named `_`, and a hidden name is renamed to `_`. */
export interface ImportSelector extends Node {
  readonly name: string;
  readonly rename?: string;
}

/** A `package p` line without braces holds all the statements after it. */
export interface PackageDef extends Node {
  readonly kind: 'PackageDef';
  readonly path: string[];
  readonly braces: boolean;
  readonly statements: Statement[];
}
