/** `window` and `session_window`: each becomes a column of the input, which its calls then read. */
import { isFoldable } from '../../functions/foldable.js';
import { analysisError } from '../../../errors/spark-errors.js';
import { literal } from '../../functions/nodes.js';
import type { Attribute, Expression } from '../../plan/expression.js';
import { addColumns, aliased, filter, keepColumns } from '../../plan/operators.js';
import type { Plan } from '../../plan/plan.js';
import type { UnresolvedCall, UnresolvedExpression } from '../../plan/unresolved-expression.js';
import { CALENDAR_INTERVAL, LONG, TIMESTAMP, type DataType } from '../../types/data-type.js';
import type { CalendarIntervalDatum } from '../../types/datum.js';
import { evaluateConstant } from '../../lowering/operators/evaluate-constant.js';
import { call, castTo, named, structOf } from '../builtins.js';
import { scopeOver, type Context } from '../context.js';
import { quoteExpression, unnamedError } from '../errors.js';
import { resolveValues } from '../expressions/calls.js';
import { extractPath } from '../names/extract.js';
import { SemanticKeys } from '../../plan/semantic-key.js';
import { sessionBounds } from './session-windows.js';

const MICROS_PER_DAY = 86_400_000_000n;
const DURATION: DataType = { kind: 'dayTimeInterval', start: 'day', end: 'second' };
export const ONE_MICROSECOND = literal(1n, DURATION);

interface Select {
  readonly expressions: readonly UnresolvedExpression[];
  readonly grouping?: readonly UnresolvedExpression[];
}

/** Rows that each have a window, and what gives its first and its past-the-end moment. */
export interface Windowed {
  readonly plan: Plan;
  readonly start: Expression;
  readonly end: Expression;
}

function windowName(node: UnresolvedExpression): string | undefined {
  if (node.kind !== 'call' || 'identifier' in node.name || node.name.length > 1) return undefined;
  return ['window', 'session_window'].find(
    (name) => name === (node.name as string[])[0].toLowerCase(),
  );
}

function replaceCalls(
  node: UnresolvedExpression,
  replace: (call: UnresolvedCall) => UnresolvedExpression,
): UnresolvedExpression {
  if (node.kind === 'call' && windowName(node)) return replace(node);
  if (node.kind !== 'alias' && node.kind !== 'extract' && node.kind !== 'cast') return node;
  const child = replaceCalls(node.child, replace);
  return child === node.child ? node : { ...node, child };
}

function durationInMicros(argument: Expression, context: Context): bigint {
  const { kind } = argument.type;
  if (isFoldable(argument) && ['int', 'long', 'dayTimeInterval'].includes(kind))
    return BigInt(evaluateConstant(argument) as number);
  const isText = isFoldable(argument) && (kind === 'string' || kind === 'calendarInterval');
  const interval = isText
    ? (evaluateConstant(
        castTo(context, argument, CALENDAR_INTERVAL),
      ) as CalendarIntervalDatum | null)
    : null;
  if (!interval)
    throw analysisError(
      'CANNOT_PARSE_INTERVAL',
      `${quoteExpression(argument)} is not a constant duration such as '10 minutes'.`,
    );
  if (interval.months !== 0)
    throw unnamedError(
      `A window is measured in weeks or less, not as ${quoteExpression(argument)}.`,
    );
  return BigInt(interval.days) * MICROS_PER_DAY + interval.micros;
}

function checkDurations(length: bigint, slide: bigint, offset: bigint): void {
  const refusal = (subCondition: string, message: string): Error =>
    analysisError(`DATATYPE_MISMATCH.${subCondition}`, message);
  if (length <= 0n || slide <= 0n)
    throw refusal('VALUE_OUT_OF_RANGE', "A window's duration and slide must be positive.");
  if (slide > length)
    throw refusal(
      'PARAMETER_CONSTRAINT_VIOLATION',
      "A window's slide cannot be longer than its duration.",
    );
  if (offset >= slide || -offset >= slide)
    throw refusal(
      'PARAMETER_CONSTRAINT_VIOLATION',
      "A window's start time must be shorter than its slide.",
    );
}

