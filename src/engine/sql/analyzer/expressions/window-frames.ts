import { evaluateConstant } from '../../lowering/operators/evaluate-constant.js';
import { isFoldable } from '../../functions/foldable.js';
import { analysisError } from '../../../errors/spark-errors.js';
import type { AggregateDefinition } from '../../functions/definition.js';
import { literal } from '../../functions/nodes.js';
import type { AggregateExpression, Expression, SortOrder } from '../../plan/expression.js';
import type {
  FrameBound,
  UnresolvedExpression,
  WindowFrame,
} from '../../plan/unresolved-expression.js';
import { INT, type DataType } from '../../types/data-type.js';
import { quotedTypeName } from '../../types/type-names.js';
import { isNumeric, sameType } from '../../types/type-relations.js';
import { call, castTo, isCastable, shownAs } from '../builtins.js';
import type { Context, Scope } from '../context.js';
import { quoteExpression, unnamedError } from '../errors.js';
import { expressionText } from '../expression-text.js';
import { resolveExpression } from './resolve-expression.js';

type Frame = WindowFrame<Expression>;
type Bound = FrameBound<Expression>;

const WHOLE_PARTITION: Frame = {
  unit: 'rows',
  lower: { kind: 'unboundedPreceding' },
  upper: { kind: 'unboundedFollowing' },
};
const ROWS_SO_FAR: Frame = { ...WHOLE_PARTITION, upper: { kind: 'currentRow' } };
const RANGE_SO_FAR: Frame = { ...ROWS_SO_FAR, unit: 'range' };
const NEED_WHOLE_PARTITION = new Set(['median', 'percentile_cont', 'percentile_disc']);
const INTERVAL_KINDS = new Set(['yearMonthInterval', 'dayTimeInterval', 'calendarInterval']);

function mismatch(subCondition: string, problem: string): Error {
  return analysisError(
    `DATATYPE_MISMATCH.${subCondition}`,
    `The window frame is invalid: ${problem}.`,
  );
}

function offsetsOf({ lower, upper }: Frame): Expression[] {
  return [lower, upper].flatMap((bound) => ('offset' in bound ? [bound.offset] : []));
}

function mapOffsets<E>(frame: WindowFrame<E>, convert: (offset: E, kind: string) => Bound): Frame {
  const bound = (from: FrameBound<E>): Bound =>
    'offset' in from ? convert(from.offset, from.kind) : from;
  return { unit: frame.unit, lower: bound(frame.lower), upper: bound(frame.upper) };
}

/** Spark reads a numeric RANGE offset as a value of the sort key's type. */
function coerceOffsets(frame: Frame, keyType: DataType, context: Context): Frame {
  return mapOffsets(frame, (offset, kind) => {
    const isTime = ['date', 'timestamp'].includes(keyType.kind);
    if (isTime || sameType(offset.type, keyType) || !isCastable(context, offset.type, keyType)) {
      return { kind, offset } as Bound;
    }
    if (kind === 'following') return { kind, offset: castTo(context, offset, keyType) };
    return { kind: 'following', offset: castTo(context, negated(offset, context), keyType) };
  });
}

function negated(offset: Expression, context: Context): Expression {
  return shownAs(call(context, 'negative', offset), `(- ${expressionText(offset)})`);
}

function signedOffset(bound: Bound, context: Context): Expression | undefined {
  if (!('offset' in bound)) return undefined;
  return bound.kind === 'following' ? bound.offset : negated(bound.offset, context);
}

function checkBounds(frame: Frame, context: Context): void {
  for (const { type } of offsetsOf(frame)) {
    const fits =
      frame.unit === 'rows'
        ? type.kind === 'int'
        : isNumeric(type) || INTERVAL_KINDS.has(type.kind);
    if (!fits)
      throw mismatch(
        'SPECIFIED_WINDOW_FRAME_UNACCEPTED_TYPE',
        `a bound cannot be of type ${quotedTypeName(type)}`,
      );
  }
  if (frame.lower.kind === 'unboundedFollowing' || frame.upper.kind === 'unboundedPreceding') {
    throw mismatch('SPECIFIED_WINDOW_FRAME_INVALID_BOUND', 'it ends before it starts');
  }
  const [lower, upper] = [signedOffset(frame.lower, context), signedOffset(frame.upper, context)];
  if (!lower || !upper) return;
  if (!sameType(lower.type, upper.type))
    throw mismatch('SPECIFIED_WINDOW_FRAME_DIFF_TYPES', 'its bounds differ in type');
  if (lower.type.kind === 'calendarInterval') return;
  const [from, to] = [lower, upper].map(evaluateConstant) as (number | null)[];
  if (from !== null && to !== null && from > to) {
    throw mismatch(
      'SPECIFIED_WINDOW_FRAME_WRONG_COMPARISON',
      'its lower bound is past its upper bound',
    );
  }
}

