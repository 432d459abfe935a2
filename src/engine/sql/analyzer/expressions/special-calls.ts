import { randomBytes } from 'node:crypto';
import { literal } from '../../functions/nodes.js';
import { analysisError } from '../../../errors/spark-errors.js';
import { definitionsOf } from '../../functions/registry.js';
import { SEED_ARITIES } from '../../plan/expression-traits.js';
import type { Expression } from '../../plan/expression.js';
import type { UnresolvedCall } from '../../plan/unresolved-expression.js';
import { BYTE, LONG, STRING } from '../../types/data-type.js';
import { call, callWith, shownAs } from '../builtins.js';
import type { Scope } from '../context.js';
import { unnamedError } from '../errors.js';
import { expressionText } from '../expression-text.js';
import { isMetadataColumn } from '../names/column-set.js';
import { extractPath } from '../names/extract.js';
import { ONE_MICROSECOND } from '../relations/time-windows.js';
import { resolveValues } from './calls.js';
import { COMPARISONS, withCharPadding } from './char-padding.js';

const FILE_FIELDS = new Map([
  ['input_file_name', 'file_path'],
  ['input_file_block_start', 'file_block_start'],
  ['input_file_block_length', 'file_block_length'],
]);

function onlyArgument(name: string, args: readonly Expression[]): Expression {
  if (args.length === 1) return args[0];
  throw analysisError(
    'WRONG_NUM_ARGS.WITHOUT_SUGGESTION',
    `\`${name}\` takes 1 argument, and was given ${args.length}.`,
  );
}

function fileProperty(name: string, { input, context }: Scope): Expression | undefined {
  const sources = [...input.hidden, ...input.output].filter(isMetadataColumn);
  if (sources.length > 1) {
    throw analysisError(
      'MULTI_SOURCES_UNSUPPORTED_FOR_EXPRESSION',
      `\`${name}\` cannot tell which of several sources is meant.`,
    );
  }
  if (sources.length === 0) return undefined;
  const value = extractPath(sources[0], [FILE_FIELDS.get(name)!], context);
  if (name !== 'input_file_name') return shownAs(value, `${name}()`);
  // Unlike `_metadata.file_path`, it spells out the empty host.
  const texts = ['^file:/', 'file:///'].map((text) => literal(text, STRING));
  return shownAs(call(context, 'regexp_replace', value, ...texts), `${name}()`);
}

function windowTime(window: Expression, { context }: Scope): Expression {
  const lastMoment = call(context, '-', extractPath(window, ['end'], context), ONE_MICROSECOND);
  return shownAs(lastMoment, `window_time(${expressionText(window)})`);
}

function seededArity(name: string): number | undefined {
  return SEED_ARITIES.get(definitionsOf(name)[0]?.name);
}

/** The seed is drawn now, so that every action on one Dataset meets the same values. */
function withDrawnSeed(name: string, node: UnresolvedCall, scope: Scope): Expression | undefined {
  if (node.args.some(({ kind }) => kind === 'namedArgument')) return undefined;
  const args = resolveValues(node.args, scope);
  const seed = literal(randomBytes(8).readBigInt64LE(), LONG);
  const text = expressionText(callWith(scope.context, name, args));
  // These give one value a row, without a generator's state, so a lambda cannot use them.
  const quick = `drawn_${definitionsOf(name)[0].name}`;
  const implementation = SEED_ARITIES.has(quick) && !scope.lambdaVariables ? quick : name;
  return shownAs(callWith(scope.context, implementation, [...args, seed]), text);
}

/** The functions whose meaning depends on more than the types of their arguments. */
export function resolveSpecialCall(
  name: string,
  node: UnresolvedCall,
  scope: Scope,
): Expression | undefined {
  if (
    COMPARISONS.has(name) &&
    !scope.context.conf.getBoolean('spark.sql.legacy.noCharPaddingInPredicate')
  )
    return callWith(
      scope.context,
      name,
      withCharPadding(resolveValues(node.args, scope), scope.context),
    );
  if (node.args.length + 1 === seededArity(name)) return withDrawnSeed(name, node, scope);
  switch (name) {
    case 'grouping':
      return {
        kind: 'grouping',
        name,
        args: [onlyArgument(name, resolveValues(node.args, scope))],
        type: BYTE,
        nullable: false,
      };
    case 'grouping_id':
      return {
        kind: 'grouping',
        name,
        args: resolveValues(node.args, scope),
        type: LONG,
        nullable: false,
      };
    case 'window_time':
      return windowTime(onlyArgument(name, resolveValues(node.args, scope)), scope);
    case 'window':
    case 'session_window':
      throw unnamedError(`\`${name}\` stands only in a SELECT list or in GROUP BY.`);
    case 'range':
      throw analysisError('NOT_A_SCALAR_FUNCTION', '`range` gives a table, so it belongs in FROM.');
    default:
      return FILE_FIELDS.has(name) && node.args.length === 0
        ? fileProperty(name, scope)
        : undefined;
  }
}
