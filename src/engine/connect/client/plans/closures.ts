import { unsupported } from '../../../errors/spark-errors.js';
import { USE_SPARKS_SHELL } from '../../../runtime/master.js';
import type { UnresolvedExpression } from '../../../sql/plan/unresolved-expression.js';
import type { UserFunction } from '../../../sql/plan/user-code.js';

export function refuseClosure(what: string): never {
  throw unsupported(
    `${what} over Spark Connect`,
    `A function can cross only if it compiles to a SQL expression. Use columns and built-in functions. ${USE_SPARKS_SHELL}`,
  );
}

/** A UDF's call, in terms of Spark's own functions. */
export function inlined(
  udf: UserFunction,
  args: readonly UnresolvedExpression[] | undefined,
): UnresolvedExpression {
  const typed = args?.map((child, index): UnresolvedExpression => {
    const type = udf.parameterTypes?.[index];
    return type ? { kind: 'cast', child, type } : child;
  });
  const label = udf.name === 'UDF' ? 'this UDF' : `the function ${udf.name}`;
  return (typed && udf.asRemoteExpression?.(typed)) ?? refuseClosure(label);
}