function fitsSortKey(offset: DataType, key: DataType): boolean {
  if (key.kind === 'timestamp' || key.kind === 'timestampNtz')
    return INTERVAL_KINDS.has(offset.kind);
  if (key.kind !== 'date') return sameType(offset, key);
  const isDays = offset.kind === 'dayTimeInterval' && offset.end === 'day';
  return offset.kind === 'int' || offset.kind === 'yearMonthInterval' || isDays;
}

function checkRange(frame: Frame, orderBy: readonly SortOrder[]): void {
  const isWhole =
    frame.lower.kind === 'unboundedPreceding' && frame.upper.kind === 'unboundedFollowing';
  if (orderBy.length === 0 && !isWhole)
    throw mismatch('RANGE_FRAME_WITHOUT_ORDER', 'RANGE needs ORDER BY');
  for (const { type } of offsetsOf(frame)) {
    if (orderBy.length > 1)
      throw mismatch('RANGE_FRAME_MULTI_ORDER', 'RANGE with an offset takes one sort key');
    const keyType = orderBy[0].child.type;
    if (fitsSortKey(type, keyType)) continue;
    const problem = `an offset of type ${quotedTypeName(type)} does not fit a sort key of type ${quotedTypeName(keyType)}`;
    throw mismatch('RANGE_FRAME_INVALID_TYPE', problem);
  }
}

function resolveGivenFrame(
  given: WindowFrame<UnresolvedExpression>,
  orderBy: readonly SortOrder[],
  scope: Scope,
): Frame {
  let frame = mapOffsets(given, (node, kind) => {
    const offset = resolveExpression(node, scope);

    if (isFoldable(offset)) return { kind, offset } as Bound;
    const message = `A frame's bound must be constant, and ${quoteExpression(offset)} is not.`;
    throw analysisError('INVALID_SQL_SYNTAX.INVALID_WINDOW_FRAME_BOUND', message);
  });
  if (frame.unit === 'range' && orderBy.length === 1)
    frame = coerceOffsets(frame, orderBy[0].child.type, scope.context);
  checkBounds(frame, scope.context);
  if (frame.unit === 'range') checkRange(frame, orderBy);
  return frame;
}

/** The frame that a ranking or offset function always has. */
function ownFrame(name: string, args: readonly Expression[]): Frame {
  if (name === 'cume_dist') return RANGE_SO_FAR;
  if (name !== 'lag' && name !== 'lead') return ROWS_SO_FAR;
  const rows = args[1] && isFoldable(args[1]) ? (evaluateConstant(args[1]) as number) : 1;
  const bound: Bound = {
    kind: 'following',
    offset: literal(name === 'lag' ? 0 - rows : rows, INT),
  };
  return { unit: 'rows', lower: bound, upper: bound };
}

function sameShape(left: Frame, right: Frame): boolean {
  return (
    left.unit === right.unit &&
    left.lower.kind === right.lower.kind &&
    left.upper.kind === right.upper.kind
  );
}

function checkWholePartition(
  aggregate: AggregateExpression,
  name: string,
  frame: Frame,
  isOrdered: boolean,
): void {
  const isSortedList = name === 'listagg' && aggregate.withinGroup !== undefined;
  const isWhole = sameShape(frame, WHOLE_PARTITION) && !isOrdered;
  if (isWhole || !(NEED_WHOLE_PARTITION.has(name) || isSortedList)) return;
  const message = `The window of ${quoteExpression(aggregate)} takes neither ORDER BY nor a frame.`;
  throw analysisError('INVALID_WINDOW_SPEC_FOR_AGGREGATION_FUNC', message);
}

export function resolveFrame(
  given: WindowFrame<UnresolvedExpression> | undefined,
  aggregate: AggregateExpression,
  orderBy: readonly SortOrder[],
  scope: Scope,
): Frame {
  const defaultFrame = orderBy.length > 0 ? RANGE_SO_FAR : WHOLE_PARTITION;
  const frame = given ? resolveGivenFrame(given, orderBy, scope) : defaultFrame;
  if (aggregate.function.kind === 'userCall') return frame;
  const { name, needsOrder, fixedFrame } = aggregate.function.function
    .definition as AggregateDefinition;
  if (needsOrder && orderBy.length === 0) {
    throw analysisError(
      'WINDOW_FUNCTION_FRAME_NOT_ORDERED',
      `The window of ${quoteExpression(aggregate)} needs ORDER BY.`,
    );
  }
  checkWholePartition(aggregate, name, frame, orderBy.length > 0);
  if (!fixedFrame) return frame;
  const own = ownFrame(name, aggregate.function.args);
  if (given && !sameShape(frame, own))
    throw unnamedError(`\`${name}\` has a frame of its own, and takes no other.`);
  return own;
}
