/** What a compiled lambda computes, in a form that needs no knowledge of Scala's syntax. */

interface Typed {
  /** As in `RuntimeType.name`: `scala.Int`, `java.lang.String`, `scala.Tuple2`, `Person`. */
  readonly type: string;
}

/** One node may stand in several places, where the source named its value with a `val`. */
export type LambdaExpression = Typed &
  (
    | { readonly kind: 'parameter'; readonly index: number }
    /** A literal, or the present value of a variable around the lambda, in generic form. */
    | { readonly kind: 'constant'; readonly value: unknown }
    /** Of a case class or a tuple. */
    | { readonly kind: 'field'; readonly of: LambdaExpression; readonly name: string }
    /**
     * `+ - * / % & | ^ << >> >>> < <= > >= == != && || unary_- unary_~ unary_!` with the JVM's
     * meaning. Numeric operands are of one type, except for a shift's count.
     */
    | { readonly kind: 'operator'; readonly operator: string; readonly operands: Operands }
    /** From one numeric primitive to another. */
    | { readonly kind: 'convert'; readonly value: LambdaExpression }
    /** Joins the text of each part. */
    | { readonly kind: 'concat'; readonly parts: Operands }
    | {
        readonly kind: 'if';
        readonly condition: LambdaExpression;
        readonly whenTrue: LambdaExpression;
        readonly whenFalse: LambdaExpression;
      }
    /**
     * A library method. `owner` is the receiver's type, with wrappers such as StringOps looked
     * through, and the receiver is the first operand. For a method of an object, `owner` is the
     * object's name, such as `scala.math.package`, and the operands are only the arguments.
     */
    | {
        readonly kind: 'call';
        readonly owner: string;
        readonly method: string;
        readonly operands: Operands;
      }
    /** A tuple, or a case class whose constructor does nothing but store these fields. */
    | { readonly kind: 'construct'; readonly fields: Operands }
    /** `value` is evaluated first, and so may throw even where `body` does not use it. */
    | { readonly kind: 'let'; readonly value: LambdaExpression; readonly body: LambdaExpression }
  );

type Operands = readonly LambdaExpression[];

export interface LambdaInspector {
  expressionOf(lambda: object): LambdaExpression | undefined;
  fieldsReadBy(lambda: object): ReadonlySet<string> | undefined;
  elementFieldsReadBy(lambda: object, index: number): ReadonlySet<string> | undefined;
  usesTaskContext(lambda: object): boolean;
}

let inspector: LambdaInspector | undefined;

export function installLambdaInspector(installed: LambdaInspector): void {
  inspector = installed;
}

/** Undefined for a lambda that does more than these nodes can say, and off the driver's thread. */
export function lambdaExpressionOf(lambda: object): LambdaExpression | undefined {
  return inspector?.expressionOf(lambda);
}

/** The fields of its first parameter that a lambda reads. Undefined if it uses the whole value. */
export function fieldsReadBy(lambda: object): ReadonlySet<string> | undefined {
  return inspector?.fieldsReadBy(lambda);
}

/** The same for the elements of the iterator that is the lambda's parameter at `index`. */
export function elementFieldsReadBy(
  lambda: object,
  index: number,
): ReadonlySet<string> | undefined {
  return inspector?.elementFieldsReadBy(lambda, index);
}

export function usesTaskContext(lambda: object): boolean {
  return inspector?.usesTaskContext(lambda) ?? false;
}
