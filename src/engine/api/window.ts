import { analysisError } from '../errors/spark-errors.js';
import { literal } from '../sql/parser/expressions/nodes.js';
import type {
  FrameBound,
  UnresolvedExpression,
  UnresolvedWindowSpec,
} from '../sql/plan/unresolved-expression.js';
import { INT, LONG } from '../sql/types/data-type.js';
import { registerClass, registerObject } from '../values/class-registry.js';
import { expressionsOf, sortOrderOf } from './column.js';

const UNBOUNDED_PRECEDING = -(2n ** 63n);
const UNBOUNDED_FOLLOWING = 2n ** 63n - 1n;

function boundOf(unit: 'rows' | 'range', offset: bigint): FrameBound<UnresolvedExpression> {
  if (offset === 0n) return { kind: 'currentRow' };
  if (offset === UNBOUNDED_PRECEDING) return { kind: 'unboundedPreceding' };
  if (offset === UNBOUNDED_FOLLOWING) return { kind: 'unboundedFollowing' };
  if (unit === 'range') return { kind: 'following', offset: literal(offset, LONG) };
  if (BigInt.asIntN(32, offset) === offset)
    return { kind: 'following', offset: literal(Number(offset), INT) };
  throw analysisError(
    'INVALID_BOUNDARY.START',
    `A frame's bound must fit in an Int, and ${offset} does not.`,
  );
}

export class WindowSpec {
  constructor(readonly spec: UnresolvedWindowSpec = { partitionBy: [], orderBy: [] }) {}

  partitionBy(...columns: unknown[]): WindowSpec {
    return new WindowSpec({ ...this.spec, partitionBy: expressionsOf(columns) });
  }

  orderBy(...columns: unknown[]): WindowSpec {
    return new WindowSpec({ ...this.spec, orderBy: expressionsOf(columns).map(sortOrderOf) });
  }

  rowsBetween(start: bigint, end: bigint): WindowSpec {
    return this.framed('rows', start, end);
  }

  rangeBetween(start: bigint, end: bigint): WindowSpec {
    return this.framed('range', start, end);
  }

  private framed(unit: 'rows' | 'range', start: bigint, end: bigint): WindowSpec {
    const frame = { unit, lower: boundOf(unit, start), upper: boundOf(unit, end) };
    return new WindowSpec({ ...this.spec, frame });
  }
}

registerClass('org.apache.spark.sql.expressions.WindowSpec', WindowSpec);
registerObject(
  'org.apache.spark.sql.expressions.Window',
  Object.assign(new WindowSpec(), {
    unboundedPreceding: () => UNBOUNDED_PRECEDING,
    unboundedFollowing: () => UNBOUNDED_FOLLOWING,
    currentRow: () => 0n,
  }),
);