function slidingBounds(
  input: Plan,
  time: Expression,
  durations: readonly Expression[],
  context: Context,
): Windowed {
  const [length, slide = length, offset = 0n] = durations.map((argument) =>
    durationInMicros(argument, context),
  );
  checkDurations(length, slide, offset);
  const long = (value: bigint): Expression => literal(value, LONG);
  const inUtc = { ...context, settings: { ...context.settings, timeZone: 'UTC' } };
  const micros = call(context, 'unix_micros', castTo(inUtc, time, TIMESTAMP));
  const latestStart = call(
    context,
    '-',
    micros,
    call(context, 'pmod', call(context, '-', micros, long(offset)), long(slide)),
  );
  const starts = Array.from({ length: Number((length + slide - 1n) / slide) }, (_, index) =>
    call(context, '-', latestStart, long(BigInt(index) * slide)),
  );
  const start = aliased(latestStart, 'start').attribute;
  const projections = starts.map((value) => [...input.output, value]);
  const expanded: Plan = { kind: 'expand', input, projections, output: [...input.output, start] };
  const end = call(context, '+', start, long(length));
  const toTime = (value: Expression): Expression =>
    castTo(inUtc, call(context, 'timestamp_micros', value), time.type);
  return {
    plan: filter(expanded, call(context, '<', micros, end)),
    start: toTime(start),
    end: toTime(end),
  };
}

function timeOf(argument: Expression, context: Context): Expression {
  if (argument.type.kind === 'struct')
    return call(context, '-', extractPath(argument, ['end'], context), ONE_MICROSECOND);
  return argument.type.kind === 'timestampNtz' ? argument : castTo(context, argument, TIMESTAMP);
}

function addWindowColumn(
  name: string,
  args: Expression[],
  otherKeys: () => Expression[],
  input: Plan,
  context: Context,
): [Plan, Attribute] {
  const isSession = name === 'session_window';
  if (args.length < 2 || args.length > (isSession ? 2 : 4)) {
    throw analysisError(
      'WRONG_NUM_ARGS.WITHOUT_SUGGESTION',
      `\`${name}\` takes a time and ${isSession ? 'a gap' : 'up to three durations'}.`,
    );
  }
  const time = timeOf(args[0], context);
  const { plan, start, end } = isSession
    ? sessionBounds(input, time, args[1], otherKeys(), context)
    : slidingBounds(input, time, args.slice(1), context);
  const bounds = [named(start, 'start'), named(end, 'end')].map((bound) => ({
    ...bound,
    nullable: true,
  }));
  const item = aliased(structOf(context, bounds), name);
  const kept = input.output.filter((column) => column.name.toLowerCase() !== name);
  const shadowed = input.output.filter((column) => !kept.includes(column));
  return [
    keepColumns(addColumns(plan, [item]), [...kept, item.attribute], shadowed),
    item.attribute,
  ];
}

export function extractTimeWindow<S extends Select>(
  select: S,
  input: Plan,
  context: Context,
): { input: Plan; select: S } {
  const calls: UnresolvedCall[] = [];
  const nodes = [...select.expressions, ...(select.grouping ?? [])];
  for (const node of nodes) replaceCalls(node, (found) => (calls.push(found), found));
  if (calls.length === 0) return { input, select };
  const scope = scopeOver(input, context);
  const keys = new SemanticKeys();
  const signatures = calls.map(
    (found) =>
      windowName(found) +
      resolveValues(found.args, scope)
        .map((part) => keys.of(part))
        .join(),
  );
  if (new Set(signatures).size > 1) throw unnamedError('One SELECT can have only one time window.');
  const isWindow = (node: UnresolvedExpression): boolean =>
    replaceCalls(node, () => ({ kind: 'star' })) !== node;
  const otherKeys = (): Expression[] =>
    resolveValues(
      (select.grouping ?? []).filter((node) => !isWindow(node)),
      scope,
    );
  const [plan, expression] = addWindowColumn(
    windowName(calls[0])!,
    resolveValues(calls[0].args, scope),
    otherKeys,
    input,
    context,
  );
  const replaced = (list: readonly UnresolvedExpression[]): UnresolvedExpression[] =>
    list.map((node) => {
      if (node.kind === 'star' && !node.target) return { ...node, dataset: input };
      return replaceCalls(node, () => ({ kind: 'resolved', expression }));
    });
  return {
    input: plan,
    select: {
      ...select,
      expressions: replaced(select.expressions),
      grouping: select.grouping && replaced(select.grouping),
    },
  };
}
